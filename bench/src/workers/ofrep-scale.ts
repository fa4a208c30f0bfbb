// One size of the remote flags benchmark. No socket takes part, so that the figures are Halyard's own work.
import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createOfrepHandler } from '@halyard/ofrep/server';
import { OfrepWebProvider } from '@halyard/ofrep/web';
import { defineFlags, type Flags, overrideFlags } from '@halyard/server';
import { createOpenFeature as createServerApi } from '@halyard/server/isolated';
import { type OpenFeatureAPI, ProviderEvents } from '@halyard/web';
import { createOpenFeature } from '@halyard/web/isolated';

const count = Number(process.argv[2]);
/** Each size handles as many flags in all, so that both are equally warm and pay their share of garbage collection. */
const rounds = 30_000 / count;
const baseUrl = 'http://localhost';
const context = { targetingKey: 'user-a' };
const keys = Array.from({ length: count }, (_, index) => `flag-${String(index).padStart(5, '0')}`);
const flags: Flags = defineFlags(Object.fromEntries(keys.map((key) => [key, { defaultValue: '' }])));

const server = createServerApi();
await server.setProviderAndWait(overrideFlags(flags, Object.fromEntries(keys.map((key) => [key, `value of ${key}`]))));
const handler = createOfrepHandler({ flags, client: server.getClient() });

async function serve(): Promise<string> {
  const init = { method: 'POST', body: JSON.stringify({ context }) };
  return (await handler(new Request(`${baseUrl}/ofrep/v1/evaluate/flags`, init))).text();
}

const reply = await serve();
const changedReply = reply.replace('value of flag-00007', 'changed');

interface Page {
  api: OpenFeatureAPI;
  provider: OfrepWebProvider;
}

/** A started provider, whose service gives these replies and then is offline. */
async function start(items: Map<string, string> | false, ...replies: string[]): Promise<Page> {
  const api = createOpenFeature();
  const provider = new OfrepWebProvider({
    baseUrl,
    fetch: async () => new Response(replies.shift() ?? assert.fail('offline')),
    storage: items && {
      getItem: (key) => items.get(key),
      setItem: (key, value) => items.set(key, value),
      removeItem: (key) => items.delete(key),
    },
  });
  await api.setProviderAndWait(provider, context);
  await nextTurn();
  return { api, provider };
}

function readAll(api: OpenFeatureAPI): number {
  const client = api.getClient();
  return keys.reduce((right, key) => right + Number(client.getStringValue(key, '').endsWith(key)), 0);
}

/** The mean milliseconds of processor time that each step takes, garbage collection included. */
async function measure(): Promise<Record<string, number>> {
  const figures: Record<string, number> = {};
  async function timed<T>(step: string, work: () => T | Promise<T>): Promise<T> {
    const begun = process.cpuUsage();
    const result = await work();
    const { user, system } = process.cpuUsage(begun);
    figures[step] = (figures[step] ?? 0) + (user + system) / 1000 / rounds;
    return result;
  }
  for (let round = 0; round < rounds; round++) {
    const items = new Map<string, string>();
    const changes: unknown[] = [];
    assert.ok((await timed('serve', serve)) === reply);
    const online = await timed('start', () => start(items, reply, changedReply));
    assert.equal(await timed('read', () => readAll(online.api)), count);
    online.api.addHandler(ProviderEvents.ConfigurationChanged, (event) => changes.push(event?.flagsChanged));
    await timed('refresh', () => online.provider.refresh().then(() => nextTurn()));
    assert.deepEqual(changes, [['flag-00007']]);
    const offline = await timed('restart', () => start(items));
    assert.equal(readAll(offline.api), count - 1);
    await Promise.all([online.api.close(), offline.api.close()]);
    figures.stored = [...items.values()].reduce((sum, text) => sum + text.length, 0);
  }
  return figures;
}

async function heapUsed(): Promise<number> {
  await nextTurn();
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed;
}

await measure();
const figures = await measure();
const before = await heapUsed();
const kept = await Promise.all(Array.from({ length: rounds }, () => start(false, reply)));
const heap = ((await heapUsed()) - before) / kept.length / 1000;
for (const { api } of kept) assert.equal(readAll(api), count);
console.log(JSON.stringify({ ...figures, heap }));
