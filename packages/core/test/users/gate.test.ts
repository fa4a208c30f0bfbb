import { createSnapshot, defineFlags, FirstSuccessfulStrategy, InMemoryProvider, MultiProvider } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { failAfter, HANG, ScriptedProvider, sleep, user } from '../support/scripted-provider';
import { pass, recordEvents, sdk, useFakeTime } from '../support/sdk';
import { service, signedIn } from './support';

useFakeTime();

const GATED = {
  value: 'default',
  errorCode: 'PROVIDER_NOT_READY',
  errorMessage: expect.stringContaining('another user'),
};

/** Every value that a handler of any event reads. */
function readInHandlers({ client, served }) {
  const seen = [];
  for (const event of ['READY', 'ERROR', 'STALE', 'RECONCILING', 'CONTEXT_CHANGED', 'CONFIGURATION_CHANGED']) {
    client.addHandler(`PROVIDER_${event}`, () => seen.push(served()));
  }
  seen.length = 0;
  return seen;
}

describe('a switch that ends unconfirmed', () => {
  const emitAndResolve =
    (event) =>
    ({ provider }) =>
      sleep(5).then(() => provider.emit(event));

  it.each([
    ['rejects', failAfter(5)],
    ['throws', () => JSON.parse('{')],
    ['emits ERROR and resolves', emitAndResolve('ERROR')],
    ['emits STALE and resolves', emitAndResolve('STALE')],
    ['times out', HANG],
  ])("hides the previous user's flags when it %s", async (_, change) => {
    const setup = await signedIn(new ScriptedProvider('P', { change }), { timeout: 50 });
    const seen = readInHandlers(setup);
    setup.api.setContext(user('b'));
    await pass(50);
    expect(setup.details()).toMatchObject(GATED);
    expect(seen.at(-1), 'handlers hear of it').toBe('default');
  });

  it("hides an administrator's flags after a failed sign-out", async () => {
    const { api, details } = await signedIn(new ScriptedProvider('P', { change: failAfter(5) }));
    api.setContext({});
    await pass(5);
    expect(details()).toMatchObject(GATED);
  });

  it('does not bring hidden flags back for a further switch', async () => {
    const { api, served } = await signedIn(new ScriptedProvider('P', { change: { b: failAfter(5) } }));
    api.setContext(user('b'));
    await pass(5);
    api.setContext(user('c'));
    expect(served()).toBe('default');
    await pass(10);
    expect(served()).toBe('c');
  });

  it('reaches no resolver and no after hook', async () => {
    const P = new ScriptedProvider('P', { change: failAfter(5) });
    const { api, client, served } = await signedIn(P);
    const [resolver, hook] = [vi.spyOn(P, 'resolveStringEvaluation'), { after: vi.fn(), error: vi.fn() }];
    api.setContext(user('b'));
    await pass(5);
    served();
    client.addHooks(hook);
    served();
    expect([resolver, hook.after, hook.error].map(({ mock }) => mock.calls.length)).toEqual([0, 0, 1]);
  });

  it('hides them after the provider is closed, and fails to start for the next user', async () => {
    const start = vi.fn(failAfter(5)).mockImplementationOnce(({ load }) => load(10));
    const P = new ScriptedProvider('P', { start });
    const { api, details } = await signedIn(P);
    api.clearProvider();
    api.setProvider(P, user('b'));
    await pass(15);
    expect(details()).toMatchObject(GATED);
  });

  it('tells a provider without initialize of the user for whom it is set again', async () => {
    const P = new ScriptedProvider('P', { start: false });
    const { api, served } = await signedIn(P);
    api.setContext(user('b'));
    await pass(10);
    api.clearProvider();
    api.setProvider(P, user('c'));
    expect(served()).toBe('default');
    await pass(20);
    expect(served()).toBe('c');
  });
});

describe('previousUser', () => {
  it.each([
    ['whileLoading', { value: 'a', reason: 'STALE' }, 'default'],
    ['never', GATED, 'default'],
    ['always', { value: 'a' }, 'a'],
  ])('%s, during a switch and after its failure', async (previousUser, during, after) => {
    const { api, details, served } = await signedIn(new ScriptedProvider('P', { change: failAfter(5) }), {
      previousUser,
    });
    api.updateContext(user('b'), { debounce: 10 });
    expect(details()).toMatchObject(during);
    await pass(15);
    expect(served()).toBe(after);
  });

  it('takes effect when it is changed, and tells handlers', async () => {
    const { api, served, events } = await signedIn(new ScriptedProvider('P', { change: HANG }));
    api.setContext(user('b'));
    api.configure({ previousUser: 'never' });
    expect([served(), events]).toEqual(['default', ['RECONCILING', 'CONFIGURATION_CHANGED']]);
  });

  it('opens again when an abortable provider is switched back', async () => {
    const { api, served } = await signedIn(new ScriptedProvider('P', { abortable: true }), { previousUser: 'never' });
    api.setContext(user('b'));
    api.setContext(user('a'));
    expect(served()).toBe('a');
  });

  it.each([
    [
      { previousUser: 'sometimes' },
      'Expected previousUser to be one of "whileLoading", "never", "always", got "sometimes".',
    ],
    [{ previousUser: null }, 'Expected previousUser'],
    [{ identity: 'email' }, 'Expected identity to be a function, got "email".'],
  ])('refuses %o', (configuration, message) => {
    expect(() => sdk().api.configure(configuration)).toThrow(message);
  });
});

describe('what is no switch', () => {
  it("keeps the user's earlier flags when a change of plan fails", async () => {
    const P = new ScriptedProvider('P', { change: failAfter(5) });
    const { api, details } = await signedIn(P, { previousUser: 'never' });
    api.setContext({ ...user('a'), plan: 'pro' });
    await pass(100_000);
    expect([details().value, details().errorCode, P.calls.length]).toEqual(['a', undefined, 1]);
  });

  it("shows an anonymous context's flags to anyone", async () => {
    const { api, served } = sdk();
    api.configure({ previousUser: 'never' }).setProvider(new ScriptedProvider('P', { change: failAfter(5) }));
    await pass(10);
    api.setContext(user('b'));
    await pass(5);
    expect(served()).toBe('nobody');
  });

  it.each([
    ['has no onContextChange', { change: false }],
    ['isolates its users', { change: failAfter(5), isolatesUsers: true }],
  ])('never gates a provider that %s', async (_, script) => {
    const P = new ScriptedProvider('P', script);
    const { api, served } = await signedIn(P, { previousUser: 'never' });
    api.setContext(user('b'));
    await pass(100_000);
    expect([served(), P.calls.length < 2]).toEqual(['a', true]);
  });
});

describe('identity', () => {
  it('tells users apart by any field', async () => {
    const identity = ({ tenant }) => tenant;
    const { api, served } = sdk();
    api
      .configure({ identity, previousUser: 'never' })
      .setProvider(new ScriptedProvider(), { ...user('a'), tenant: 't' });
    await pass(10);
    api.setContext({ ...user('b'), tenant: 't' });
    expect(served()).toBe('a');
    api.setContext({ ...user('b'), tenant: 'u' });
    expect(served()).toBe('default');
  });

  it('applies to a provider that has already started', async () => {
    const { api, served } = await signedIn(new ScriptedProvider(), { previousUser: 'never' });
    api.configure({ identity: ({ targetingKey }) => `user ${targetingKey}` });
    expect(served()).toBe('a');
    api.setContext(user('b'));
    expect(served()).toBe('default');
  });

  it.each([
    ['throws', () => JSON.parse('{')],
    ['returns a promise', async () => 'b'],
  ])('is logged once and closes the gate when it %s', async (_, fail) => {
    const identity = ({ targetingKey }) => (targetingKey === 'b' ? fail() : targetingKey);
    const { api, served, logger } = await signedIn(new ScriptedProvider(), { identity });
    api.setContext(user('b'));
    const during = served();
    await pass(10);
    expect([during, served(), logger.error.mock.calls.length]).toEqual(['default', 'default', 1]);
    api.setContext(user('c'));
    await pass(10);
    expect(served()).toBe('c');
  });
});

describe('an abandoned call that lands late', () => {
  it.each([undefined, 'CONFIGURATION_CHANGED', 'READY'])('is never served, though it emits %s', async (event) => {
    const b = ({ provider }) =>
      sleep(1500).then(() => {
        provider.holds = 'b';
        if (event) provider.emit(event);
      });
    const setup = await signedIn(new ScriptedProvider('P', { change: { b } }));
    const seen = readInHandlers(setup);
    setup.api.setContext(user('b'));
    setup.api.setContext(user('c'));
    await pass(1505);
    expect(setup.details()).toMatchObject(GATED);
    await pass(10);
    expect([setup.served(), seen.includes('b')]).toEqual(['c', false]);
  });

  it('delays a configuration change by a task, and loses none', async () => {
    const P = new ScriptedProvider('P', { change: { b: HANG } });
    const { api, events } = await signedIn(P);
    api.setContext(user('b'));
    api.setContext(user('c'));
    await pass(1010);
    events.length = 0;
    P.emit('CONFIGURATION_CHANGED');
    expect(events).toEqual([]);
    await pass(0);
    expect(events).toEqual(['CONFIGURATION_CHANGED']);
  });
});

describe('domains', () => {
  it("gates the domain whose user a shared provider has left, and tells that domain's handlers", async () => {
    const P = new ScriptedProvider();
    const { api, served } = await signedIn(P);
    api.setProvider('x', P, user('b'));
    await pass(10);
    expect([served(), api.getClient('x').getStringValue('user', 'default')]).toEqual(['default', 'b']);
  });

  it('gates a domain that borrows the default provider only if it names another user', async () => {
    const { api } = await signedIn(new ScriptedProvider());
    const client = api.getClient('x');
    const events = recordEvents(client);
    api.setContext('x', { page: 'home' });
    expect(client.getStringValue('user', 'default')).toBe('a');
    api.setContext('x', user('b'));
    expect([client.getStringValue('user', 'default'), events]).toEqual([
      'default',
      ['CONTEXT_CHANGED', 'CONTEXT_CHANGED'],
    ]);
  });
});

describe('in a MultiProvider', () => {
  const multi = (...children) =>
    new MultiProvider(
      children.map((provider) => ({ provider })),
      new FirstSuccessfulStrategy(),
    );

  it('asks the next child under the default strategy, and says why if none has the flag', async () => {
    const local = new InMemoryProvider({ theme: { variants: { on: 'dark' }, defaultVariant: 'on', disabled: false } });
    const remote = new ScriptedProvider('P', { change: failAfter(5) });
    const { api, client, details } = await signedIn(new MultiProvider([{ provider: remote }, { provider: local }]));
    api.setContext(user('b'));
    await pass(5);
    expect([client.getStringValue('theme', 'default'), details()]).toMatchObject(['dark', GATED]);
  });

  it('passes over the child that holds the previous user, and recovers it', async () => {
    const remote = service();
    const [P, Q] = [new ScriptedProvider('P', { change: remote.step }), new ScriptedProvider('Q')];
    const { api, client, served, events } = await signedIn(multi(P, Q));
    api.setContext(user('b'));
    await pass(10);
    expect([served(), P.holds, client.providerStatus]).toEqual(['b', 'a', 'ERROR']);
    remote.down = false;
    await pass(1010);
    expect([P.holds, client.providerStatus, events.at(-1), Q.began.at(-1)]).toEqual([
      'b',
      'READY',
      'CONTEXT_CHANGED',
      'Q change b',
    ]);
  });

  it.each([
    ['never', 'default'],
    ['whileLoading', 'a'],
  ])('with %s, goes by the new user before the children have been told', async (previousUser, value) => {
    const { api, served } = await signedIn(multi(new ScriptedProvider()), { previousUser });
    api.updateContext(user('b'), { debounce: 10 });
    expect(served()).toBe(value);
  });

  it("tells handlers when one child's gate opens while another child is still loading", async () => {
    const children = [new ScriptedProvider('P', { change: 500 }), new ScriptedProvider('Q')];
    const setup = await signedIn(multi(...children), { previousUser: 'never' });
    const seen = readInHandlers(setup);
    setup.api.setContext(user('b'));
    await pass(20);
    expect(seen).toEqual(['default', 'b']);
  });
});

it('counts the failed attempt of an abortable change that is aborted before its retry', async () => {
  const halfLoaded = (call) => call.load(10).then(failAfter(0));
  const provider = new ScriptedProvider('P', { abortable: true, change: { b: halfLoaded } });
  const { api, served } = await signedIn(provider, { previousUser: 'never', retry: () => 100 });
  api.setContext(user('b'));
  await pass(50);
  api.setContext(user('a'));
  expect([provider.holds, served()]).toEqual(['b', 'default']);
  await pass(10);
  expect(served()).toBe('a');
});

it.each([
  ['a provider', (provider) => provider],
  ["a MultiProvider's child", (provider) => new MultiProvider([{ provider }])],
])("keeps the previous user's flags out of a snapshot that is made during a switch of %s", async (_, wrap) => {
  const { api, client, served } = await signedIn(wrap(new ScriptedProvider()));
  const flags = defineFlags({ user: { defaultValue: 'default' } });
  api.addHooks({ before() {} }).setContext(user('b'));
  expect(served()).toBe('a');
  expect(createSnapshot(client, flags).flags).toMatchObject([{ value: 'default', errorCode: 'PROVIDER_NOT_READY' }]);
  await pass(10);
  expect(createSnapshot(client, flags).flags).toMatchObject([{ value: 'b' }]);
});

it.each([0, 1000])('counts an abortable change that had resolved before its abort (patience %i)', async (patience) => {
  const fromCache = async (call) => Object.assign(call.provider, { holds: call.user });
  const provider = new ScriptedProvider('P', { abortable: true, change: { b: fromCache } });
  const { api, served } = await signedIn(provider, { previousUser: 'never', patience });
  api.setContext(user('b'));
  api.setContext(user('a'));
  await pass(0);
  expect([provider.holds, served()]).toEqual(['b', 'default']);
  await pass(10);
  expect(served()).toBe('a');
});

it('does not count an abortable change that resolves because of its abort', async () => {
  const untilAborted = ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve));
  const provider = new ScriptedProvider('P', { abortable: true, change: { b: untilAborted } });
  const { api, served } = await signedIn(provider, { previousUser: 'never' });
  api.setContext(user('b'));
  api.setContext(user('a'));
  await pass(0);
  expect(served()).toBe('a');
});
