import { backoff, MultiProvider, ProviderFatalError } from '@halyard/web';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { PACKAGES, throwing } from '../spec/fixtures';
import { failAfter, HANG, ScriptedProvider, user } from '../support/scripted-provider';
import { pass, SIDES, sdk, started, useFakeTime, watch } from '../support/sdk';

useFakeTime();

/** A multi-provider over two scripted children, A and B. */
function family(side: 'web' | 'server', scriptOfA = {}, scriptOfB = {}) {
  const a = new ScriptedProvider('A', scriptOfA);
  const b = new ScriptedProvider('B', scriptOfB);
  return { a, b, multi: new PACKAGES[side].MultiProvider([{ provider: a }, { provider: b }]) };
}

async function running(side: 'web' | 'server', scriptOfA = {}, scriptOfB = {}, configuration = {}) {
  const { a, b, multi } = family(side, scriptOfA, scriptOfB);
  const setup = await started(multi, side, configuration);
  a.log.length = b.log.length = 0;
  return { ...setup, a, b, multi };
}

/** A step that fails the first time, and then takes 10 ms. */
const failingOnce = () => vi.fn(({ load }) => load(10)).mockImplementationOnce(failAfter(10));

describe.each(SIDES)('starting and closing (%s)', (side) => {
  it('starts the children side by side, with the context and the domain, and is READY once', async () => {
    const { api } = sdk(side);
    const { a, b, multi } = family(
      side,
      { start: 30 },
      { start: ({ provider, load }) => load(20).then(() => provider.emit('READY')) },
    );
    const ready = vi.fn();
    api.addHandler('PROVIDER_READY', ready);
    api.setContext(user('a'));
    api.setProvider('shop', multi);
    expect([...a.calls, ...b.calls]).toEqual([
      ['start', user('a'), 'shop'],
      ['start', user('a'), 'shop'],
    ]);
    await pass(29);
    expect(api.getClient('shop').providerStatus).toBe('NOT_READY');
    await pass(1);
    expect(ready).toHaveBeenCalledOnce();
  });

  it.each([
    ['rejects', failAfter(5)],
    ['throws', throwing()],
  ])('serves from, and closes, the other child when one %s in its start', async (_, start) => {
    const { api, client, events } = sdk(side);
    const a = new ScriptedProvider('A', { start });
    const b = new ScriptedProvider('B');
    a.resolveStringEvaluation = throwing();
    const { MultiProvider, FirstSuccessfulStrategy } = PACKAGES[side];
    const multi = new MultiProvider([{ provider: a }, { provider: b }], new FirstSuccessfulStrategy());
    const wait = watch(api.setProviderAndWait(multi));
    await pass(10);
    expect(wait.value).toMatchObject({
      name: 'AggregateError',
      message: 'Provider errors occurred: A: Error: boom',
      originalErrors: [{ source: 'A', error: new Error('boom') }],
    });
    expect(events).toEqual(['ERROR']);
    expect(await client.getStringValue('user', 'default')).toBe('nobody');
    api.close();
    await pass(10);
    expect([a.began, b.began]).toEqual([
      ['A start', 'A close'],
      ['B start', 'B close'],
    ]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('names the child that timed out, and is READY when it starts after all', async () => {
    const { api, client, events } = sdk(side);
    const { multi } = family(side, { start: 400 });
    const wait = watch(api.configure({ timeout: 100 }).setProviderAndWait(multi));
    await pass(100);
    expect(wait.value.message).toMatch(/^Provider errors occurred: A: .*timed out after 100 ms/);
    expect(client.providerStatus).toBe('ERROR');
    await pass(300);
    expect(events).toEqual(['ERROR', 'READY']);
  });

  it("announces a late child's flags while its sibling keeps the status at ERROR", async () => {
    const { api, client, events } = sdk(side);
    api.configure({ timeout: 100 }).setProvider(family(side, { start: 400 }, { start: failAfter(5) }).multi);
    await pass(400);
    expect(events).toEqual(['ERROR', 'CONFIGURATION_CHANGED']);
    expect(client.providerStatus).toBe('ERROR');
  });

  it('starts only the failed child when it is set again', async () => {
    const { api, client, a, b, multi } = await running(side, { start: failingOnce() });
    const wait = watch(api.setProviderAndWait(multi));
    await pass(10);
    expect([wait.state, client.providerStatus, a.began, b.began]).toEqual(['resolved', 'READY', ['A start'], []]);
  });

  it('starts only the failed child when the SDK retries', async () => {
    const { a, b, multi } = family(side, { start: failingOnce() });
    const { api, events } = sdk(side);
    api.configure({ retry: backoff({ retries: 1 }) }).setProvider(multi);
    await pass(10_000);
    expect([a.began, b.began, events]).toEqual([['A start', 'A start'], ['B start'], ['READY']]);
  });

  it('starts every child again after a close, and hears each event once', async () => {
    const { api, events, a, b, multi } = await running(side, { close: 50 }, { start: false });
    api.close();
    api.setProvider(multi);
    await pass(60);
    expect(a.log).toEqual(['A close', 'A close done', 'A start', 'A start done']);
    b.emit('CONFIGURATION_CHANGED');
    expect(events).toEqual(['READY', 'CONFIGURATION_CHANGED']);
  });

  it.each([
    ['rejects', failAfter(5)],
    ['throws', throwing()],
  ])('closes the other child when one %s in its close, and logs that once', async (_, close) => {
    const { api, logger, b } = await running(side, { close });
    const closed = watch(api.close());
    await pass(10);
    expect([closed.state, b.log]).toEqual(['resolved', ['B close', 'B close done']]);
    expect(logger.error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('A: Error: boom'), expect.anything());
  });

  it('makes way within the patience when a child hangs, and closes both', async () => {
    const { api, client } = sdk(side);
    const { a, b, multi } = family(side, { start: HANG, close: HANG });
    api.setProvider(multi);
    api.setProvider(new ScriptedProvider('Q'));
    await pass(20);
    expect(b.log).toContain('B close done');
    await pass(990);
    expect(a.began).toEqual(['A start', 'A close']);
    expect(client.providerStatus).toBe('READY');
  });

  it('closes a child again whose abandoned start succeeds', async () => {
    const { api } = sdk(side);
    const { a, multi } = family(side, { start: 5000 });
    api.setProvider(multi).clearProvider();
    await pass(5010);
    expect(a.began).toEqual(['A start', 'A close', 'A close']);
  });

  it("aborts an abortable child's start when it is cleared, and logs nothing", async () => {
    const { api, logger } = sdk(side);
    const { a, b, multi } = family(side, { start: HANG, abortable: true });
    const cleared = watch(api.setProvider(multi).clearProvider());
    await pass(20);
    expect(a.calls[0][3].signal.aborted).toBe(true);
    expect(b.calls[0]).toEqual(['start', {}, undefined]);
    expect(cleared.state).toBe('resolved');
    expect(logger.error).not.toHaveBeenCalled();
  });

  it('leaves no handler on a closed child', async () => {
    const { api, a } = await running(side);
    expect(a.events.getHandlers('PROVIDER_ERROR')).toHaveLength(1);
    api.clearProvider();
    await pass(10);
    expect(a.events.getHandlers('PROVIDER_ERROR')).toEqual([]);
  });

  it('starts and closes a child once that is listed twice', async () => {
    const provider = new ScriptedProvider();
    const { api } = await started(new PACKAGES[side].MultiProvider([{ provider }, { provider }]), side);
    api.close();
    await pass(10);
    expect(provider.began).toEqual(['P start', 'P close']);
  });

  it("gives the SDK's bounds to the children of a child", async () => {
    const { multi } = family(side, { start: HANG });
    const { api } = sdk(side);
    const outer = new PACKAGES[side].MultiProvider([{ provider: multi, name: 'inner' }]);
    const wait = watch(api.configure({ timeout: 100 }).setProviderAndWait(outer));
    await pass(100);
    expect(wait.value.message).toMatch(/inner: .*A: .*timed out after 100 ms/);
  });

  it('serves one domain only if a child is domain-scoped', () => {
    const { api } = sdk(side);
    const { multi } = family(side, {}, { domainScoped: true });
    api.setProvider('one', multi);
    expect(() => api.setProvider('two', multi)).toThrow('Cannot bind domain-scoped provider');
  });
});

describe.each(SIDES)('the status (%s)', (side) => {
  it("is the worst of the children's, with the payload of the child that has it", async () => {
    const { client, a, b } = await running(side);
    const seen = [];
    for (const event of ['READY', 'STALE', 'ERROR']) {
      client.addHandler(`PROVIDER_${event}`, ({ message }) => seen.push([client.providerStatus, message]));
    }
    seen.length = 0;
    a.emit('STALE', { message: 'A is old' });
    b.emit('ERROR', { message: 'B is down' });
    a.emit('STALE', { message: 'A is older' });
    b.emit('READY', { message: 'B is back' });
    a.emit('READY', { message: 'A is fresh' });
    expect(seen).toEqual([
      ['STALE', 'A is old'],
      ['ERROR', 'B is down'],
      ['STALE', 'A is older'],
      ['READY', 'A is fresh'],
    ]);
  });

  it('is FATAL only when every child is, and until then the others serve', async () => {
    const { client, served, a, b } = await running(side);
    b.holds = 'from B';
    a.emit('ERROR', { errorCode: 'PROVIDER_FATAL' });
    expect([client.providerStatus, await served()]).toEqual(['ERROR', 'from B']);
    b.emit('ERROR', { errorCode: 'PROVIDER_FATAL' });
    expect([client.providerStatus, await served()]).toEqual(['FATAL', 'default']);
  });

  it('is FATAL, by one event, when every child fails to start for good', async () => {
    const { api, client, events } = sdk(side);
    const start = failAfter(5, new ProviderFatalError('bad key'));
    api.setProvider(family(side, { start }, { start }).multi);
    await pass(5);
    expect([client.providerStatus, events]).toEqual(['FATAL', ['ERROR']]);
  });

  it('shows what befell one child while the other was still starting', async () => {
    const { api, client } = sdk(side);
    const { a, multi } = family(side, {}, { start: 50 });
    const wait = watch(api.setProviderAndWait(multi).then(() => client.providerStatus));
    await pass(20);
    a.emit('STALE');
    await pass(30);
    expect(wait.value).toBe('STALE');
  });

  it("passes on a child's configuration change", async () => {
    const { client, b } = await running(side);
    const handler = vi.fn();
    client.addHandler('PROVIDER_CONFIGURATION_CHANGED', handler);
    b.emit('CONFIGURATION_CHANGED', { flagsChanged: ['f'] });
    expect(handler).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ flagsChanged: ['f'], providerName: 'MultiProvider' }),
    );
  });
});

describe('context changes on the web', () => {
  it('give one RECONCILING and one CONTEXT_CHANGED for a burst, and a slow child holds up no sibling', async () => {
    const { api, events, a, b } = await running('web', { change: 300 });
    for (const name of 'abc') {
      api.setContext(user(name));
      await pass(20);
    }
    expect(b.holds).toBe('c');
    await pass(600);
    expect(a.log).toEqual(['A change a', 'A change a done', 'A change c', 'A change c done']);
    expect(a.calls.at(-1)).toEqual(['change', user('a'), user('c')]);
    expect(events).toEqual(['RECONCILING', 'CONTEXT_CHANGED']);
  });

  it('reach the second child when the first fails, and the next change cures the error', async () => {
    const { api, events, logger, b } = await running('web', { change: { a: throwing() } });
    const result = watch(api.updateContext(user('a')));
    await pass(10);
    expect(result.value).toMatchObject({ status: 'failed', error: { originalErrors: [{ source: 'A' }] } });
    expect(b.holds).toBe('a');
    api.setContext(user('b'));
    await pass(10);
    expect(events).toEqual(['RECONCILING', 'ERROR', 'RECONCILING', 'CONTEXT_CHANGED']);
    expect(logger.error).toHaveBeenCalledOnce();
  });

  it("abort an abortable child's superseded call", async () => {
    const { api, events, a } = await running('web', { change: { a: HANG }, abortable: true });
    api.setContext(user('a'));
    api.setContext(user('b'));
    await pass(30);
    expect(a.log).toEqual(['A change a', 'A change a failed', 'A change b', 'A change b done']);
    expect(events).toEqual(['RECONCILING', 'CONTEXT_CHANGED']);
  });

  it('stay one burst while a newer change is debounced', async () => {
    const { api, events } = await running('web', { change: { a: failAfter(20) } });
    api.setContext(user('a'));
    api.updateContext(user('b'), { debounce: 100 });
    await pass(110);
    expect(events).toEqual(['RECONCILING', 'CONTEXT_CHANGED']);
  });

  it('repair a child whose abandoned call lands late', async () => {
    const { api, events, a, b } = await running('web', { change: { a: 2000 } });
    api.setContext(user('a'));
    const second = watch(api.setContext(user('b')));
    await pass(1010);
    expect([second.state, a.holds]).toEqual(['resolved', 'b']);
    await pass(1000);
    expect(a.began).toEqual(['A change a', 'A change b', 'A change b']);
    expect([a.holds, b.began.length]).toEqual(['b', 2]);
    expect(events).toEqual(['RECONCILING', 'CONTEXT_CHANGED', 'RECONCILING', 'CONTEXT_CHANGED']);
  });

  it('end in ERROR when a child hangs, and in READY when it answers after all', async () => {
    const { api, client, events } = await running('web', { change: 400 }, {}, { timeout: 100 });
    api.setContext(user('a'));
    await pass(400);
    expect([client.providerStatus, events]).toEqual(['READY', ['RECONCILING', 'ERROR', 'READY']]);
  });

  it('do not cure a child that has no handler for them', async () => {
    const { api, client, events, a } = await running('web', { change: false });
    a.emit('ERROR');
    const result = watch(api.updateContext(user('a')));
    await pass(10);
    expect([result.value.status, client.providerStatus]).toEqual(['completed', 'ERROR']);
    expect(events).toEqual(['ERROR', 'RECONCILING', 'CONTEXT_CHANGED', 'ERROR']);
  });

  it('bring a new context to the healthy child when a failed start is repeated', async () => {
    const { api, a, b, multi } = await running('web', { start: failingOnce() });
    api.setProvider(multi, user('a'));
    await pass(10);
    expect([a.began, b.began]).toEqual([['A start a'], ['B change a']]);
  });

  it.each([
    ['never overlap within the patience', 900, true],
    ['are repaired past it', 4000, false],
  ])('end on the newest context whatever their timing, and %s', async (_, longest, serial) => {
    const duration = fc.integer({ min: 1, max: longest });
    const steps = fc.array(fc.tuple(fc.nat(1200), duration, duration), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(steps, fc.boolean(), async (plan, abortable) => {
      const change = (child) => Object.fromEntries(plan.map((step, index) => [`u${index}`, step[child]]));
      const { api, client, a, b } = await running('web', { change: change(1), abortable }, { change: change(2) });
      for (const [index, [pause]] of plan.entries()) {
        api.setContext(user(`u${index}`));
        await pass(pause);
      }
      await pass(60_000);
      const newest = `u${plan.length - 1}`;
      expect([a.holds, b.holds, client.providerStatus, vi.getTimerCount()]).toEqual([newest, newest, 'READY', 0]);
      if (serial)
        for (const child of [a, b]) expect(child.log.filter((_, index) => index % 2 === 0)).toEqual(child.began);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('work with no children', async () => {
    const { api, client } = await started(new MultiProvider([]));
    await api.setContext(user('a'));
    expect(client.providerStatus).toBe('READY');
  });
});

describe('context changes on the server', () => {
  it("reach the children, alter no status, and hide no child's event", async () => {
    const { api, events, a, b } = await running('server', { change: failAfter(10) });
    api.setContext(user('a'));
    b.emit('STALE');
    expect(events).toEqual(['STALE']);
    await pass(10);
    expect([b.holds, events]).toEqual(['a', ['STALE']]);
    a.emit('ERROR');
    expect(events).toEqual(['STALE', 'ERROR']);
  });
});
