import { backoff, ProviderFatalError } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { failAfter, HANG, ScriptedProvider, sleep, user } from '../support/scripted-provider';
import { pass, SIDES, sdk, started, useFakeTime, watch } from '../support/sdk';

useFakeTime();

describe('patience', () => {
  it('counts from the start of the superseded change, whose caller settles with the winner', async () => {
    const P = new ScriptedProvider('P', { change: { a: HANG } });
    const { api } = await started(P);
    const a = watch(api.updateContext(user('a')));
    await pass(700);
    api.setContext(user('b'));
    await pass(299);
    expect(P.began).toEqual(['P change a']);
    await pass(11);
    expect([P.holds, a.value, vi.getTimerCount()]).toEqual(['b', { status: 'completed', superseded: true }, 0]);
  });

  it('does not apply to a change that nothing has superseded', async () => {
    const { api, served } = await started(new ScriptedProvider('P', { change: 5000 }));
    const flags = api.setContext(user('a')).then(served);
    await pass(5000);
    expect(await flags).toBe('a');
  });

  it('starts for a replaced provider only once it is first in line', async () => {
    const { api, client } = sdk();
    const hanging = { start: HANG, close: HANG, log: [] };
    api.setProvider(new ScriptedProvider('P', hanging)).setProvider(new ScriptedProvider('Q', hanging));
    api.setProvider(new ScriptedProvider('R'));
    await pass(1999);
    expect(hanging.log).toEqual(['P start', 'P close', 'Q start']);
    await pass(11);
    expect([hanging.log.at(-1), client.providerStatus, vi.getTimerCount()]).toEqual(['Q close', 'READY', 0]);
  });

  it('bounds clearProvider in total, however the time is spent', async () => {
    const { api } = await started(new ScriptedProvider('P', { change: 800, close: 800 }));
    api.setContext(user('a'));
    const cleared = watch(api.clearProvider());
    await pass(999);
    expect(cleared.state).toBe('pending');
    await pass(1);
    expect(cleared.state).toBe('resolved');
  });

  it('never waits at 0', async () => {
    const P = new ScriptedProvider('P', { change: HANG, close: HANG });
    const { api } = await started(P, 'web', { patience: 0 });
    api.setContext(user('a'));
    api.setContext(user('b'));
    api.setProvider(new ScriptedProvider('Q', { log: P.log }));
    expect(P.log).toEqual(['P change a', 'P change b', 'P close', 'Q start b']);
  });

  it('closes the old provider first at 0, also when its own READY handler replaces it', async () => {
    const { api, client } = sdk();
    const P = new ScriptedProvider('P');
    const Q = new ScriptedProvider('Q', { log: P.log });
    client.addHandler('PROVIDER_READY', () => api.setProvider(Q));
    api.configure({ patience: 0 }).setProvider(P);
    await pass(10);
    expect(P.began).toEqual(['P start', 'P close', 'Q start']);
  });

  it('is strictly serial at Infinity', async () => {
    const P = new ScriptedProvider('P', { change: 9000, close: 9000 });
    const { api } = await started(P, 'web', { patience: Number.POSITIVE_INFINITY });
    api.setContext(user('a'));
    api.setContext(user('b'));
    api.setProvider(new ScriptedProvider('Q', { log: P.log }));
    await pass(30_000);
    expect(P.log).toEqual(
      ['P change a', 'P change b', 'P close', 'Q start b'].flatMap((call) => [call, `${call} done`]),
    );
  });
});

describe('timeout', () => {
  it.each([
    ['web', 15_000],
    ['server', 60_000],
  ])('on the %s is %i ms', async (side, timeout) => {
    const { api, client } = sdk(side);
    api.setProvider(new ScriptedProvider('P', { start: HANG }));
    await pass(timeout - 1);
    expect(client.providerStatus).toBe('NOT_READY');
    await pass(1);
    expect([client.providerStatus, vi.getTimerCount()]).toEqual(['ERROR', 0]);
  });

  it('moves on to a waiting change, which recovers the provider', async () => {
    const { api, events, served } = sdk();
    api.configure({ timeout: 100 }).setProvider(new ScriptedProvider('P', { start: HANG }));
    api.setContext(user('a'));
    await pass(110);
    expect([served(), events]).toEqual(['a', ['ERROR', 'RECONCILING', 'READY', 'CONTEXT_CHANGED']]);
  });

  it.each(SIDES)('makes a late start READY on the %s, though the context has changed since', async (side) => {
    const { api, client, served } = sdk(side);
    api.configure({ timeout: 100 }).setProvider(new ScriptedProvider('P', { start: 400 }));
    api.setContext(user('a'));
    await pass(410);
    expect([client.providerStatus, await served()]).toEqual(['READY', 'a']);
  });

  it('makes a change that succeeds late READY', async () => {
    const { api, client, events } = await started(new ScriptedProvider('P', { change: 400 }), 'web', { timeout: 100 });
    const update = watch(api.updateContext(user('a')));
    await pass(400);
    expect(update.value).toMatchObject({ status: 'timeout', error: { name: 'TimeoutError' } });
    expect([client.providerStatus, events]).toEqual(['READY', ['RECONCILING', 'ERROR', 'CONTEXT_CHANGED']]);
  });

  it('does not let a late success hide the failure of a change that its READY handler makes', async () => {
    const { api, client } = sdk();
    const P = new ScriptedProvider('P', { start: failAfter(1), change: { a: 400, b: () => JSON.parse('{') } });
    client.addHandler('PROVIDER_READY', () => api.setContext(user('b')));
    api.configure({ timeout: 100 }).setProvider(P).setContext(user('a'));
    await pass(500);
    expect([P.began.at(-1), client.providerStatus]).toEqual(['P change b', 'ERROR']);
  });

  it('does not make a late success READY that holds an outdated context', async () => {
    const { api, client } = await started(new ScriptedProvider('P', { change: { a: 400, b: HANG } }), 'web', {
      timeout: 100,
    });
    api.setContext(user('a'));
    api.setContext(user('b'));
    await pass(500);
    expect(client.providerStatus).toBe('ERROR');
  });

  it('ends the deadlock of a provider that awaits its own queue', async () => {
    const { api, client } = sdk();
    const P = new ScriptedProvider('P', { start: () => api.setContext(user('a')) });
    const wait = watch(api.setProviderAndWait(P));
    await pass(15_010);
    expect(wait.value).toMatchObject({ code: 'timeout' });
    await pass(10);
    expect([client.providerStatus, P.holds]).toEqual(['READY', 'a']);
  });
});

describe('repair', () => {
  it('is not needed for a call that lands before the newer one', async () => {
    const P = new ScriptedProvider('P', { change: { a: 1500, b: 1000 } });
    const { api } = await started(P);
    api.setContext(user('a'));
    api.setContext(user('b'));
    await pass(5000);
    expect([P.began, P.holds]).toEqual([['P change a', 'P change b'], 'b']);
  });

  it('waits for a running call, however long that takes', async () => {
    const P = new ScriptedProvider('P', { change: { a: 2000, c: 3000 } });
    const { api } = await started(P);
    api.setContext(user('a'));
    api.setContext(user('b'));
    await pass(1500);
    api.setContext(user('c'));
    await pass(2999);
    expect(P.began).toEqual(['P change a', 'P change b', 'P change c']);
    await pass(1);
    expect(P.calls.at(-1)).toEqual(['change', user('a'), user('c')]);
  });

  it('undoes a call from before the provider was closed and set again', async () => {
    const P = new ScriptedProvider('P', { change: { a: 3000 } });
    const { api, served } = await started(P);
    api.setContext(user('a'));
    api.clearProvider();
    api.setProvider(P, user('b'));
    await pass(3010);
    expect([P.began, served()]).toEqual([['P change a', 'P close', 'P start b', 'P change b'], 'b']);
  });

  it.each([
    ['closes a provider again whose start succeeds after its close', 3000, ['P start', 'P close', 'P close']],
    ['does not close it again if that start fails', failAfter(3000), ['P start', 'P close']],
  ])('%s', async (_, start, expected) => {
    const { api } = sdk();
    const P = new ScriptedProvider('P', { start });
    api.setProvider(P).clearProvider();
    await pass(5000);
    expect(P.began).toEqual(expected);
  });

  it('does not close a provider again that has been set again', async () => {
    const { api, client } = sdk();
    const P = new ScriptedProvider('P', { start: 3000 });
    api.setProvider(P).clearProvider();
    api.setProvider(P);
    await pass(5000);
    expect([P.began, client.providerStatus]).toEqual([['P start', 'P close', 'P start'], 'READY']);
  });
});

describe.each(SIDES)('abortable providers on the %s', (side) => {
  it('get a signal, and others exactly the official arguments', async () => {
    const { api } = sdk(side);
    const [P, Q] = [new ScriptedProvider('P', { abortable: true }), new ScriptedProvider('Q')];
    api.setProvider('x', P).setProvider('y', Q).setContext(user('a'));
    api.whenIdle().then(() => api.close());
    await pass(50);
    const options = { signal: expect.any(AbortSignal) };
    expect(P.calls).toEqual([['start', {}, 'x', options], ['change', {}, user('a'), options], ['close']]);
    expect(Q.calls).toStrictEqual([['start', {}, 'y'], ['change', {}, user('a')], ['close']]);
  });

  it('drop a superseded change at once, which is no failure', async () => {
    const P = new ScriptedProvider('P', { abortable: true, change: { a: HANG } });
    const { api, events, logger } = await started(P, side);
    const a = watch(api.updateContext(user('a')));
    api.setContext(user('b'));
    await pass(10);
    expect([P.holds, a.value]).toEqual(['b', { status: 'completed', superseded: true }]);
    expect([events.includes('ERROR'), logger.error.mock.calls]).toEqual([false, []]);
  });

  it('stop starting as soon as they are replaced', async () => {
    const { api, client, logger } = sdk(side);
    const wait = watch(api.setProviderAndWait(new ScriptedProvider('P', { abortable: true, start: HANG })));
    api.setProvider(new ScriptedProvider('Q'));
    await pass(20);
    expect([client.providerStatus, wait.value.code, logger.error.mock.calls]).toEqual(['READY', 'cancelled', []]);
  });

  it('are not READY for a timed-out call that resolves because it was aborted', async () => {
    const { api, client } = sdk(side);
    const start = ({ load }) => load(HANG).catch(() => {});
    api.configure({ timeout: 100 }).setProvider(new ScriptedProvider('P', { abortable: true, start }));
    await pass(200);
    expect(client.providerStatus).toBe('ERROR');
  });
});

describe('retry', () => {
  const flaky = (failures: number, error?: Error) => {
    const step = vi.fn(({ load }) => load(10));
    for (let failure = 0; failure < failures; failure++) step.mockImplementationOnce(failAfter(1, error));
    return step;
  };

  it('is off by default', async () => {
    const start = flaky(1);
    const { client } = await started(new ScriptedProvider('P', { start }));
    await pass(60_000);
    expect([client.providerStatus, start.mock.calls.length]).toEqual(['ERROR', 1]);
  });

  it('tries a start and a change again, with no ERROR in between', async () => {
    const { api, events, served } = sdk();
    api.configure({ retry: backoff() }).setProvider(new ScriptedProvider('P', { start: flaky(2), change: flaky(2) }));
    await pass(1000);
    api.setContext(user('a'));
    await pass(1000);
    expect([served(), events]).toEqual(['a', ['READY', 'RECONCILING', 'CONTEXT_CHANGED']]);
  });

  it('gives way to a context that the retried call itself sets', async () => {
    const a = vi.fn(() => api.setContext(user('b')).then(() => sleep(HANG))).mockImplementationOnce(failAfter(1));
    const P = new ScriptedProvider('P', { change: { a } });
    const { api } = await started(P, 'web', { patience: 20, retry: () => 50 });
    api.setContext(user('a'));
    await pass(61);
    expect(P.holds).toBe('b');
  });

  it('leaves a fatal error alone', async () => {
    const start = flaky(1, new ProviderFatalError('bad key'));
    const { client } = await started(new ScriptedProvider('P', { start }), 'web', { retry: () => 1 });
    expect([client.providerStatus, start.mock.calls.length]).toEqual(['FATAL', 1]);
  });

  it.each([
    ['a newer context', (api) => api.setContext(user('b')), 'P change b'],
    ['a close', (api) => api.close(), 'P close'],
  ])('ends at once with %s', async (_, interrupt, next) => {
    const P = new ScriptedProvider('P', { change: { a: failAfter(1) } });
    const { api } = await started(P, 'web', { retry: () => 500 });
    api.setContext(user('a'));
    sleep(50).then(() => interrupt(api));
    await pass(60);
    expect([P.began, vi.getTimerCount()]).toEqual([['P change a', next], 0]);
  });
});
