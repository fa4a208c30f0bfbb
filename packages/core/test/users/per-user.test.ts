import { perUser } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { failAfter, HANG, sleep, user } from '../support/scripted-provider';
import { pass, sdk, useFakeTime, watch } from '../support/sdk';
import { crediting, service, signedIn } from './support';

useFakeTime();

/** `perUser` over instances that are named for their user, and start as `starts` says. */
function family(starts = {}, script = {}) {
  const [log, instances] = [[], []];
  const provider = perUser(({ targetingKey = 'nobody' }) => {
    instances.push(crediting(targetingKey.toUpperCase(), { start: starts[targetingKey] ?? 10, log, ...script }));
    return instances.at(-1);
  });
  const closes = () => instances.map(({ calls }) => calls.filter(([method]) => method === 'close').length);
  return { provider, log, instances, closes };
}

describe('a switch', () => {
  it('waits for no earlier one, and never shows the user in between', async () => {
    const { provider, closes } = family({ b: 1500, c: 100 });
    const { api, served, events } = await signedIn(provider);
    api.setContext(user('b'));
    await pass(50);
    api.setContext(user('c'));
    await pass(99);
    expect(served()).toBe('a');
    await pass(1);
    expect([served(), events]).toEqual(['c', ['RECONCILING', 'CONTEXT_CHANGED']]);
    await pass(2000);
    expect([served(), closes()]).toEqual(['c', [1, 1, 0]]);
  });

  it('does not wait for a first start that hangs', async () => {
    const { provider, closes } = family({ a: HANG });
    const { api, served, events } = sdk();
    const started = watch(api.setProviderAndWait(provider, user('a')));
    api.setContext(user('b'));
    await pass(10);
    expect([served(), started.state, events]).toEqual(['b', 'resolved', ['RECONCILING', 'READY', 'CONTEXT_CHANGED']]);
    await vi.runAllTimersAsync();
    expect(closes()).toEqual([1, 0]);
  });

  it('lets the first start finish for an event that waits for it, within the patience', async () => {
    const outcomes = [];
    for (const a of [20, HANG]) {
      const { provider, log } = family({ a });
      const { api, client, served } = sdk();
      api.setProvider(provider, user('a'));
      client.track('opened');
      api.setContext(user('b'));
      await pass(1010);
      outcomes.push([served(), log.filter((line) => line.includes('opened'))]);
    }
    expect(outcomes).toEqual([
      ['b', ['A opened for a']],
      ['b', []],
    ]);
  });

  it('is not started anew by changes that keep its user', async () => {
    const { provider, instances } = family({ b: 100 });
    const { api, served } = await signedIn(provider);
    for (const page of [1, 2, 3, 4]) {
      api.setContext({ ...user('b'), page });
      await pass(30);
    }
    expect([served(), instances.length]).toEqual(['b', 2]);
    expect(instances[1].calls.map(([method]) => method)).toEqual(['start', 'change']);
    expect(instances[1].calls[1][2]).toEqual({ ...user('b'), page: 4 });
  });

  it('hides an instance whose start failed, when it comes before the retry', async () => {
    const halfLoaded = (call) => call.load(10).then(failAfter(0));
    const { provider } = family({ a: halfLoaded });
    const { api, served } = sdk();
    api.configure({ previousUser: 'never', retry: () => 100 }).setProvider(provider, user('a'));
    await pass(50);
    expect(served()).toBe('default');
    api.setContext(user('b'));
    await pass(5);
    expect(served()).toBe('default');
    await pass(5);
    expect(served()).toBe('b');
  });

  it('back to the serving user keeps that instance', async () => {
    const { provider, instances } = family();
    const { api, served } = await signedIn(provider, { previousUser: 'never' });
    api.setContext(user('b'));
    expect(served()).toBe('default');
    api.setContext(user('a'));
    await pass(50);
    expect([served(), instances.length]).toEqual(['a', 2]);
  });

  it('shows nobody else, at whichever microtask of the takeover the user switches back', async () => {
    for (let hops = 0; hops < 15; hops++) {
      let finish;
      const b = ({ provider }) =>
        new Promise((resolve) => (finish = () => resolve(Object.assign(provider, { holds: 'b' }))));
      const { provider, closes } = family({ b });
      const { api, served } = await signedIn(provider, { previousUser: 'never' });
      api.setContext(user('b'));
      finish();
      for (let hop = 0; hop < hops; hop++) await undefined;
      api.setContext(user('a'));
      expect(['a', 'default']).toContain(served());
      await pass(50);
      expect([served(), closes().filter((count) => !count).length]).toEqual(['a', 1]);
    }
  });

  it.each([
    ['rejects', (remote) => remote.step],
    ['emits ERROR and resolves', (remote) => (call) => remote.step(call).catch(() => call.provider.emit('ERROR'))],
  ])('whose instance %s is gated, and then delivered to a new one', async (_, stepOf) => {
    const remote = service();
    const { provider, closes } = family({ b: stepOf(remote) });
    const { api, client, served } = await signedIn(provider);
    api.setContext(user('b'));
    await pass(10);
    expect([served(), client.providerStatus]).toEqual(['default', 'ERROR']);
    remote.down = false;
    await pass(1050);
    expect([served(), client.providerStatus, closes()]).toEqual(['b', 'READY', [1, 1, 0]]);
  });

  it('whose instance fails in silence serves no one else', async () => {
    const { api, served } = await signedIn(family({ b: () => sleep(10) }).provider);
    api.setContext(user('b'));
    await pass(10);
    expect(served()).toBe('nobody');
  });
});

describe('the serving instance', () => {
  it('gets changes within the identity, tracking events and hooks', async () => {
    const { provider, instances, log } = family();
    const { api, client, served } = await signedIn(provider);
    api.setContext(user('b'));
    client.track('x');
    await pass(50);
    instances[1].hooks = [{ after: vi.fn() }];
    api.setContext({ ...user('b'), plan: 'pro' });
    served();
    expect(instances[1].calls.at(-1)).toEqual(['change', user('b'), { ...user('b'), plan: 'pro' }]);
    expect([log.includes('B x for b'), instances[1].hooks[0].after.mock.calls.length]).toEqual([true, 1]);
  });

  it('is the only one that is heard', async () => {
    const { provider, instances } = family();
    const { api, events } = await signedIn(provider);
    await Promise.all([api.setContext(user('b')), provider.prefetch(user('c')), pass(10)]);
    events.length = 0;
    for (const [index, event] of ['ERROR', 'STALE', 'ERROR'].entries()) instances[index].emit(event);
    expect(events).toEqual(['STALE']);
  });

  it('may recover by itself from a failed first start', async () => {
    const { provider, instances } = family({ a: failAfter(5) });
    const { client } = await signedIn(provider);
    expect(client.providerStatus).toBe('ERROR');
    instances[0].emit('READY');
    expect(client.providerStatus).toBe('READY');
  });
});

describe('prefetch', () => {
  it('makes the switch wait for nothing', async () => {
    const { provider, instances } = family({ b: 500 });
    const { api, served } = await signedIn(provider);
    provider.prefetch(user('b'));
    await pass(500);
    expect(served()).toBe('a');
    await api.setContext(user('b'));
    expect([served(), instances.length]).toEqual(['b', 2]);
  });

  it('brings the instance the fields that the prefetch lacked', async () => {
    const { provider, instances } = family();
    const { api } = await signedIn(provider);
    provider.prefetch(user('b'));
    api.setContext({ ...user('b'), plan: 'pro' });
    await pass(20);
    expect(instances[1].calls.at(-1)).toEqual(['change', user('b'), { ...user('b'), plan: 'pro' }]);
  });

  it('keeps only the newest, and none for a user who has one', async () => {
    const { provider, closes } = family();
    await signedIn(provider);
    for (const name of 'bcca') provider.prefetch(user(name));
    await pass(50);
    expect(closes()).toEqual([0, 1, 0]);
  });

  it('starts nothing from a close until the provider is set again', async () => {
    const { provider, closes } = family();
    const { api } = await signedIn(provider);
    await Promise.all([api.close(), pass(10)]);
    await Promise.all([provider.prefetch(user('b')), pass(10)]);
    expect(closes()).toEqual([1]);
    api.setProvider(provider);
    await pass(10);
    await Promise.all([provider.prefetch(user('b')), pass(10)]);
    expect(closes()).toEqual([1, 0, 0]);
  });

  it('rejects when the instance fails, and leaves the switch to make another', async () => {
    const remote = service();
    const { provider } = family({ b: remote.step });
    const { api, served } = await signedIn(provider);
    const prefetched = watch(provider.prefetch(user('b')));
    await pass(10);
    remote.down = false;
    api.setContext(user('b'));
    await pass(10);
    expect([prefetched.value.message, served()]).toEqual(['down', 'b']);
  });
});

it('closes every instance exactly once, though a start lands after the close', async () => {
  const { provider, closes } = family({ b: 5000 });
  const { api } = await signedIn(provider);
  api.setContext(user('b'));
  provider.prefetch(user('c'));
  const closed = watch(api.close());
  await pass(1100);
  expect(closed.state).toBe('resolved');
  await vi.runAllTimersAsync();
  expect(closes()).toEqual([1, 1, 1]);
});

describe('a bad factory', () => {
  it.each([
    ['throws', () => JSON.parse('{'), 'The factory of perUser threw'],
    ['returns an instance again', (first) => first, 'returned an instance that it has returned before'],
    ['returns a promise', async () => crediting(), "Expected the result of perUser's factory to be a web provider"],
  ])('that %s fails that change, and the next one works', async (_, make, message) => {
    const first = crediting();
    const makers = { a: () => first, b: make, c: () => crediting() };
    const { api, served } = await signedIn(perUser(({ targetingKey }) => makers[targetingKey](first)));
    const { status, error } = await api.updateContext(user('b'));
    expect([status, error.message, served()]).toEqual(['failed', expect.stringContaining(message), 'default']);
    api.setContext(user('c'));
    await pass(10);
    expect(served()).toBe('c');
  });

  it('that is no function is refused', () => {
    expect(() => perUser(crediting())).toThrow('Expected factory to be a function, got an object.');
  });
});
