import { NOOP_PROVIDER } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { failAfter, HANG, ScriptedProvider, sleep, user } from '../support/scripted-provider';
import { pass, recordEvents, SIDES, sdk, started, useFakeTime, watch } from '../support/sdk';

useFakeTime();

describe.each(SIDES)('on the %s', (side) => {
  describe('reads are immediate', () => {
    it('shows the new provider, context and status while the old provider is still closing', async () => {
      const { api, client } = await started(new ScriptedProvider(), side);
      const Q = new ScriptedProvider('Q');
      api.setProvider(Q).setContext(user('a'));
      expect(api.getProvider()).toBe(Q);
      expect([api.getContext(), client.providerStatus, Q.log]).toEqual([user('a'), 'NOT_READY', []]);
    });

    it('makes a provider without initialize READY at once, whatever its predecessor does', async () => {
      const { api, client, events } = await started(new ScriptedProvider('P', { close: HANG }), side);
      api.setProvider(new ScriptedProvider('Q', { start: false }));
      expect([client.providerStatus, events]).toEqual(['READY', ['READY']]);
    });

    it("starts a provider in the caller's tick when there is nothing to wait for", async () => {
      const { api } = await started(new ScriptedProvider('P', { close: false }), side);
      const Q = new ScriptedProvider('Q');
      api.setProvider(Q);
      expect(Q.calls).toEqual([['start', {}, undefined]]);
    });
  });

  describe('handover is ordered', () => {
    it('closes a shared provider with its last binding, once', async () => {
      const P = new ScriptedProvider();
      const { api } = await started(P, side);
      api.setProvider('x', P).clearProvider();
      await pass(50);
      expect(P.began).toEqual([]);
      api.clearProvider('x');
      api.close();
      await pass(50);
      expect(P.began).toEqual(['P close']);
    });

    it('does nothing for the provider that is already bound, but waits for its start', async () => {
      const { api, events } = sdk(side);
      const P = new ScriptedProvider();
      const again = watch(api.setProvider(P).setProviderAndWait(P));
      await pass(9);
      expect(again.state).toBe('pending');
      await pass(1);
      await api.setProviderAndWait(P);
      expect([again.state, P.began, events]).toEqual(['resolved', ['P start'], ['READY']]);
    });

    it('starts a provider again that failed to start, and logs the failure once', async () => {
      const start = vi.fn(({ load }) => load(10)).mockImplementationOnce(failAfter(5));
      const P = new ScriptedProvider('P', { start });
      const { api, client, logger } = await started(P, side);
      expect([client.providerStatus, logger.error.mock.calls.length]).toEqual(['ERROR', 1]);
      api.setProvider(P);
      expect(client.providerStatus).toBe('NOT_READY');
      await pass(10);
      expect([client.providerStatus, P.began]).toEqual(['READY', ['P start']]);
    });

    it('keeps a closed provider bound, gives it no changes, and starts it again for all its domains', async () => {
      const P = new ScriptedProvider();
      const { api } = await started(P, side);
      api.setProvider('x', P).close();
      api.setContext(user('a'));
      expect([api.getProvider('x'), api.getClient('x').providerStatus]).toEqual([P, 'NOT_READY']);
      api.setProvider(P);
      await pass(20);
      expect([P.log, api.getClient('x').providerStatus]).toEqual([
        ['P close', 'P close done', 'P start a', 'P start a done'],
        'READY',
      ]);
    });

    it('keeps a closed provider without initialize usable', async () => {
      const { api, client, served } = await started(new ScriptedProvider('P', { start: false }), side);
      api.close();
      await pass(10);
      expect([client.providerStatus, await served()]).toEqual(['READY', 'nobody']);
    });

    it('goes back and forth between two providers without an overlap', async () => {
      const { api } = sdk(side);
      const P = new ScriptedProvider('P');
      api
        .setProvider(P)
        .setProvider(new ScriptedProvider('Q', { log: P.log }))
        .setProvider(P);
      await pass(50);
      expect(P.log).toEqual(
        ['P start', 'P close', 'Q start', 'Q close', 'P start'].flatMap((call) => [call, `${call} done`]),
      );
    });

    it('lets no domain hold up another', async () => {
      const { api } = sdk(side);
      api.setProvider('x', new ScriptedProvider('P', { start: HANG })).setProvider('y', new ScriptedProvider('Q'));
      const idle = [api.whenIdle('x'), api.whenIdle('y'), api.whenIdle()].map(watch);
      await pass(10);
      expect(idle.map(({ state }) => state)).toEqual(['pending', 'resolved', 'pending']);
    });

    it('lets a cleared domain fall back to the default provider, and tells its clients', async () => {
      const P = new ScriptedProvider();
      const { api } = await started(P, side);
      api.setProvider('x', new ScriptedProvider('Q', { start: HANG }));
      const events = recordEvents(api.getClient('x'));
      api.clearProvider('x');
      expect([api.getProvider('x'), events]).toEqual([P, ['READY']]);
    });

    it('takes thenables, plain returns and synchronous throws from every method', async () => {
      const { api, client, logger } = sdk(side);
      const onClose = () => JSON.parse('{');
      await api.setProviderAndWait({
        metadata: { name: 'odd' },
        initialize: () => ({ then: (done) => done() }),
        onClose,
      });
      await api.setProviderAndWait({ metadata: { name: 'plain' }, initialize() {} });
      expect([client.providerStatus, logger.error.mock.calls[0][0]]).toEqual([
        'READY',
        expect.stringContaining('shutdown of provider odd'),
      ]);
    });

    it('works through thousands of providers that waited behind a slow one', async () => {
      const { api } = await started(new ScriptedProvider(), side);
      const onClose = vi.fn();
      for (let swap = 0; swap < 5000; swap++) api.setProvider({ metadata: { name: 'Q' }, onClose });
      await pass(10);
      expect(onClose).toHaveBeenCalledTimes(4999);
    });
  });

  describe('closing', () => {
    it('gives running work its patience, and then onClose the timeout', async () => {
      const P = new ScriptedProvider('P', { change: HANG, close: 5000 });
      const { api } = await started(P, side);
      api.setContext(user('a'));
      const closed = watch(api.close());
      await pass(5999);
      expect([closed.state, P.began]).toEqual(['pending', ['P change a', 'P close']]);
      await pass(1);
      expect([closed.state, vi.getTimerCount()]).toEqual(['resolved', 0]);
    });

    it('holds up a new provider no longer than the patience while the old one flushes', async () => {
      const { api, client } = await started(new ScriptedProvider('P', { close: 5000 }), side);
      const closed = watch(api.close());
      api.setProvider(new ScriptedProvider('Q'));
      await pass(1010);
      expect([client.providerStatus, closed.state]).toEqual(['READY', 'pending']);
    });

    it('finishes a shutdown with the old bounds and logger, and keeps what is configured meanwhile', async () => {
      const { api, client, logger } = await started(new ScriptedProvider('P', { close: HANG }), side, { timeout: 30 });
      api.setContext(user('a'));
      const done = watch(api.shutdown());
      api.configure({ timeout: 30 }).setLogger({ ...logger, error() {} });
      await pass(40);
      expect([done.state, logger.error.mock.calls.length]).toEqual(['resolved', 1]);
      api.setProvider(new ScriptedProvider('Q', { start: HANG }));
      await pass(30);
      expect(client.providerStatus).toBe('ERROR');
    });

    it('keeps hooks, handlers and context after close(), and none after shutdown()', async () => {
      const { api, client } = await started(new ScriptedProvider('P', { close: false, change: false }), side);
      const state = () => [
        api.getHooks().length,
        client.getHandlers('PROVIDER_READY').length,
        api.getContext(),
        api.providerMetadata.name,
      ];
      api.addHooks({ before() {} }).setContext(user('a'));
      await api.close();
      expect(state()).toEqual([1, 1, user('a'), 'P']);
      await api.configure({ timeout: 1 }).shutdown();
      expect(state()).toEqual([0, 0, {}, 'No-op Provider']);
      api.setProvider(new ScriptedProvider());
      await pass(5);
      expect(client.providerStatus).toBe('NOT_READY');
    });
  });

  describe('bad input', () => {
    it.each([
      ['nothing', undefined, 'Expected the provider to be an object with metadata, got undefined.'],
      ['a class', ScriptedProvider, 'got a function'],
      ['a promise', Promise.resolve(), 'an object with metadata'],
      [
        'the wrong side',
        { metadata: { name: 'X' }, runsOn: side === 'web' ? 'server' : 'client' },
        'is intended for use on the',
      ],
    ])('throws for %s, and changes nothing', async (_, bad, message) => {
      const P = new ScriptedProvider();
      const { api } = await started(P, side);
      expect(() => api.setProvider(bad, user('a'))).toThrow(bad ? message : 'an object with metadata');
      await expect(api.setProviderAndWait(bad)).rejects.toThrow(message);
      await expect(api.replaceProvider(bad)).rejects.toThrow(message);
      expect([api.getProvider(), api.getContext(), P.log]).toEqual([P, {}, []]);
    });

    it('binds a domain-scoped provider to one domain only', () => {
      const { api } = sdk(side);
      const P = new ScriptedProvider('P', { domainScoped: true });
      expect(() => api.setProvider('x', P).setProvider('x', P)).not.toThrow();
      expect(() => api.setProvider(P)).toThrow("Cannot bind domain-scoped provider 'P' to more than one domain.");
    });

    it.each([
      { timeout: 0 },
      { timeout: '5' },
      { patience: -1 },
      { retry: true },
      { contextSchema: {} },
      { timeot: 5 },
    ])('refuses to configure %o', async (bad) => {
      const { api, client } = sdk(side);
      expect(() => api.configure({ timeout: 1, ...bad })).toThrow(Object.keys(bad)[0]);
      api.setProvider(new ScriptedProvider());
      await pass(5);
      expect(client.providerStatus).toBe('NOT_READY');
    });
  });
});

describe('the context argument of setProvider', () => {
  it('reaches the new provider and those that stay bound, never the outgoing one', async () => {
    const P = new ScriptedProvider('P');
    const { api } = await started(P);
    api.setProvider('x', new ScriptedProvider('R', { log: P.log }));
    await pass(10);
    api.setProvider(new ScriptedProvider('Q', { log: P.log }), user('a'));
    await pass(50);
    expect(P.began).toEqual(['R start', 'P close', 'R change a', 'Q start a']);
  });

  it('is a change for the provider that is already bound, which setProviderAndWait waits for', async () => {
    const P = new ScriptedProvider();
    const { api, served } = await started(P);
    const flags = api.setProviderAndWait(P, user('a')).then(served);
    await pass(10);
    expect([await flags, P.began]).toEqual(['a', ['P change a']]);
  });
});

it('stays NOT_READY when the no-op provider is set in place of none', () => {
  const { api, client } = sdk();
  api.setProvider(NOOP_PROVIDER);
  expect(client.providerStatus).toBe('NOT_READY');
});

it('closes a server provider only after the evaluations under way', async () => {
  const P = Object.assign(new ScriptedProvider(), {
    resolveNumberEvaluation: () => sleep(50).then(() => ({ value: 7 })),
  });
  const { api, client } = await started(P, 'server');
  const evaluation = client.getNumberValue('flag', 0);
  api.close();
  await pass(49);
  expect(P.began).toEqual([]);
  await pass(1);
  expect([await evaluation, P.began]).toEqual([7, ['P close']]);
});
