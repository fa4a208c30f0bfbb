import { ProviderFatalError } from '@halyard/web';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { failAfter, ScriptedProvider, sleep, user } from '../support/scripted-provider';
import { pass, useFakeTime, watch } from '../support/sdk';
import { service, signedIn } from './support';

useFakeTime();
afterEach(() => void vi.unstubAllGlobals());

/** The switch from a to b has just failed. */
async function failedSwitch(configuration = {}) {
  const remote = service();
  const P = new ScriptedProvider('P', { change: (call) => remote.step(call) });
  const setup = await signedIn(P, configuration);
  setup.api.setContext(user('b'));
  await pass(10);
  setup.events.length = P.calls.length = 0;
  setup.logger.error.mockClear();
  return { ...setup, P, remote };
}

describe('a failed switch', () => {
  it('recovers with no call from the application, as (last confirmed, newest)', async () => {
    const { P, remote, client, served, events } = await failedSwitch();
    await pass(1500);
    remote.down = false;
    await pass(1600);
    expect([served(), client.providerStatus, events]).toEqual(['b', 'READY', ['CONTEXT_CHANGED']]);
    expect(P.calls).toEqual(Array(2).fill(['change', user('a'), user('b')]));
    expect(vi.getTimerCount()).toBe(0);
  });

  it('is tried six times, after 1 to 32 s, and in silence', async () => {
    const { api, client, events, logger } = await failedSwitch();
    const waits = [];
    let ended = Date.now();
    api.onOperation(({ phase, redelivery }) => {
      if (phase === 'started' && redelivery) waits.push(Date.now() - ended);
      ended = phase === 'ended' ? Date.now() : ended;
    });
    await vi.runAllTimersAsync();
    expect(waits).toEqual([1000, 2000, 4000, 8000, 16_000, 32_000]);
    expect([client.providerStatus, events, logger.error.mock.calls]).toEqual(['ERROR', [], []]);
  });

  it("keeps the provider's own report of a failed try to itself", async () => {
    const { remote, events, served } = await failedSwitch();
    remote.step = ({ provider }) => sleep(5).then(() => provider.emit('ERROR'));
    await pass(10_000);
    expect([served(), events]).toEqual(['default', []]);
  });

  it('does not hold up whenIdle', async () => {
    const { api } = await failedSwitch();
    const idle = watch(api.whenIdle());
    await pass(0);
    expect(idle.state).toBe('resolved');
  });

  it("gives the application's own retry the previous user as the old context", async () => {
    const { api, P } = await failedSwitch();
    api.setContext(user('b'));
    expect(P.calls).toEqual([['change', user('a'), user('b')]]);
  });

  it("is not tried again with 'always'", async () => {
    await failedSwitch({ previousUser: 'always' });
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each([
    ['a close', ({ api }) => api.close(), [['close']]],
    [
      'a newer context',
      ({ api, remote }) => Object.assign(remote, { down: false }) && api.setContext(user('c')),
      [['change', user('b'), user('c')]],
    ],
    [
      'FATAL',
      ({ remote }) => Object.assign(remote, { step: failAfter(5, new ProviderFatalError('gone')) }),
      [['change', user('a'), user('b')]],
    ],
  ])('is tried no more after %s', async (_, stop, calls) => {
    const setup = await failedSwitch();
    stop(setup);
    await vi.runAllTimersAsync();
    setup.P.emit('CONFIGURATION_CHANGED');
    expect(setup.P.calls).toEqual(calls);
  });
});

describe('a sign of life', () => {
  it.each(['READY', 'CONFIGURATION_CHANGED'])(
    'such as %s brings a try at once, and proves nothing itself',
    async (event) => {
      const { P, remote, served } = await failedSwitch();
      await vi.runAllTimersAsync();
      remote.down = false;
      P.emit(event);
      expect(served()).toBe('default');
      await pass(10);
      expect(served()).toBe('b');
    },
  );

  it('brings at most one try a second, and the last one is not lost', async () => {
    const { P } = await failedSwitch();
    await vi.runAllTimersAsync();
    P.calls.length = 0;
    for (let count = 0; count < 9; count++) {
      P.emit('CONFIGURATION_CHANGED');
      await pass(100);
    }
    expect(P.calls.length).toBe(1);
    await vi.runAllTimersAsync();
    expect(P.calls.length).toBe(2);
  });

  it.each([
    ['comes online', 'window', 'online'],
    ['comes into view', 'document', 'visibilitychange'],
  ])('is a page that %s, which is listened to only meanwhile', async (_, name, type) => {
    const target = new EventTarget();
    const removed = vi.spyOn(target, 'removeEventListener');
    vi.stubGlobal(name, target);
    const { remote, served } = await failedSwitch();
    remote.down = false;
    target.dispatchEvent(new Event(type));
    await pass(10);
    expect([served(), removed.mock.calls.length]).toEqual(['b', 1]);
  });
});

it("takes up a switch that failed under 'always' when the mode changes", async () => {
  const remote = service();
  const { api, served } = await signedIn(new ScriptedProvider('P', { change: remote.step }), {
    previousUser: 'always',
  });
  api.setContext(user('b'));
  await pass(10);
  api.configure({ previousUser: 'never' });
  await pass(10);
  remote.down = false;
  await pass(1010);
  expect(served()).toBe('b');
});
