import { OfrepWebProvider } from '@halyard/ofrep/web';
import { describe, expect, test } from 'vitest';
import { bundle, jsdom, reactNative } from './hosts';
import { startService } from './service';

const PATIENT = { timeout: 20_000 };

function asyncStorage(items = new Map<string, string>()) {
  return {
    items,
    getItem: async (key) => items.get(key) ?? null,
    setItem: async (key, value) => void items.set(key, value),
    removeItem: async (key) => void items.delete(key),
    getAllKeys: async () => [...items.keys()],
  };
}

describe.each([
  ['React Native', reactNative],
  ['jsdom with a fetch polyfill', (url) => jsdom(url, bundle("import 'whatwg-fetch';"))],
])('in %s', (_, open) => {
  test('it starts, switches and polls, and says once that it cannot stream', async () => {
    const service = await startService();
    const { OpenFeature, OfrepWebProvider, logger, owner } = open(service.url);
    const options = { baseUrl: `${service.url}/api?env=test`, headers: { 'x-api-key': 'k' }, pollInterval: 20 };
    await OpenFeature.setProviderAndWait(new OfrepWebProvider(options), { targetingKey: 'Łucja 🚩' });
    expect(owner().value).toBe('Łucja 🚩 1');
    expect(service.requests[0]).toBe('/api/ofrep/v1/evaluate/flags?env=test');
    OpenFeature.setContext({ targetingKey: 'b' });
    await OpenFeature.setContext({ targetingKey: 'c' });
    expect(owner().value).toBe('c 1');
    service.version = 2;
    await expect.poll(() => owner().value, PATIENT).toBe('c 2');
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('cannot read event streams')]]);
    expect([logger.error.mock.calls, service.streams]).toEqual([[], []]);
  });

  test('it opens the cache that another host wrote, so its hashes are the same', async () => {
    const service = await startService();
    const options = { baseUrl: service.url, storage: asyncStorage(), streaming: false };
    const context = { targetingKey: 'Łucja 🚩', half: '\ud800' };
    const elsewhere = new OfrepWebProvider(options);
    await elsewhere.initialize(context);
    await expect.poll(() => options.storage.items.size, PATIENT).toBe(2);
    await elsewhere.onClose();
    service.hangs = true;
    const app = open(service.url);
    await app.OpenFeature.setProviderAndWait(new app.OfrepWebProvider(options), context);
    expect(app.owner()).toMatchObject({ value: 'Łucja 🚩 1', reason: 'CACHED' });
  });

  test.each([
    ['its own', { timeout: 500 }, {}],
    ["the SDK's", {}, { timeout: 500 }],
  ])('it reports %s timeout, and comes back', async (_, options, configuration) => {
    const service = await startService();
    const { OpenFeature, OfrepWebProvider, owner } = open(service.url);
    const provider = new OfrepWebProvider({ baseUrl: service.url, ...options });
    service.hangs = true;
    OpenFeature.configure(configuration);
    await expect(OpenFeature.setProviderAndWait(provider, { targetingKey: 'a' })).rejects.toThrow('after 500 ms');
    service.hangs = false;
    await expect.poll(() => [owner().value, OpenFeature.getClient().providerStatus], PATIENT).toEqual(['a 1', 'READY']);
  });
});

describe('in jsdom with no fetch', () => {
  test('the start fails with the remedy, and flags give their defaults', async () => {
    const { url } = await startService();
    const { OpenFeature, OfrepWebProvider, owner } = jsdom(url);
    const started = OpenFeature.setProviderAndWait(new OfrepWebProvider({ baseUrl: '/api' }));
    await expect(started).rejects.toThrow('This host has no fetch. Pass one as the fetch option.');
    expect(owner().value).toBe('default');
  });

  test('load works, and fills localStorage', async () => {
    const { host, OpenFeature, OfrepWebProvider, owner } = jsdom('http://127.0.0.1');
    await OpenFeature.setProviderAndWait(new OfrepWebProvider({ load: () => ({ flags: { owner: 'a' } }) }));
    expect(owner().value).toBe('a');
    await expect.poll(() => host.localStorage.length, PATIENT).toBe(2);
  });
});
