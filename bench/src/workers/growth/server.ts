import assert from 'node:assert/strict';
import { createOfrepHandler, OfrepProvider } from '@halyard/ofrep/server';
import { type Client, defineFlags, type OpenFeatureAPI, type Provider, withRequestContext } from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { times, type Work } from './work';

const baseUrl = 'http://localhost';
const echo = {
  metadata: { name: 'echo' },
  resolveStringEvaluation: async (key: string) => ({ value: key }),
} as unknown as Provider;

function onApi(size: number, run: (client: Client, size: number, api: OpenFeatureAPI) => Promise<unknown>): Work {
  return {
    size,
    async prepare() {
      const api = createOpenFeature();
      await api.setProviderAndWait(echo);
      const client = api.getClient();
      return (count) => run(client, count, api);
    },
  };
}

const keysOf = (size: number): string[] => times(size, (index) => `flag-${index}`);

/** Every flag's value has to be its key. */
async function readAll(keys: string[], read: (key: string, index: number) => Promise<string>): Promise<void> {
  assert.ok((await Promise.all(keys.map(read))).every((value, index) => value === keys[index]));
}

const inRequest = (options: object, handler: () => Promise<void>): Promise<void> =>
  withRequestContext(() => ({}), handler, options)(new Request(baseUrl));

export const WORK: Record<string, Work> = {
  'evaluations at once, with a timeout and one signal': onApi(500, (client, size) => {
    const options = { timeout: 60_000, signal: new AbortController().signal };
    return readAll(keysOf(size), (key) => client.getStringValue(key, '', {}, options));
  }),
  'OFREP requests at once': onApi(50, async (client, size, api) => {
    const fetch = async (url: string): Promise<Response> => Response.json({ key: '', value: url.split('/').pop() });
    await api.setProviderAndWait(new OfrepProvider({ baseUrl, fetch }));
    await readAll(keysOf(size), (key) => client.getStringValue(key, ''));
  }),
  'flags of a bulk reply': onApi(200, async (client, size, api) => {
    const keys = keysOf(size);
    const fetch = async (): Promise<Response> => Response.json({ flags: keys.map((key) => ({ key, value: key })) });
    await api.setProviderAndWait(new OfrepProvider({ baseUrl, fetch, bulk: true }));
    await readAll(keys, (key) => client.getStringValue(key, ''));
    await api.clearProvider();
  }),
  'flags that the handler serves': onApi(1000, async (client, size) => {
    const flags = defineFlags(Object.fromEntries(keysOf(size).map((key) => [key, { defaultValue: '' }])));
    const request = new Request(`${baseUrl}/ofrep/v1/evaluate/flags`, { method: 'POST', body: '{"context":{}}' });
    const reply = await createOfrepHandler({ flags, client })(request);
    assert.equal((await reply.json()).flags.length, size);
  }),
  // These come last: once an AsyncLocalStorage is in use, Node 20 makes every promise dearer.
  'memoized flags of a request': onApi(200, (client, size, api) =>
    inRequest({ api, memoize: true }, () => readAll(keysOf(size), (key) => client.getStringValue(key, ''))),
  ),
  'memoized contexts of a request': onApi(200, (client, size, api) =>
    inRequest({ api, memoize: true }, () =>
      readAll(
        times(size, () => 'flag'),
        (key, index) => client.getStringValue(key, '', { index }),
      ),
    ),
  ),
  'overrides of a request': onApi(200, (client, size, api) => {
    const keys = keysOf(size);
    const overrides = (): object => Object.fromEntries(keys.map((key) => [`forced-${key}`, key]));
    return inRequest({ api, overrides }, () => readAll(keys, (key) => client.getStringValue(`forced-${key}`, '')));
  }),
};
