import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createApp, MemoryStorage, startApp, user } from './support/app';
import { hang, healthy, reply, startService } from './support/loopback';
import { freezeTime, pass, settle, until } from './support/time';

describe("one context's flags are never served for another", () => {
  test('while the switch is under way or debounced', async () => {
    freezeTime();
    const service = await startService();
    const app = await startApp({ baseUrl: service.url });
    const notLoaded = { value: 'default', errorCode: 'PROVIDER_NOT_READY' };
    const switched = app.api.updateContext(user('b'), { debounce: 100 });
    expect(app.owner()).toMatchObject(notLoaded);
    service.behaviour = hang;
    await pass(100);
    await until(() => expect(service.users()).toEqual(['a', 'b']));
    expect(app.owner()).toMatchObject(notLoaded);
    healthy(service.requests[1]);
    await switched;
    expect(app.owner().value).toBe('b');
    app.api.updateContext(user('a'), { debounce: 100 });
    expect(app.owner()).toMatchObject({ value: 'a', reason: 'CACHED' });
  });

  test('in a domain that has its own context, but no provider', async () => {
    const app = await startApp({ baseUrl: (await startService()).url });
    await app.api.setContext('admin', user('b'));
    expect(app.api.getClient('admin').getStringValue('owner', 'default')).toBe('default');
    expect(app.owner().value).toBe('a');
  });

  test('when a caller changes the context object that it passes to a resolver', async () => {
    const { provider } = await startApp({ baseUrl: (await startService()).url });
    const context = user('a');
    expect(provider.resolveStringEvaluation('owner', 'default', context).value).toBe('a');
    context.targetingKey = 'b';
    expect(provider.resolveStringEvaluation('owner', 'default', context).value).toBe('default');
  });

  test('under any schedule, which always ends READY on the last user', async () => {
    freezeTime();
    const id = fc.constantFrom('a', 'b', 'c');
    const action = fc.constantFrom('set', 'set', 'debounce', 'prefetch', 'clear', 'refresh');
    const steps = fc.array(fc.record({ action, id, wait: fc.nat(60) }), { maxLength: 12 });
    const replies = fc.array(fc.record({ delay: fc.nat(120), fails: fc.boolean() }), { maxLength: 6 });
    const setup = fc.record({
      cacheMode: fc.constantFrom('cache-first' as const, 'network-first' as const),
      timeout: fc.constantFrom(40, 15_000),
      slowStorage: fc.boolean(),
    });
    const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
    const property = fc.asyncProperty(steps, replies, setup, async (steps, replies, setup) => {
      const script = [...replies];
      const memory = new MemoryStorage();
      const app = createApp({
        cacheMode: setup.cacheMode,
        storage: setup.slowStorage
          ? { ...memory, getItem: (key) => sleep(25).then(() => memory.getItem(key)) }
          : memory,
        async load({ targetingKey }) {
          const { delay = 5, fails = false } = script.shift() ?? {};
          await sleep(delay);
          if (fails) throw new Error('down');
          return { flags: { owner: targetingKey as string } };
        },
      });
      let current = 'a';
      app.api.configure({ timeout: setup.timeout });
      app.start().catch(() => {});
      for (const { action, id, wait } of steps) {
        if (action === 'prefetch') app.provider.prefetch([user(id)]);
        else if (action === 'clear') app.provider.clearCache();
        else if (action === 'refresh') app.provider.refresh();
        else {
          current = id;
          app.api.updateContext(user(id), action === 'debounce' ? { debounce: 30 } : {});
        }
        expect([current, 'default']).toContain(app.owner().value);
        await pass(wait);
        expect([current, 'default']).toContain(app.owner().value);
      }
      await pass(300_000);
      expect([app.owner().value, app.status()]).toEqual([current, 'READY']);
      await app.api.close();
      expect(vi.getTimerCount()).toBe(0);
    });
    await fc.assert(property, { seed: 6, numRuns: 150 });
  }, 30_000);
});

test('a switch to a cached context is over before setContext returns, and is refreshed behind', async () => {
  const service = await startService();
  const app = await startApp({ baseUrl: service.url });
  await app.api.setContext(user('b'));
  app.events.length = 0;
  app.api.setContext(user('a'));
  expect(app.events).toEqual(['ContextChanged']);
  expect(app.owner()).toMatchObject({ value: 'a', reason: 'CACHED' });
  await until(() => expect(app.owner()).toMatchObject({ value: 'a', reason: 'SPLIT' }));
  expect(service.requests.map(({ headers }) => headers['if-none-match'])).toEqual([undefined, undefined, '"v1"']);
  expect(app.changes).toEqual([]);
});

test('closing cancels the request, and the provider can be set again', async () => {
  const service = await startService(hang);
  const app = createApp({ baseUrl: service.url });
  const started = app.start().catch((error) => error.code);
  await until(() => expect(service.requests).toHaveLength(1));
  await app.api.clearProvider();
  expect(await started).toBe('cancelled');
  await until(() => expect(service.requests[0].dropped).toBe(true));
  service.behaviour = healthy;
  await app.start();
  expect(app.owner().value).toBe('a');
});

describe('prefetch', () => {
  const users = (ids: string) => [...ids].map((id) => user(id));

  test('runs three at a time, and a later switch waits for nothing', async () => {
    const service = await startService();
    const app = await startApp({ baseUrl: service.url });
    service.behaviour = hang;
    const results = app.provider.prefetch(users('bcdeba'));
    await until(() => expect(service.requests).toHaveLength(4));
    expect(app.sent).toHaveBeenCalledTimes(4);
    service.behaviour = reply(500);
    service.requests.slice(1).forEach(healthy);
    expect((await results).map(({ status }) => status).join()).toBe(
      'completed,completed,completed,failed,completed,completed',
    );
    expect(service.users().sort()).toEqual([...'abcde']);
    expect(app.events).toEqual(['Ready']);
    app.api.setContext(user('d'));
    expect([app.owner().value, app.status()]).toEqual(['d', 'READY']);
  });

  test('shares its request with a switch, which survives the cancelling of the prefetch', async () => {
    const service = await startService();
    const app = await startApp({ baseUrl: service.url });
    const controller = new AbortController();
    service.behaviour = hang;
    const results = app.provider.prefetch(users('bcde'), { signal: controller.signal });
    await until(() => expect(service.requests).toHaveLength(4));
    const switched = app.api.setContext(user('b'));
    controller.abort();
    expect((await results).map(({ status }) => status)).toEqual(Array(4).fill('cancelled'));
    await until(() => expect(service.requests.filter(({ dropped }) => dropped)).toHaveLength(2));
    healthy(service.requests[service.users().indexOf('b')]);
    await switched;
    expect(app.owner().value).toBe('b');
    expect(app.sent).toHaveBeenCalledTimes(4);
  });

  test('holds up no switch, even with every slot taken', async () => {
    const service = await startService((exchange) => exchange.context.targetingKey === 'a' && healthy(exchange));
    const app = createApp({ baseUrl: service.url });
    app.provider.prefetch(users('bcda'));
    await app.start();
    expect(app.owner().value).toBe('a');
  });
});

describe("a user's own load", () => {
  test('is cached, and aborted by a newer context', async () => {
    const storage = new MemoryStorage();
    const load = vi.fn(({ targetingKey }, _options) =>
      targetingKey === 'b' ? new Promise<never>(() => {}) : { flags: { owner: targetingKey } },
    );
    const app = await startApp({ load, storage });
    app.api.setContext(user('b'));
    await app.api.setContext(user('c'));
    await settle();
    expect(app.owner().value).toBe('c');
    expect(load.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([false, true, false]);
    expect(storage.owners).toEqual(['a', 'c']);
  });

  test('that ignores its signal holds up no later request for the same context', async () => {
    const load = vi.fn(async ({ targetingKey }) => ({ flags: [{ key: 'owner', value: targetingKey, variant: 'v' }] }));
    const app = await startApp({ load });
    load.mockReturnValueOnce(new Promise(() => {}));
    app.api.setContext(user('b'));
    await app.api.setContext(user('b'));
    expect(app.owner()).toMatchObject({ value: 'b', variant: 'v' });
  });

  test('keeps its objects, which the provider copies', async () => {
    const layout = { columns: 1 };
    const app = await startApp({ load: () => ({ flags: { layout } }) });
    layout.columns = 2;
    expect(app.client.getObjectValue('layout', {})).toEqual({ columns: 1 });
  });

  test('is told what it should have returned', async () => {
    await expect(startApp({ load: () => ({ owner: 'a' }) as never })).rejects.toThrow(
      'Expected load to give { flags }',
    );
  });

  test('can report a 401', async () => {
    const app = createApp({ load: () => Promise.reject(Object.assign(new Error('Signed out'), { status: 401 })) });
    await expect(app.start()).rejects.toThrow('Signed out');
    expect(app.status()).toBe('FATAL');
  });
});
