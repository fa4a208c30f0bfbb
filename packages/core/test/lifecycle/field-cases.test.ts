import { MultiProvider } from '@halyard/web';
import { describe, expect, it } from 'vitest';
import { failAfter, HANG, ScriptedProvider, user } from '../support/scripted-provider';
import { pass, SIDES, sdk, started, useFakeTime, watch } from '../support/sdk';

useFakeTime();

describe.each(SIDES)('the order of provider calls, %s', (side) => {
  it('set P, set Q, clear: each call ends before the next begins', async () => {
    const { api, client } = sdk(side);
    const log = [];
    api.setProvider(new ScriptedProvider('P', { log })).setProvider(new ScriptedProvider('Q', { log }));
    const cleared = watch(api.clearProvider());
    await pass(39);
    expect(cleared.state).toBe('pending');
    await pass(1);
    expect(log).toEqual(['P start', 'P close', 'Q start', 'Q close'].flatMap((call) => [call, `${call} done`]));
    expect([cleared.state, client.providerStatus]).toEqual(['resolved', 'NOT_READY']);
  });

  it('a, b, c in one tick: the provider sees a and c, and the caller of b settles with c', async () => {
    const P = new ScriptedProvider();
    const { api, served } = await started(P, side);
    api.setContext(user('a'));
    const b = api.updateContext(user('b')).then(async (result) => [result, await served()]);
    api.setContext(user('c'));
    await pass(20);
    expect(P.began).toEqual(['P change a', 'P change c']);
    expect(await b).toEqual([{ status: 'completed', superseded: true }, 'c']);
  });

  it('set P, a, b, set Q, c: nothing coalesces across the handover', async () => {
    const { api, served } = sdk(side);
    const P = new ScriptedProvider('P');
    api.setProvider(P);
    api.setContext(user('a'));
    api.setContext(user('b'));
    api.setProvider(new ScriptedProvider('Q', { log: P.log }));
    api.setContext(user('c'));
    await pass(50);
    expect(P.began).toEqual(['P start', 'P change b', 'P close', 'Q start b', 'Q change c']);
    expect(await served()).toBe('c');
  });

  it('a takes 120 ms, then b takes 10 ms: it ends on b', async () => {
    const { api, served } = await started(new ScriptedProvider('P', { change: { a: 120 } }), side);
    api.setContext(user('a'));
    api.setContext(user('b'));
    await pass(500);
    expect(await served()).toBe('b');
  });

  it('a is set during a slow start: it ends on a', async () => {
    const { api, served } = sdk(side);
    api.setProvider(new ScriptedProvider('P', { start: 120 }));
    api.setContext(user('a'));
    await pass(500);
    expect(await served()).toBe('a');
  });

  it('an equal context is delivered', async () => {
    const P = new ScriptedProvider();
    const { api } = await started(P, side);
    api.setContext(user('a'));
    await pass(10);
    api.setContext(user('a'));
    expect(P.began).toEqual(['P change a', 'P change a']);
  });

  it('close() while P is starting: P ends up closed and NOT_READY', async () => {
    const { api, client, events } = sdk(side);
    const P = new ScriptedProvider('P', { start: 100 });
    api.setProvider(P).close();
    await pass(500);
    expect(P.log).toEqual(['P start', 'P start done', 'P close', 'P close done']);
    expect([client.providerStatus, events]).toEqual(['NOT_READY', []]);
  });

  it('clearProviders() not awaited, then set Q: Q stays', async () => {
    const { api, client } = await started(new ScriptedProvider(), side);
    const Q = new ScriptedProvider('Q');
    api.clearProviders();
    api.setProvider(Q);
    await pass(500);
    expect(api.getProvider()).toBe(Q);
    expect([client.providerStatus, Q.began]).toEqual(['READY', ['Q start']]);
  });

  it('every method of P hangs: Q is READY after the patience, and P was told to close', async () => {
    const { api, client } = sdk(side);
    const P = new ScriptedProvider('P', { start: HANG, change: HANG, close: HANG });
    const first = watch(api.setProviderAndWait(P));
    const a = watch(api.updateContext(user('a')));
    api.setProvider(new ScriptedProvider('Q'));
    await pass(999);
    expect(client.providerStatus).toBe('NOT_READY');
    await pass(11);
    expect([client.providerStatus, P.log]).toEqual(['READY', ['P start', 'P close']]);
    expect(a.value).toMatchObject({ status: 'cancelled' });
    expect(first).toMatchObject({ state: 'rejected', value: { code: 'cancelled' } });
  });

  it('a takes 2 s, then b takes 10 ms: b settles after the patience, and is restored after a lands', async () => {
    const P = new ScriptedProvider('P', { change: { a: 2000 } });
    const { api, served } = await started(P, side);
    api.setContext(user('a'));
    const b = watch(api.updateContext(user('b')));
    await pass(1010);
    expect([b.state, await served()]).toEqual(['resolved', 'b']);
    await pass(1000);
    expect(await served()).toBe('b');
    expect(P.calls.at(-1)).toEqual(['change', user('a'), user('b')]);
  });

  it('a start that takes longer than the timeout: the wait rejects, ERROR, then READY', async () => {
    const { api, client, events } = sdk(side);
    const wait = watch(api.configure({ timeout: 100 }).setProviderAndWait(new ScriptedProvider('P', { start: 400 })));
    await pass(100);
    expect(wait).toMatchObject({ state: 'rejected', value: { code: 'timeout' } });
    expect(client.providerStatus).toBe('ERROR');
    await pass(300);
    expect([client.providerStatus, events]).toEqual(['READY', ['ERROR', 'READY']]);
  });

  it('one slow P on two domains: one start, one change, one close', async () => {
    const { api } = sdk(side);
    const P = new ScriptedProvider('P', { start: 100 });
    const statuses = () => ['x', 'y'].map((domain) => api.getClient(domain).providerStatus);
    api.setProvider('x', P).setProvider('y', P);
    await pass(99);
    expect(statuses()).toEqual(['NOT_READY', 'NOT_READY']);
    await pass(1);
    expect(statuses()).toEqual(['READY', 'READY']);
    api.setContext(user('a'));
    api.close();
    await pass(100);
    expect(P.began).toEqual(['P start', 'P change a', 'P close']);
  });

  it('P emits READY inside initialize: handlers run once', async () => {
    const { api, events } = sdk(side);
    api.setProvider(new ScriptedProvider('P', { start: async ({ provider }) => provider.emit('READY') }));
    await pass(10);
    expect(events).toEqual(['READY']);
  });

  it('the caller changes a nested field after setContext: no effect', async () => {
    const P = new ScriptedProvider();
    const { api, client } = await started(P, side);
    const context = { plan: { tier: 'free' } };
    api.setContext(context);
    context.plan.tier = 'pro';
    const seen = [api.getContext(), P.calls[0][2], await client.getObjectValue('context', {})];
    expect(seen).toEqual(Array(3).fill({ plan: { tier: 'free' } }));
  });

  it('a boolean is asked for and a string comes back: the default, TYPE_MISMATCH', async () => {
    const P = Object.assign(new ScriptedProvider(), { resolveBooleanEvaluation: () => ({ value: 'true' }) });
    const { client } = await started(P, side);
    expect(await client.getBooleanValue('flag', false)).toBe(false);
    expect(await client.getBooleanDetails('flag', false)).toMatchObject({ value: false, errorCode: 'TYPE_MISMATCH' });
  });
});

describe('status on the web', () => {
  it('a takes 10 ms and b 300 ms: RECONCILING at 80 ms', async () => {
    const { api, client, events } = await started(new ScriptedProvider('P', { change: { b: 300 } }));
    api.setContext(user('a'));
    api.setContext(user('b'));
    await pass(80);
    expect(client.providerStatus).toBe('RECONCILING');
    await pass(300);
    expect(events).toEqual(['RECONCILING', 'CONTEXT_CHANGED']);
  });

  it('the change to a throws synchronously, then b: READY, one CONTEXT_CHANGED', async () => {
    const a = () => {
      throw new Error('boom');
    };
    const { api, client, events, served } = await started(new ScriptedProvider('P', { change: { a } }));
    api.setContext(user('a'));
    api.setContext(user('b'));
    await pass(10);
    expect([served(), client.providerStatus]).toEqual(['b', 'READY']);
    expect(events).toEqual(['ERROR', 'RECONCILING', 'CONTEXT_CHANGED']);
  });

  it('P emits ERROR during a change, then resolves: ERROR', async () => {
    const change = async ({ provider, load }) => {
      await load(5);
      provider.emit('ERROR', { message: 'HTTP 500' });
    };
    const { api, client, events } = await started(new ScriptedProvider('P', { change }));
    const update = watch(api.updateContext(user('a')));
    await pass(10);
    expect([client.providerStatus, events]).toEqual(['ERROR', ['RECONCILING', 'ERROR']]);
    expect(update.value).toMatchObject({ status: 'failed', error: { message: 'HTTP 500' } });
  });

  it("a multi-provider's second child fails to start: close reaches the first", async () => {
    const { api } = sdk();
    const children = [new ScriptedProvider('P'), new ScriptedProvider('Q', { start: failAfter(5) })];
    api.setProvider(new MultiProvider(children.map((provider) => ({ provider }))));
    await pass(10);
    api.close();
    await pass(10);
    expect(children[0].log).toEqual(['P start', 'P start done', 'P close', 'P close done']);
  });
});
