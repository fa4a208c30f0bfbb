import { describe, expect, it, vi } from 'vitest';
import { failAfter, HANG, ScriptedProvider, user } from '../support/scripted-provider';
import { pass, recordEvents, SIDES, sdk, started, useFakeTime, watch } from '../support/sdk';

useFakeTime();

const nested = (levels: number) => (levels === 1 ? {} : { inner: nested(levels - 1) });

describe('delivery', () => {
  it('goes from the last delivered context to the newest, and is never folded into the start', async () => {
    const { api } = sdk();
    const P = new ScriptedProvider();
    api.setProvider(P, user('a'));
    for (const name of 'bc') api.setContext(user(name));
    await pass(15);
    for (const name of 'de') api.setContext(user(name));
    await pass(20);
    expect(P.calls).toEqual([
      ['start', user('a'), undefined],
      ['change', user('a'), user('c')],
      ['change', user('c'), user('e')],
    ]);
  });

  it("keeps the global context from a domain's provider, until the domain's own is cleared", async () => {
    const { api } = sdk();
    const P = new ScriptedProvider();
    api.setProvider('x', P, user('own')).setContext(user('global'));
    await pass(50);
    api.clearContext('x');
    expect(P.began).toEqual(['P start own', 'P change global']);
  });

  it('gives a shared provider the newest context of its domains, and warns once', async () => {
    const { api, logger } = sdk();
    const P = new ScriptedProvider();
    api.setProvider('x', P, user('a')).setProvider('y', P, user('a'));
    expect(logger.warn).not.toHaveBeenCalled();
    api.setContext('x', user('b'));
    api.setContext('y', user('c'));
    await pass(50);
    expect([P.holds, logger.warn.mock.calls.length]).toEqual(['c', 1]);
    api.clearProvider('y');
    await pass(10);
    expect([P.holds, api.getContext('y')]).toEqual(['b', user('c')]);
  });

  it('gives the context of a domain with no provider to its resolvers and clients only', async () => {
    const P = new ScriptedProvider();
    const { api, events } = await started(P);
    const client = api.getClient('x');
    const [ofDomain, ofApi] = [recordEvents(client), recordEvents(api)];
    await api.setContext('x', user('a'));
    expect([client.getObjectValue('context', {}), ofDomain]).toEqual([user('a'), ['CONTEXT_CHANGED']]);
    expect([P.log, events, ofApi]).toEqual([[], [], []]);
  });

  it('keeps nothing for a skipped setContext', async () => {
    const { api } = await started(new ScriptedProvider());
    api.setContext(user('a'));
    expect(api.setContext(user('b'))).toBe(api.setContext(user('c')));
  });
});

describe.each(SIDES)('on the %s', (side) => {
  describe('contexts are copied in', () => {
    it('lets the caller change what getContext returned, to no effect until it is set', async () => {
      const { api, client } = await started(new ScriptedProvider(), side);
      api.setContext({ tags: ['a'] });
      const context = api.getContext();
      context.tags.push('b');
      expect(api.getContext()).toBe(context);
      api.updateContext({ more: true });
      expect(await client.getObjectValue('context', {})).toEqual({ tags: ['a'], more: true });
      api.setContext(context);
      expect(await client.getObjectValue('context', {})).toEqual({ tags: ['a', 'b'] });
    });

    it('lets a provider change the context of its own call', async () => {
      const P = Object.assign(new ScriptedProvider(), {
        onContextChange: (_, context) => void delete context.targetingKey,
      });
      const { api, client } = await started(P, side);
      expect((await api.updateContext(user('a'))).status).toBe('completed');
      expect(await client.getObjectValue('context', {})).toEqual(user('a'));
    });

    it('keeps dates, undefined, cycles and values that serialise themselves', () => {
      const { api } = sdk(side);
      const context = { since: new Date(5), missing: undefined, url: new URL('https://example.com/') };
      context.self = context;
      api.setContext(context);
      context.since.setTime(9);
      const copy = api.getContext();
      expect([copy.since, 'missing' in copy, copy.self === copy, copy.url.href]).toEqual([
        new Date(5),
        true,
        true,
        'https://example.com/',
      ]);
    });

    it('gives __proto__ no way in', async () => {
      const { api, client } = await started(new ScriptedProvider(), side);
      const hostile = JSON.parse('{"__proto__": {"admin": true}, "a": {"__proto__": {"admin": true}}}');
      for (const set of ['setContext', 'updateContext']) {
        api[set](hostile);
        const seen = await client.getObjectValue('context', {});
        expect([seen.admin, seen.a.admin, Object.assign({}, seen).admin, {}.admin]).toEqual(Array(4).fill(undefined));
      }
    });

    it.each([
      ['nests past 100 levels', nested(101), 'at most 100 levels'],
      ['is an array', [], 'got an array'],
      ['is a promise', Promise.resolve({}), 'must not be a promise'],
    ])('refuses a context that %s, and keeps the previous one', async (_, bad, message) => {
      const { api, logger } = sdk(side);
      await api.setContext(nested(100));
      await api.setContext(bad);
      expect([api.getContext(), logger.error.mock.calls]).toEqual([nested(100), [[expect.stringContaining(message)]]]);
    });
  });

  describe('updateContext', () => {
    it('merges a patch, or takes what a function returns', async () => {
      const { api } = sdk(side);
      api.setContext({ a: 1, b: 1 });
      expect(await api.updateContext({ b: 2 })).toEqual({ status: 'completed', superseded: false });
      expect(api.getContext()).toEqual({ a: 1, b: 2 });
      api.updateContext(({ b }) => ({ c: b }));
      expect(api.getContext()).toEqual({ c: 2 });
    });

    it.each([
      ['throws', () => JSON.parse('{')],
      ['returns nothing', () => {}],
      ['is asynchronous', async () => ({})],
    ])('fails, and keeps the context, if the function %s', async (_, update) => {
      const { api } = sdk(side);
      api.setContext(user('a'));
      expect(await api.updateContext(update)).toMatchObject({ status: 'failed', error: expect.any(Error) });
      expect(api.getContext()).toEqual(user('a'));
    });

    it('fails for a patch that is a promise', async () => {
      const { api } = sdk(side);
      expect(await api.updateContext(Promise.resolve(user('a')))).toMatchObject({ status: 'failed' });
    });

    it('gives a skipped caller the failure of the change that ran', async () => {
      const error = new Error('down');
      const { api } = await started(new ScriptedProvider('P', { change: { c: failAfter(5, error) } }), side);
      const results = Promise.all([...'abc'].map((name) => api.updateContext(user(name))));
      await pass(20);
      expect(await results).toEqual([
        { status: 'completed', superseded: true },
        { status: 'failed', superseded: true, error },
        { status: 'failed', superseded: false, error },
      ]);
    });

    it('debounces only the provider call', async () => {
      const P = new ScriptedProvider();
      const { api, client } = await started(P, side);
      api.updateContext(user('a'), { debounce: 100 });
      await pass(50);
      api.updateContext(user('b'), { debounce: 100 });
      await pass(99);
      expect([await client.getObjectValue('context', {}), P.log]).toEqual([user('b'), []]);
      expect(client.providerStatus).toBe(side === 'web' ? 'RECONCILING' : 'READY');
      await pass(1);
      expect(P.began).toEqual(['P change b']);
    });

    it('batches a tick with debounce 0', async () => {
      const P = new ScriptedProvider();
      const { api } = await started(P, side);
      for (const field of 'abc') api.updateContext({ [field]: true }, { debounce: 0 });
      await null;
      expect(P.calls).toEqual([['change', {}, { a: true, b: true, c: true }]]);
    });

    it('delivers a debounced change before the provider closes', async () => {
      const P = new ScriptedProvider();
      const { api } = await started(P, side);
      api.updateContext(user('a'), { debounce: 5000 });
      api.clearProvider();
      await pass(20);
      expect([P.began, vi.getTimerCount()]).toEqual([['P change a', 'P close'], 0]);
    });

    it("ends only the caller's wait with a signal", async () => {
      const P = new ScriptedProvider('P', { abortable: true, change: { b: HANG } });
      const { api } = await started(P, side);
      const controller = new AbortController();
      const update = watch(api.updateContext(user('a'), { signal: controller.signal }));
      controller.abort();
      await pass(0);
      expect(update.value).toMatchObject({ status: 'cancelled' });
      await pass(10);
      expect(P.holds).toBe('a');
    });

    it('throws for a bad argument, and changes nothing', () => {
      const { api } = sdk(side);
      expect(() => api.updateContext(5)).toThrow('Expected the update to be an object or a function, got 5.');
      expect(() => api.updateContext(user('a'), { debounce: -1 })).toThrow('debounce');
      expect(api.getContext()).toEqual({});
    });
  });
});
