import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { createApp, MemoryStorage, startApp, stubPage, user } from './support/app';
import { down, hang, healthy, reply, startService } from './support/loopback';
import { freezeTime, pass, settle, until } from './support/time';

const DAY = 86_400_000;

/** A service, and a storage that an earlier visit has filled with these users' flags. */
async function afterVisit(users = 'a', more = {}) {
  const service = await startService();
  const storage = new MemoryStorage();
  const options = { baseUrl: service.url, storage, ...more };
  const app = await startApp(options, user(users[0]));
  for (const id of users.slice(1)) await app.api.setContext(user(id));
  await settle();
  return { service, storage, options, app };
}

describe('stored flags belong to', () => {
  test('the whole context, whatever its key order', async () => {
    const { options, app } = await afterVisit();
    await app.api.setContext({ targetingKey: 'a', team: { id: 1, size: 2 } });
    await settle();
    expect((await startApp(options, { team: { size: 2, id: 1 }, targetingKey: 'a' })).owner().reason).toBe('CACHED');
    expect((await startApp(options, { team: { size: 3, id: 1 }, targetingKey: 'a' })).owner().reason).toBe('SPLIT');
  });

  test('one service, one cacheKey and one domain', async () => {
    const { options } = await afterVisit();
    const others = [
      createApp({ ...options, baseUrl: `${options.baseUrl}/other` }),
      createApp({ ...options, cacheKey: 'staging' }),
      createApp(options, 'checkout'),
    ];
    for (const app of others) {
      await app.start();
      expect(app.owner().reason).toBe('SPLIT');
    }
  });
});

describe('the stored format', () => {
  const fixture = JSON.parse(readFileSync(new URL('fixtures/storage-v1.json', import.meta.url), 'utf8'));
  const baseUrl = 'https://flags.example.com';
  const context = user('user-a', { plan: 'paid' });

  test('of version 1 is read', async () => {
    freezeTime('2026-01-02T00:00:00Z');
    const storage = new MemoryStorage();
    for (const [key, value] of Object.entries(fixture)) storage.setItem(key, JSON.stringify(value));
    const fetch = vi.fn(async (_url, _init) => new Response(null, { status: 304 }));
    const app = createApp({ baseUrl, storage, fetch: (url, init) => settle().then(() => fetch(url, init)) });
    await app.start(context);
    const expected = { value: 'dark', variant: 'night', flagMetadata: { team: 'design' } };
    expect(app.client.getStringDetails('theme', '')).toMatchObject({ ...expected, reason: 'CACHED' });
    expect(app.client.getBooleanDetails('broken', false).errorCode).toBe('PARSE_ERROR');
    await until(() => expect(app.client.getStringDetails('theme', '').reason).toBe('TARGETING_MATCH'));
    expect(fetch.mock.calls[0][1].headers.get('if-none-match')).toBe('"abc"');
  });

  test('is what is written', async () => {
    freezeTime('2026-01-01T00:00:00Z');
    const storage = new MemoryStorage();
    const flags = [
      { key: 'theme', value: 'dark', variant: 'night', reason: 'TARGETING_MATCH', metadata: { team: 'design' } },
      { key: 'broken', errorCode: 'PARSE_ERROR', errorDetails: 'Bad rule.' },
    ];
    const fetch = async () => Response.json({ flags, metadata: { version: 12 } }, { headers: { etag: '"abc"' } });
    await startApp({ baseUrl, storage, fetch }, context);
    await settle();
    expect(Object.fromEntries([...storage.items].map(([key, text]) => [key, JSON.parse(text)]))).toEqual(fixture);
  });

  test.each([
    ['of a future version', { version: 2 }],
    ['dated in the future', { savedAt: Date.now() + DAY }],
    ['written under another key', { id: 'f'.repeat(64) }],
    ['with no list of flags', { data: { flags: 'all' } }],
    ['with an ETag that no header can hold', { etag: 'a\nb' }],
  ])('makes an entry %s a miss', async (_, change) => {
    const { storage, options } = await afterVisit();
    const [key] = storage.entryKeys;
    storage.setItem(key, JSON.stringify({ ...JSON.parse(storage.getItem(key) as string), ...change }));
    expect((await startApp(options)).owner()).toMatchObject({ value: 'a', reason: 'SPLIT' });
  });

  test('holds no context, credential or stream URL', async () => {
    const service = await startService();
    const storage = new MemoryStorage();
    service.behaviour = reply(200, {
      flags: [{ key: 'on', errorCode: 'INVALID_CONTEXT', errorDetails: 'Unknown user secret-id', echo: 'secret-id' }],
      eventStreams: [{ type: 'sse', url: `${service.url}/events?token=secret-stream` }],
      context: 'secret-id',
    });
    const baseUrl = `${service.url}?key=secret-query`;
    await startApp({ baseUrl, storage, headers: { authorization: 'secret-token' } }, user('secret-id'));
    await settle();
    expect(storage.entryKeys).toHaveLength(1);
    expect(storage.text).not.toContain('secret');
  });
});

describe('limits', () => {
  test('entries expire a week after the service last confirmed them, in memory and in storage', async () => {
    freezeTime();
    const { service, storage, options, app } = await afterVisit('ab');
    await pass(7 * DAY - 1);
    await app.provider.refresh();
    service.behaviour = down;
    const lastMoment = await startApp(options);
    expect(lastMoment.owner().value).toBe('a');
    await lastMoment.api.close();
    await pass(1);
    await expect(startApp(options)).rejects.toThrow('failed');
    await app.api.setContext(user('a'));
    expect(app.owner().value).toBe('default');
    service.behaviour = healthy;
    await app.api.setContext(user('c'));
    await until(() => expect(storage.owners).toEqual(['b', 'c']));
  });

  test('past maxCacheEntries the least recently used go', async () => {
    const { service, storage, app } = await afterVisit('abc', { maxCacheEntries: 3 });
    service.behaviour = (exchange) => exchange.context.targetingKey === 'd' && healthy(exchange);
    await app.api.setContext(user('a'));
    await app.api.setContext(user('d'));
    await until(() => expect(storage.owners).toEqual(['a', 'c', 'd']));
    app.api.setContext(user('b'));
    expect(app.status()).toBe('RECONCILING');
  });

  test('past maxStorageSize the oldest go, and flags too large to store replace nothing but their own entry', async () => {
    const { service, storage, app } = await afterVisit('abc', { maxStorageSize: 600 });
    expect(storage.owners).toEqual(['b', 'c']);
    service.behaviour = reply(200, { flags: [{ key: 'owner', value: 'c'.repeat(600) }] });
    await app.provider.refresh();
    await until(() => expect(storage.owners).toEqual(['b']));
  });

  test("a full storage loses the oldest flags, and none of the application's data", async () => {
    const { storage, app } = await afterVisit('ab');
    storage.setItem('draft', 'text');
    storage.quota = [...storage.items.values()].join('').length + 10;
    await app.api.setContext(user('c'));
    await until(() => expect(storage.owners).toEqual(['b', 'c']));
    expect(storage.getItem('draft')).toBe('text');
  });
});

describe('storage', () => {
  test("is the page's localStorage, unless it is switched off", async () => {
    const storage = new MemoryStorage();
    const baseUrl = (await startService()).url;
    stubPage(storage);
    await startApp({ baseUrl, storage: false }, user('a'));
    await startApp({ baseUrl }, user('b'));
    await until(() => expect(storage.owners).toEqual(['b']));
  });

  test('may be asynchronous, and shared by providers that write at once', async () => {
    const memory = new MemoryStorage();
    const later = (method) => (key, value?) => settle().then(() => method(key, value));
    const storage = {
      getItem: later(memory.getItem),
      setItem: later(memory.setItem),
      removeItem: later(memory.removeItem),
    };
    const options = { storage, load: ({ targetingKey }) => ({ flags: { owner: targetingKey } }) };
    await Promise.all([startApp(options, user('a')), startApp(options, user('b'))]);
    await until(() => expect(memory.owners).toEqual(['a', 'b']));
    const app = await startApp({ storage, load: () => new Promise(() => {}) });
    expect(app.owner()).toMatchObject({ value: 'a', reason: 'CACHED' });
    await app.provider.clearCache();
    expect(memory.length).toBe(0);
  });

  const refuse = () => {
    throw new DOMException('Access is denied.', 'SecurityError');
  };

  test.each([
    ['throws', refuse],
    ['rejects', async () => refuse()],
    ['gives nonsense', () => 42 as never],
  ])('that %s is no failure', async (_, method) => {
    const storage = { getItem: method, setItem: method, removeItem: method };
    const app = await startApp({ baseUrl: (await startService()).url, storage });
    await app.provider.clearCache();
    expect([app.owner().value, app.status()]).toEqual(['a', 'READY']);
  });

  test('that may not even be named is no failure', async () => {
    Object.defineProperty(stubPage().window, 'localStorage', { get: refuse });
    expect((await startApp({ baseUrl: (await startService()).url })).owner().value).toBe('a');
  });

  test('that never answers is a miss after a second', async () => {
    freezeTime();
    const never = () => new Promise<never>(() => {});
    const storage = { getItem: never, setItem: never, removeItem: never };
    const app = createApp({ baseUrl: (await startService()).url, storage });
    await Promise.all([app.start(), pass(1000)]);
    expect(app.owner().value).toBe('a');
  });
});

describe('clearCache', () => {
  test("empties memory and storage, even with a damaged index, and leaves the application's data", async () => {
    const { service, storage, app } = await afterVisit('ab');
    storage.setItem([...storage.items.keys()].find((key) => key.endsWith('index')) as string, '{');
    storage.setItem('draft', 'text');
    await app.provider.clearCache();
    expect([...storage.items.keys()]).toEqual(['draft']);
    expect(app.owner().value).toBe('b');
    service.behaviour = down;
    for (const id of 'ba') {
      await app.api.setContext(user(id));
      expect(app.owner().value).toBe('default');
    }
  });

  test('is not undone by requests that were under way', async () => {
    const { service, storage, app } = await afterVisit();
    service.behaviour = hang;
    const refreshed = app.provider.refresh();
    const prefetched = app.provider.prefetch([user('b')]);
    await until(() => expect(service.requests).toHaveLength(3));
    await app.provider.clearCache();
    service.requests.slice(1).forEach(healthy);
    await refreshed;
    await settle();
    expect(await prefetched).toMatchObject([{ status: 'cancelled' }]);
    expect(storage.length).toBe(0);
  });
});

describe('network-first', () => {
  const mode = { cacheMode: 'network-first' };

  test('waits for the service, though it has the flags', async () => {
    const { service, options } = await afterVisit('a', mode);
    service.behaviour = reply(200, { flags: [{ key: 'owner', value: 'new' }] });
    expect((await startApp(options)).owner().value).toBe('new');
  });

  test('falls back to the cache while the service is unavailable', async () => {
    freezeTime();
    const { service, options } = await afterVisit('a', mode);
    service.behaviour = reply(503);
    const app = await startApp(options);
    expect(app.owner()).toMatchObject({ value: 'a', reason: 'CACHED' });
    service.behaviour = healthy;
    await pass(2000);
    await until(() => expect(app.events).toEqual(['Ready', 'Stale', 'Ready']));
    expect(app.owner().reason).toBe('SPLIT');
  });

  test('does not hide a refusal behind the cache', async () => {
    const { service, options } = await afterVisit('a', mode);
    service.behaviour = reply(403);
    await expect(startApp(options)).rejects.toThrow('403');
  });
});
