import { describe, expect, it } from 'vitest';
import { errorOf, fail, flag, OFFICIAL, onBoth, type Program, reject, SIDES } from './sdks';

const withDetails = (name, details) => [name, details];

/** Evaluates inside a hook that records all it is given. */
async function observed({ details }) {
  const seen = [];
  const stage = (name: string) => [
    name,
    ({ logger: _logger, hookData: _hookData, ...hookContext }, ...rest) => void seen.push([name, hookContext, ...rest]),
  ];
  const hook = Object.fromEntries(['before', 'after', 'error', 'finally'].map(stage));
  return [await details(), await details({ hooks: [hook], hookHints: { trace: 1 } }), seen];
}

const answering =
  (answer): Program =>
  (tools) => {
    tools.api.setProvider(tools.provider(() => answer(tools.sdk)));
    return observed(tools);
  };

const inMemory =
  (flags): Program =>
  ({ sdk, api, details, logs }) => {
    api.setProvider(new sdk.InMemoryProvider(flags));
    return Promise.all([details(), logs]);
  };

/** Three children: one lacks the flag, one fails or says no, and one says yes. */
const multi =
  (strategy, second = fail()): Program =>
  async ({ sdk, api, provider, details }) => {
    const children = [provider(fail(new sdk.FlagNotFoundError('unknown'))), provider(second), provider()];
    const entries = children.map((child) => ({ provider: child }));
    await api.setProviderAndWait(new sdk.MultiProvider(entries, strategy(sdk)));
    return [await details(), Object.keys(api.providerMetadata)];
  };

const BOTH: Record<string, Program> = {
  'no provider': async (tools) => [await observed(tools), tools.client.providerStatus, tools.api.providerMetadata],
  'the no-op provider itself': ({ sdk }) => sdk.NOOP_PROVIDER.resolveStringEvaluation('flag', 'default'),
  'a full answer': answering(() => ({ value: true, variant: 'on', reason: 'SPLIT', flagMetadata: { a: 1 }, extra: 1 })),
  'a bare answer': answering(() => ({ value: true })),
  'a returned error': answering(() => ({ errorCode: 'PARSE_ERROR', errorMessage: 'bad', flagMetadata: { a: 1 } })),
  'a returned error of an unknown code': answering(() => ({ errorCode: 'TEAPOT', errorMessage: 'short' })),
  'a thrown OpenFeature error': answering((sdk) => fail(new sdk.TargetingKeyMissingError('no key'))()),
  'a thrown plain error': answering(fail()),

  'a fatal provider': (tools) => {
    const provider = tools.provider();
    tools.api.setProvider(provider);
    provider.events.emit('PROVIDER_ERROR', { errorCode: 'PROVIDER_FATAL' });
    return observed(tools);
  },

  "a client's metadata": ({ api, provider }) => [
    api.getClient().metadata,
    api.setProvider('a', provider()).getClient('a', '2').metadata,
  ],

  'hooks of every level, one of which throws': async ({ api, client, provider, details }) => {
    const log = [];
    const hook = (name, stages = {}) => ({
      ...Object.fromEntries(
        ['before', 'after', 'error', 'finally'].map((stage) => [stage, () => void log.push(name + stage)]),
      ),
      ...stages,
    });
    api.addHooks(hook('api')).setProvider(provider(undefined, { hooks: [hook('provider')] }));
    client.addHooks(hook('client'));
    const results = [];
    for (const stage of ['before', 'after', 'finally'])
      results.push(await details({ hooks: [hook('call', { [stage]: fail() })] }));
    return [results, log];
  },

  'a start, with its arguments and events': async ({ api, provider, record }) => {
    const calls = [];
    const events = [api, api.getClient('shop'), api.getClient()].map((target) => record(target, withDetails));
    await api.setContext({ plan: 'pro' });
    for (const each of events) each.length = 0;
    await api.setProviderAndWait('shop', provider(undefined, { initialize: async (...args) => void calls.push(args) }));
    return [calls, events];
  },

  'a failed start': async ({ api, client, provider, record, logs }) => {
    const events = record(client, (name, { message }) => [name, message]);
    const error = await errorOf(() => api.setProviderAndWait(provider(undefined, { initialize: reject() })));
    const status = client.providerStatus;
    api.setProvider('shop', provider(undefined, { initialize: reject() }));
    await new Promise(setImmediate);
    return [error, status, events, logs];
  },

  "a provider's own events": ({ api, client, provider, record }) => {
    const events = [record(api, withDetails), record(client, withDetails)];
    const source = provider();
    api.setProvider(source);
    source.events.emit('PROVIDER_STALE', { message: 'old' });
    source.events.emit('PROVIDER_ERROR', { message: 'down', errorCode: 'GENERAL' });
    source.events.emit('PROVIDER_READY');
    source.events.emit('PROVIDER_CONFIGURATION_CHANGED', { flagsChanged: ['a'], metadata: { v: 1 } });
    return events;
  },

  'handlers added twice, removed once, and cleared': ({ api, client, provider }) => {
    const ran = [];
    const [source, handler] = [provider(), () => ran.push('api')];
    api.setProvider(source);
    for (const each of [handler, handler]) api.addHandler('PROVIDER_STALE', each);
    client.addHandler('PROVIDER_STALE', () => ran.push('client'));
    api.removeHandler('PROVIDER_STALE', handler);
    source.events.emit('PROVIDER_STALE');
    api.clearHandlers();
    source.events.emit('PROVIDER_STALE');
    return ran.sort();
  },

  'refused providers': async ({ api, provider, web }) => {
    const scoped = provider(undefined, { domainScoped: true });
    api.setProvider('one', scoped);
    return [
      await errorOf(() => api.setProvider('two', scoped)),
      await errorOf(() => api.setProviderAndWait(provider(undefined, { runsOn: web ? 'server' : 'client' }))),
    ];
  },

  'close and clearProviders': async ({ api, provider, details }) => {
    await api.addHooks({}).setProvider(provider()).setContext({ plan: 'pro' });
    await api.close();
    const afterClose = await details();
    await api.clearProviders();
    return [afterClose, await details(), api.getHooks(), api.getContext()];
  },

  tracking: async ({ api, client, provider, web }) => {
    const calls = [];
    await api.setProvider(provider(undefined, { track: (...args) => calls.push(args) })).setContext({ plan: 'pro' });
    client.track('left');
    client.track('bought', ...(web ? [] : [{ cart: 1 }]), { value: 2 });
    return calls;
  },

  'in-memory: a static flag': inMemory({ flag: flag() }),
  'in-memory: a targeted flag': inMemory({ flag: flag({ contextEvaluator: () => 'off' }) }),
  'in-memory: a disabled flag': inMemory({ flag: flag({ disabled: true }) }),
  'in-memory: a missing flag': inMemory({}),
  'in-memory: a missing variant': inMemory({ flag: flag({ defaultVariant: 'other' }) }),
  'in-memory: an evaluator that throws': inMemory({ flag: flag({ contextEvaluator: fail() }) }),
  'in-memory: new flags': async ({ sdk, api, client, record }) => {
    const [kept, events] = [flag(), record(client, withDetails)];
    const provider = new sdk.TypedInMemoryProvider({ kept, changed: flag() });
    api.setProvider(provider);
    await provider.putConfiguration({ added: flag(), kept, changed: flag() });
    return events;
  },

  'multi: first match, found': multi(
    () => undefined,
    () => ({ value: false, variant: 'second' }),
  ),
  'multi: first match, stopped by an error': multi((sdk) => new sdk.FirstMatchStrategy()),
  'multi: first successful': multi((sdk) => new sdk.FirstSuccessfulStrategy()),
  'multi: comparison with errors': multi((sdk) => new sdk.ComparisonStrategy({})),
  'multi: comparison with a mismatch': async ({ sdk, api, provider, details }) => {
    const [yes, no, mismatches] = [provider(), provider(() => ({ value: false, variant: 'no' })), []];
    const strategy = new sdk.ComparisonStrategy(no, (all) =>
      mismatches.push(all.map((each) => [each.providerName, each.details])),
    );
    await api.setProviderAndWait(new sdk.MultiProvider([{ provider: yes }, { provider: no }], strategy));
    return [await details(), mismatches];
  },
  'multi: errors of its own': async ({ sdk, api, provider }) => {
    const twin = { provider: provider(undefined, { initialize: reject() }), name: 'twin' };
    return [
      await errorOf(() => new sdk.MultiProvider([twin, twin])),
      await errorOf(() => new sdk.MultiProvider([twin]).resolveBooleanEvaluation('flag', false, {})),
      await errorOf(() => api.setProviderAndWait(new sdk.MultiProvider([twin]))),
    ];
  },
};

const ONLY: Record<string, Record<string, Program>> = {
  web: {
    'changes of the global context and of a domain': async ({ api, provider, record }) => {
      const calls = [];
      const changing = (name) =>
        provider(undefined, { onContextChange: async (...args) => void calls.push([name, ...args]) });
      api.setProvider(changing('default')).setProvider('shop', changing('shop'), { user: 'a' });
      const events = [api, api.getClient(), api.getClient('shop')].map((target) => record(target));
      await api.setContext({ user: 'b' });
      await api.setContext('shop', { user: 'c' });
      await api.clearContext('shop');
      return [calls, events, api.getContext('shop')];
    },

    'a synchronous change, and one with no handler': async ({ api, provider, record }) => {
      api.setProvider(provider(undefined, { onContextChange() {} })).setProvider('shop', provider());
      const events = record(api, withDetails);
      await api.setContext({ user: 'a' });
      return events;
    },

    'a failed change': async ({ api, client, provider, record, logs }) => {
      api.setProvider(provider(undefined, { onContextChange: reject() }));
      const events = record(client, (name, { message }) => [name, message]);
      return [await api.setContext({ user: 'a' }), client.providerStatus, events, logs];
    },
  },
  server: {
    'the contexts of clients': ({ api }) =>
      [[], [{ a: 1 }], ['shop', { a: 2 }], ['shop', '2', { a: 3 }]].map((args) => {
        const client = api.getClient(...args);
        return [client.getContext(), client.metadata];
      }),

    'merged contexts': async ({ sdk, api, client, provider }) => {
      api
        .setProvider(provider((_key, _default, context) => ({ value: context })))
        .setContext({ a: { x: 0 }, b: 0, z: 0 });
      api.setTransactionContextPropagator(new sdk.AsyncLocalStorageTransactionContextPropagator());
      client.setContext({ c: 2, d: 2 }).addHooks({ before: () => ({ e: 4 }) });
      const evaluate = (done) => done(client.getObjectValue('flag', {}, { a: { y: 3 }, d: 3, e: 3, z: undefined }));
      return new Promise((done) => api.setTransactionContext({ b: 1, c: 1 }, evaluate, done));
    },

    'a transaction with no propagator': ({ api }) =>
      new Promise((done) => api.setTransactionContext({ a: 1 }, (arg) => done([arg, api.getTransactionContext()]), 7)),
  },
};

describe.each(SIDES)('the official %s SDK and ours agree on', (side) => {
  it.each(Object.entries({ ...BOTH, ...ONLY[side] }))('%s', async (_, program) => {
    const { official, ours } = await onBoth(side, program);
    expect(official).toBeDefined();
    expect(ours).toEqual(official);
  });

  it('the official MultiProvider and InMemoryProvider, with hooks, hints and events', async () => {
    const { MultiProvider, InMemoryProvider } = OFFICIAL[side];
    const { official, ours } = await onBoth(side, async ({ api, client, details, record }) => {
      const hints = [];
      const [first, second] = [new InMemoryProvider(), new InMemoryProvider({ flag: flag() })];
      second.hooks = [{ before: (_, given) => void hints.push(given) }];
      await api.setProviderAndWait(new MultiProvider([{ provider: first }, { provider: second }]));
      await api.setContext({ user: 'a' });
      const events = record(client);
      const before = await Promise.all([1, 2].map((id) => details({ hookHints: { id } })));
      await first.putConfiguration({ flag: flag({ defaultVariant: 'off' }) });
      return { variants: [...before, await details()].map(({ variant }) => variant), hints, events };
    });
    expect(ours).toEqual(official);
    expect(ours).toEqual({
      variants: ['on', 'on', 'off'],
      hints: [{ id: 1 }, { id: 2 }],
      events: ['CONFIGURATION_CHANGED'],
    });
  });
});
