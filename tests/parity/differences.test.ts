import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { errorOf, fail, flag, onBoth, type Program, reject, SIDES, type Side } from './sdks';

/** A row of the migration guide, a program, what the official SDK gives, what ours gives, and where if not on both. */
type Difference = [row: string, program: Program, official: unknown, ours: unknown, only?: Side];

const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);
const never = () => new Promise(() => {});
const taking = (ms: number) => () => new Promise((done) => setTimeout(done, ms));

/** One field of the details that follow from a provider's answer. */
const outcome =
  (field: string, answer, options?): Program =>
  async ({ api, provider, details }) => {
    api.setProvider(provider(answer));
    return (await details(options))[field];
  };

const inMemory =
  (field: string, fields): Program =>
  async ({ sdk, api, details }) => {
    api.setProvider(new sdk.InMemoryProvider({ flag: flag(fields) }));
    return (await details())[field];
  };

/** Sets a multi-provider over children that have these members. */
async function setMulti({ sdk, api, provider }, members: object[], strategy?) {
  const children = members.map((each) => provider(undefined, each));
  const entries = children.map((child) => ({ provider: child }));
  await api.setProviderAndWait(new sdk.MultiProvider(entries, strategy?.(children)));
  return children;
}

/** Starts a provider for user a, and begins the switch to b. */
async function switching({ api, provider }, members) {
  await api.setProviderAndWait(provider(undefined, members), { targetingKey: 'a' });
  api.setContext({ targetingKey: 'b' });
  await pass(0);
}

// biome-ignore format: a program and its two results read best side by side
const DIFFERENCES: Difference[] = [
  ['Replacing a provider', async ({ api, provider }) => {
    const log = [];
    api.setProvider(provider(undefined, { onClose: async () => log.push('close') }));
    await api.setProviderAndWait(provider(undefined, { initialize: async () => log.push('start') }));
    return log;
  }, ['start', 'close'], ['close', 'start']],

  ['A call that hangs', async ({ api, client, provider }) => {
    api.setProvider(provider(undefined, { initialize: never }));
    await pass(60_000);
    return client.providerStatus;
  }, 'NOT_READY', 'ERROR'],

  ['Setting a failed or closed provider again', async ({ api, provider }) => {
    const failing = provider(undefined, { initialize: vi.fn(reject()) });
    for (const _ of [1, 2]) await errorOf(() => api.setProviderAndWait(failing));
    return failing.initialize.mock.calls.length;
  }, 1, 2],

  ['`setProviderAndWait` of a provider that is replaced', async ({ api, provider }) => {
    const wait = api.setProviderAndWait(provider(undefined, { initialize: taking(2000) })).catch(({ code }) => code);
    api.setProvider(provider());
    await pass(2000);
    return wait;
  }, undefined, 'cancelled'],

  ['Setting a provider that is still starting', async ({ api, client, provider }) => {
    const slow = provider(undefined, { initialize: taking(10) });
    const status = api.setProvider(slow).setProviderAndWait(slow).then(() => client.providerStatus);
    await pass(10);
    return status;
  }, 'NOT_READY', 'READY'],

  ['`close()` during start-up', ({ api, provider }) => {
    const onClose = vi.fn();
    api.setProvider(provider(undefined, { initialize: taking(10), onClose })).close();
    return onClose.mock.calls.length;
  }, 1, 0],

  ['One provider on two domains', async ({ api, provider }) => {
    const shared = provider(undefined, { initialize: taking(10), onClose: vi.fn() });
    const status = api.setProvider('one', shared).setProvider('two', shared).getClient('two').providerStatus;
    await pass(10);
    await api.close();
    return [status, shared.onClose.mock.calls.length];
  }, ['READY', 2], ['NOT_READY', 1]],

  ['After `close()`', async ({ api, client, provider }) => {
    await api.setProviderAndWait(provider(undefined, { initialize: async () => {} }));
    await api.close();
    return client.providerStatus;
  }, 'READY', 'NOT_READY'],

  ['`clearProviders()`, not awaited', async ({ api, provider }) => {
    const cleared = api.clearProviders();
    api.setProvider(provider());
    await cleared;
    return api.providerMetadata.name;
  }, 'No-op Provider', 'P'],

  ['A lifecycle method that returns no promise', async ({ api, client, provider }) => {
    await api.setProviderAndWait(provider(undefined, { initialize() {} }));
    return client.providerStatus;
  }, 'NOT_READY', 'READY'],

  ['`setProvider(undefined)`', ({ api }) => errorOf(() => api.setProvider(undefined)),
    undefined, expect.stringContaining('TypeError')],

  ['A burst of `setContext` calls', async ({ api, provider, record }) => {
    const onContextChange = vi.fn(taking(10));
    api.setProvider(provider(undefined, { onContextChange }));
    const events = record();
    for (const user of 'abc') api.setContext({ user });
    await pass(20);
    return [onContextChange.mock.calls.map(([, { user }]) => user).join(''), events.length];
  }, ['abc', 4], ['ac', 2], 'web'],

  ['`setContext` during start-up', async ({ api, client, provider }) => {
    api.setProvider(provider(undefined, { initialize: taking(50), onContextChange: taking(10) })).setContext({});
    await pass(20);
    return client.providerStatus;
  }, 'READY', 'NOT_READY', 'web'],

  ['`setContext` with no provider', async ({ api, client }) => {
    await api.setContext({});
    return client.providerStatus;
  }, 'READY', 'NOT_READY', 'web'],

  ['`setContext` for a domain with no provider', async ({ api, record }) => {
    const events = record(api.getClient('shop'));
    await api.setContext('shop', {});
    return events;
  }, [], ['CONTEXT_CHANGED'], 'web'],

  ['The context argument of `setProvider`', async ({ api, provider }) => {
    const onContextChange = vi.fn();
    await api.setProvider('shop', provider(undefined, { onContextChange })).setProviderAndWait(provider(), { user: 'a' });
    return onContextChange.mock.calls.length;
  }, 0, 1, 'web'],

  ['`clearContexts()`', async ({ api }) => {
    await api.setContext('shop', { user: 'a' });
    await api.clearContexts();
    return api.getContext('shop');
  }, { user: 'a' }, {}, 'web'],

  ['`onContextChange` on the server', ({ api, provider }) => {
    const onContextChange = vi.fn();
    api.setProvider(provider(undefined, { onContextChange })).setContext({});
    return onContextChange.mock.calls.length;
  }, 0, 1, 'server'],

  ['Changing a context object afterwards', async ({ api }) => {
    const context = { user: 'a' };
    await api.setContext(context);
    context.user = 'b';
    return api.getContext().user;
  }, 'b', 'a'],

  ['A resolver or hook that writes to the context', async ({ api, provider, details }) => {
    await api.setProvider(provider((_key, _default, { org }) => ({ value: Reflect.set(org, 'id', 2) }))).setContext({ org: {} });
    return (await details()).value;
  }, true, false],

  ['A context that cannot be stored', async ({ api, logs }) => {
    await api.setContext(Array.from({ length: 100 }).reduce((inner) => ({ inner }), {}));
    return logs.length;
  }, 0, 1],

  ['A provider that awaits `setContext` in its own `initialize`', async ({ api, client, provider }) => {
    api.setProvider(provider(undefined, { initialize: () => taking(1)().then(() => api.setContext({})), onContextChange() {} }));
    await pass(10_000);
    return client.providerStatus;
  }, 'READY', 'NOT_READY', 'web'],

  ['An instance of a class in a context', async ({ api }) => {
    class User { get id() { return 'a'; } }
    await api.setContext({ user: new User() });
    return [api.getContext().user.id, api.getContext().user instanceof User];
  }, ['a', true], ['a', false]],

  ['A flag during a switch', async (tools) => {
    await switching(tools, { onContextChange: taking(10) });
    return [tools.details().value, tools.details().reason];
  }, [true, undefined], [true, 'STALE'], 'web'],

  ['A flag after a failed switch', async (tools) => {
    await switching(tools, { onContextChange: reject() });
    const byDefault = tools.details().value;
    tools.api.configure?.({ previousUser: 'always' });
    return [byDefault, tools.details().value];
  }, [true, true], [false, true], 'web'],

  ['A failed switch', async (tools) => {
    await switching(tools, { onContextChange: vi.fn().mockRejectedValueOnce(new Error('down')) });
    await pass(5000);
    return tools.client.providerStatus;
  }, 'ERROR', 'READY', 'web'],

  ['`track` during a switch', async (tools) => {
    const track = vi.fn();
    await switching(tools, { onContextChange: taking(10), track });
    tools.client.track('checkout');
    const atOnce = track.mock.calls.length;
    await pass(10);
    return [atOnce, track.mock.calls.length];
  }, [1, 1], [0, 1], 'web'],

  ['`track` before READY', async ({ api, client, provider }) => {
    const track = vi.fn();
    api.setProvider(provider(undefined, { initialize: taking(10), track }));
    client.track('checkout');
    await pass(10);
    return track.mock.calls.length;
  }, 0, 1],

  ['Closing a busy provider under fake timers', async ({ api, provider }) => {
    const closed = vi.fn();
    api.setProvider(provider(undefined, { initialize: never })).close().then(closed);
    await pass(0);
    return closed.mock.calls.length;
  }, 1, 0],

  ['The timers of a running provider call', ({ api, provider }) => {
    api.setProvider(provider(undefined, { initialize: never }));
    return vi.getTimerCount();
  }, 0, 1],

  ['A stub of `getContext`, `getHooks` or `providerStatus`', async ({ api, client, provider, details }) => {
    api.setProvider(provider());
    vi.spyOn(client, 'providerStatus', 'get').mockReturnValue('FATAL');
    return (await details()).value;
  }, false, true],

  ['A spy on `setContext`', async ({ api }) => {
    const setContext = vi.spyOn(api, 'setContext');
    await api.clearContext();
    return setContext.mock.calls.length;
  }, 1, 0, 'web'],

  ['Other arguments that the types forbid', ({ sdk }) => errorOf(() => new sdk.InMemoryProvider(null)),
    undefined, expect.stringContaining('TypeError')],

  ["A hook's `hookData`", async ({ sdk, details }) => {
    const before = vi.fn();
    await details({ hooks: [{ before }] });
    return before.mock.lastCall[0].hookData instanceof sdk.MapHookData;
  }, true, false],

  ['A provider that emits READY in `initialize`', async ({ api, provider, record }) => {
    const events = record(api);
    await api.setProviderAndWait(provider(undefined, { async initialize() { await Promise.resolve(); this.events.emit('PROVIDER_READY'); } }));
    return events;
  }, ['READY', 'READY'], ['READY']],

  ['ERROR or STALE emitted during a change that then resolves', async ({ api, client, provider }) => {
    api.setProvider(provider(undefined, { async onContextChange() { await Promise.resolve(); this.events.emit('PROVIDER_ERROR'); } }));
    await api.setContext({});
    return client.providerStatus;
  }, 'READY', 'ERROR', 'web'],

  ['A change while in ERROR, with no `onContextChange`', async ({ api, client, provider }) => {
    await errorOf(() => api.setProviderAndWait(provider(undefined, { initialize: reject() })));
    await api.setContext({});
    return client.providerStatus;
  }, 'READY', 'ERROR', 'web'],

  ['A change that fails with `PROVIDER_FATAL`', async ({ sdk, api, client, provider }) => {
    await api.setProvider(provider(undefined, { onContextChange: reject(new sdk.ProviderFatalError()) })).setContext({});
    return client.providerStatus;
  }, 'ERROR', 'FATAL', 'web'],

  ['RECONCILING emitted by a provider', ({ api, client, provider }) => {
    api.setProvider(provider()).getProvider().events.emit('PROVIDER_RECONCILING');
    return client.providerStatus;
  }, 'READY', 'RECONCILING', 'web'],

  ['A replaced provider', async ({ api, provider, record }) => {
    api.setProvider(provider(undefined, { initialize: taking(10) })).setProvider(provider(undefined, { initialize: never }));
    const events = record();
    await pass(10);
    return events;
  }, ['READY'], []],

  ['Event details', async ({ api, provider, record }) => {
    const events = record(api, (_, { errorCode }) => errorCode);
    await errorOf(() => api.setProviderAndWait(provider(undefined, { initialize: reject() })));
    return events;
  }, [undefined], ['GENERAL']],

  ['The order of handlers', ({ api, client, provider }) => {
    const order = [];
    for (const [name, target] of Object.entries({ api, client })) target.addHandler('PROVIDER_READY', () => order.push(name));
    api.setProvider(provider());
    return order;
  }, ['client', 'api'], ['api', 'client']],

  ['A handler that throws or rejects', ({ api, provider, logs }) => {
    api.addHandler('PROVIDER_READY', fail());
    api.setProvider(provider());
    return logs;
  }, [], ['Error running event handler:']],

  ['`addHandler` with an aborted signal', ({ api }) => {
    api.addHandler('PROVIDER_READY', () => {}, { signal: AbortSignal.abort() });
    return api.getHandlers('PROVIDER_READY').length;
  }, 1, 0],

  ['`getHandlers` and `getHooks`', ({ api }) => {
    const hooks = api.getHooks();
    api.addHandler('PROVIDER_STALE', fail);
    return [api.getHandlers('PROVIDER_STALE')[0] === fail, hooks === api.getHooks()];
  }, [false, true], [true, false]],

  ['A value of the wrong type', outcome('value', () => ({ value: 'yes' })), 'yes', false],
  ['A thrown error with a foreign `code`', outcome('errorCode', fail({ code: 'ECONNREFUSED' })), 'ECONNREFUSED', 'GENERAL'],
  ['`errorMessage`', outcome('errorMessage', fail('boom')), undefined, 'boom'],
  ['`errorMessage`', outcome('errorMessage', () => ({ errorCode: 'GENERAL' })), '', undefined],
  ['`null` as options', ({ details }) => errorOf(() => details(null)), expect.stringContaining('TypeError'), undefined],
  ['A web resolver that returns a promise', outcome('value', async () => ({ value: true })), undefined, false, 'web'],
  ['The context that a resolver gets', async ({ api, provider, details, web }) => {
    api.setProvider(provider((_key, _default, context) => ({ value: Object.isFrozen(context) === web })));
    return (await details()).value;
  }, false, true],
  ['`client.metadata`', ({ client }) => Object.isFrozen(client.metadata), false, true],

  ['An evaluator that picks no variant', inMemory('reason', { contextEvaluator: () => undefined }), 'ERROR', 'DEFAULT'],
  ['`flagMetadata` in a flag', inMemory('flagMetadata', { flagMetadata: { a: 1 } }), {}, { a: 1 }],
  ['A flag of another type', inMemory('errorMessage', { variants: { on: 1 } }), '', 'Flag flag is of type number, not boolean.'],
  ['`putConfiguration` on the server', ({ sdk, api, record }) => {
    api.setProvider(new sdk.InMemoryProvider({ removed: flag() }));
    const events = record(api, (_, { flagsChanged }) => flagsChanged);
    api.getProvider().putConfiguration({});
    return events;
  }, [[]], [['removed']], 'server'],

  ['A child that fails a context change', async (tools) => {
    const [, second] = await setMulti(tools, [{ onContextChange: reject() }, { onContextChange: vi.fn() }]);
    await tools.api.setContext({});
    return second.onContextChange.mock.calls.length;
  }, 0, 1, 'web'],

  ['A child that throws from `initialize` or `onClose`', async (tools) => {
    const [, second] = await setMulti(tools, [{ onClose: fail() }, { onClose: vi.fn() }]);
    await tools.api.close();
    return second.onClose.mock.calls.length;
  }, 0, 1],

  ['A FATAL child', async (tools) => {
    const [first] = await setMulti(tools, [{}, {}]);
    first.events.emit('PROVIDER_ERROR', { errorCode: 'PROVIDER_FATAL' });
    return [tools.client.providerStatus, (await tools.details()).value];
  }, ['FATAL', false], ['ERROR', true]],

  ["A child's hooks", async (tools) => {
    const log = [];
    await setMulti(tools, [{ hooks: [1, 2].map((id) => ({ after: () => void log.push(id) })) }]);
    await tools.details();
    return log;
  }, [1, 2], [2, 1]],

  ['Equal objects under `ComparisonStrategy`', async (tools) => {
    const [child, onMismatch] = [{ resolveObjectEvaluation: () => ({ value: {} }) }, vi.fn()];
    await setMulti(tools, [child, child], ([first]) => new tools.sdk.ComparisonStrategy(first, onMismatch));
    await tools.client.getObjectValue('flag', {});
    return onMismatch.mock.calls.length;
  }, 1, 0],

  ['Children that share a name', ({ sdk }) => {
    const entries = [...'aba'].map((name) => ({ provider: { metadata: { name } } }));
    return new sdk.MultiProvider(entries).providerEntries.map(({ name }) => name);
  }, ['a-1', 'a-2', 'b'], ['a-1', 'b', 'a-2']],

  ['`metadata.name`', ({ sdk }) => new sdk.MultiProvider([]).metadata.name, '_MultiProvider', 'MultiProvider'],
];

const guide = readFileSync(new URL('../../docs/migration.md', import.meta.url), 'utf8');

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe.each(SIDES)('the official %s SDK and ours differ as the migration guide says', (side) => {
  for (const [row, program, official, ours, only = side] of DIFFERENCES) {
    if (only !== side) continue;
    it(row, async () => {
      expect(await onBoth(side, program)).toEqual({ official, ours });
      expect(guide.includes(`\n| ${row}`), 'the guide has a row of that name').toBe(true);
    });
  }
});
