import { readFileSync } from 'node:fs';
import { OfrepWebProvider } from '@halyard/ofrep/web';
import { createSnapshot, defineFlags, overrideFlags } from '@halyard/server';
import { createOpenFeature as createServerApi } from '@halyard/server/isolated';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createApp, MemoryStorage, startApp, user } from './support/app';
import { hang, healthy, reply, startService } from './support/loopback';
import { freezeTime, pass, settle, until } from './support/time';

const flags = defineFlags({ owner: { defaultValue: 'default' } });

async function snapshotFor(context, owner = 'from the server') {
  const server = createServerApi();
  await server.setProviderAndWait(overrideFlags(flags, { owner }));
  return createSnapshot(server.getClient(), flags, context);
}

describe('a snapshot', () => {
  test('makes the provider READY, with no request if streaming is off', async () => {
    freezeTime();
    const snapshot = await snapshotFor({ plan: 'paid', targetingKey: 'a' });
    const app = await startApp(
      { baseUrl: (await startService()).url, snapshot, streaming: false },
      user('a', { plan: 'paid' }),
    );
    await pass(60_000);
    expect(app.status()).toBe('READY');
    expect(app.owner()).toMatchObject({ value: 'from the server', variant: 'override', reason: 'STATIC' });
    expect(app.sent).not.toHaveBeenCalled();
  });

  test('is followed by one request, so that a kill switch arrives by the stream', async () => {
    freezeTime();
    const service = await startService(hang);
    const app = await startApp({ baseUrl: service.url, snapshot: await snapshotFor(user('a')) });
    expect([app.status(), app.owner().value]).toEqual(['READY', 'from the server']);
    const serving = (value) =>
      reply(200, {
        flags: [{ key: 'owner', value }],
        eventStreams: [{ type: 'sse', endpoint: { requestUri: '/events' } }],
      });
    await until(() => expect(service.requests).toHaveLength(1));
    serving('on')(service.requests[0]);
    await until(() => expect(service.streams).toHaveLength(1));
    service.behaviour = serving('off');
    service.streams[0].response.write('data: {"type":"refetchEvaluation"}\n\n');
    await until(() => expect(app.owner().value).toBe('off'));
    expect(service.requests).toHaveLength(2);
  });

  test('of version 1 is served whole', async () => {
    const path = new URL('../../core/test/flags/fixtures/snapshot-v1.json', import.meta.url);
    const snapshot = JSON.parse(readFileSync(path, 'utf8'));
    const account = { seats: [1, 2.5, null], plan: 'pro' };
    const context = user('user-a', { since: new Date('2024-01-02T03:04:05Z'), city: 'Zürich', account });
    const { client } = await startApp({ baseUrl: '/api', snapshot }, context);
    expect([
      client.getBooleanDetails('new-checkout', false),
      client.getNumberDetails('delay', 0),
      client.getObjectDetails('banner', {}),
      client.getBooleanDetails('retired', false),
      client.getStringDetails('theme', 'light'),
      client.getObjectDetails('missing', null),
    ]).toMatchObject(snapshot.flags.map(({ key, ...details }) => ({ flagKey: key, ...details })));
  });

  test.each(['/api', 'http://127.0.0.1'])(
    'starts from %s with no clock, which a prerender forbids',
    async (baseUrl) => {
      const snapshot = await snapshotFor(user('a'));
      const clocks = [vi.spyOn(Date, 'now'), vi.spyOn(Math, 'random')];
      onTestFinished(() => void vi.restoreAllMocks());
      const provider = new OfrepWebProvider({ baseUrl, snapshot, fetch: () => new Promise(() => {}) });
      const started = provider.initialize(user('a'));
      const { value } = provider.resolveStringEvaluation('owner', 'default', user('a'));
      await started;
      expect(clocks.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
      expect(value).toBe('from the server');
      await provider.onClose();
    },
  );

  test('is enough for a server render, where a path as baseUrl leads nowhere', async () => {
    const app = await startApp({ baseUrl: '/api', snapshot: await snapshotFor(user('a')) });
    expect(app.owner().value).toBe('from the server');
    expect((await app.api.updateContext(user('b'))).error).toMatchObject({
      message: expect.stringContaining('Give a whole URL'),
    });
  });

  test.each([
    ['made for another context', () => snapshotFor(user('b'))],
    ['of a future version', async () => ({ ...(await snapshotFor(user('a'))), version: 2 })],
    ['that is none', () => 'flags'],
  ])('%s is ignored', async (_, make) => {
    const app = await startApp({ baseUrl: (await startService()).url, snapshot: (await make()) as never });
    expect(app.owner().value).toBe('a');
  });

  test('made while the server had no working provider is refreshed behind', async () => {
    const snapshot = await snapshotFor(user('a'));
    const failed = { ...snapshot, flags: [{ key: 'owner', value: 'default', errorCode: 'GENERAL' as const }] };
    const app = await startApp({ baseUrl: (await startService()).url, snapshot: failed });
    await until(() => expect(app.owner().value).toBe('a'));
  });
});

describe('a snapshot and cached flags', () => {
  /** A service that no longer answers, and a storage that holds a's flags from an earlier visit. */
  async function afterVisit(more = {}) {
    const service = await startService();
    const options = { baseUrl: service.url, storage: new MemoryStorage(), ...more };
    await (await startApp(options)).api.close();
    await settle();
    service.behaviour = hang;
    return { service, options };
  }

  test('where their order is unknown the snapshot wins, and flags that it lacks stay', async () => {
    const { options } = await afterVisit();
    const app = await startApp({ ...options, snapshot: await snapshotFor(user('a')) });
    expect(app.owner()).toMatchObject({ value: 'from the server', reason: 'STATIC' });
    expect(app.client.getStringDetails('plan', 'default')).toMatchObject({ value: 'free', reason: 'CACHED' });
  });

  test('it also wins if its context is set after the start', async () => {
    const { service, options } = await afterVisit();
    service.behaviour = (exchange) => exchange.context.targetingKey === 'b' && healthy(exchange);
    const app = await startApp({ ...options, snapshot: await snapshotFor(user('a')) }, user('b'));
    app.api.setContext(user('a'));
    expect([app.owner().value, app.status()]).toEqual(['from the server', 'READY']);
  });

  test('and after a switch away and back, or a restart', async () => {
    const { options } = await afterVisit();
    const app = await startApp({ ...options, snapshot: await snapshotFor(user('a')) });
    app.api.setContext(user('b'));
    await app.api.setContext(user('a'));
    expect(app.owner().value).toBe('from the server');
    await app.api.clearProvider();
    await app.start();
    expect(app.owner().value).toBe('from the server');
  });

  test('and on the next page, which has no snapshot', async () => {
    const { options } = await afterVisit({ streaming: false });
    await startApp({ ...options, snapshot: await snapshotFor(user('a')) });
    await settle();
    expect((await startApp(options)).owner()).toMatchObject({ value: 'from the server', reason: 'CACHED' });
  });

  test("a flag that the server's provider could not evaluate keeps its cached value", async () => {
    const { options } = await afterVisit();
    const failed = [{ key: 'owner', value: 'default', errorCode: 'PROVIDER_NOT_READY' as const }];
    const app = await startApp({ ...options, snapshot: { ...(await snapshotFor(user('a'))), flags: failed } });
    expect(app.owner()).toMatchObject({ value: 'a', reason: 'CACHED' });
  });

  test('a slow prefetch does not replace the reply to a request that left after it', async () => {
    const service = await startService(hang);
    const app = createApp({ baseUrl: service.url, snapshot: await snapshotFor(user('a')) });
    const prefetched = app.provider.prefetch([user('a')]);
    await until(() => expect(service.requests).toHaveLength(1));
    service.behaviour = healthy;
    await app.start();
    await until(() => expect(app.owner().value).toBe('a'));
    reply(200, { flags: [{ key: 'owner', value: 'outdated' }] })(service.requests[0]);
    await prefetched;
    await app.api.setContext(user('b'));
    app.api.setContext(user('a'));
    expect(app.owner().value).toBe('a');
  });

  test('a prefetch that left after the snapshot came is newer', async () => {
    const service = await startService();
    const app = createApp({ baseUrl: service.url, snapshot: await snapshotFor(user('a')) });
    await app.provider.prefetch([user('a')]);
    service.behaviour = hang;
    await app.start();
    expect(app.owner().value).toBe('a');
  });
});

describe('a page that sets a new provider with each snapshot', () => {
  async function page(options = {}) {
    const service = await startService();
    const first = await snapshotFor(user('a'), 'first');
    const app = await startApp({ baseUrl: service.url, snapshot: first, ...options });
    const render = (snapshot) =>
      app.api.setProviderAndWait(new OfrepWebProvider({ baseUrl: service.url, snapshot, ...options }), user('a'));
    return { service, app, first, render };
  }

  test('keeps live flags when the same snapshot is mounted again', async () => {
    const { service, app, first, render } = await page();
    await until(() => expect(app.owner().value).toBe('a'));
    service.behaviour = hang;
    await render(first);
    expect([app.owner().value, app.status()]).toEqual(['a', 'READY']);
  });

  test('takes a new snapshot, keeps the flags that it lacks, and does not go back to the one before', async () => {
    const { service, app, first, render } = await page();
    await until(() => expect(app.owner().value).toBe('a'));
    service.behaviour = hang;
    await render(await snapshotFor(user('a'), 'second'));
    expect([app.owner().value, app.client.getStringValue('plan', 'default')]).toEqual(['second', 'free']);
    await render(first);
    expect(app.owner().value).toBe('second');
  });

  test('takes a new snapshot that equals an earlier one, as when a change is undone', async () => {
    const { app, render } = await page({ streaming: false });
    await render(await snapshotFor(user('a'), 'second'));
    await render(await snapshotFor(user('a'), 'first'));
    expect(app.owner().value).toBe('first');
  });

  test('carries nothing over once the cache is cleared', async () => {
    const { service, app, render } = await page();
    await until(() => expect(app.owner().value).toBe('a'));
    service.behaviour = hang;
    await app.provider.clearCache();
    await render(await snapshotFor(user('a'), 'second'));
    expect(app.client.getStringValue('plan', 'default')).toBe('default');
  });
});
