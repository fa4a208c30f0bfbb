import { AsyncLocalStorageTransactionContextPropagator } from '@halyard/server';
import { ParseError, ProviderFatalError, withFrameworkMetadata } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { defer } from '../../src/support/promises';
import { failAfter, ScriptedProvider, user } from '../support/scripted-provider';
import { pass, SIDES, sdk, started, useFakeTime, watch } from '../support/sdk';
import { answering, PACKAGES, serving, spyHook, throwing } from './fixtures';

useFakeTime();

/** A type, a default, and another value of that type. */
const TYPED = [
  ['Boolean', true, false],
  ['String', 'default', ''],
  ['Number', 7, 0.5],
  ['Object', { a: 1 }, { b: [2] }],
] as const;

describe.each(SIDES)('the API (%s)', (side) => {
  it('1.1.1: a second copy of the package has the same singleton', async () => {
    vi.resetModules();
    const copy = await (side === 'web' ? import('@halyard/web') : import('@halyard/server'));
    expect(copy.OpenFeatureAPI).not.toBe(PACKAGES[side].OpenFeatureAPI);
    expect(copy.OpenFeature).toBe(PACKAGES[side].OpenFeature);
  });

  it('1.1.2.1, 1.1.5: sets a default provider, and tells its metadata', async () => {
    const { api, client } = sdk(side);
    expect(api.providerMetadata.name).toBe('No-op Provider');
    api.setProvider(answering());
    expect([api.providerMetadata.name, api.getProviderMetadata('unbound').name]).toEqual(['P', 'P']);
    expect(await client.getBooleanValue('flag', false)).toBe(true);
  });

  it('1.1.2.2, 2.4.1: starts a provider with the context and its domain before asking it', async () => {
    const { api } = sdk(side);
    const provider = new ScriptedProvider();
    const client = api.getClient('shop');
    api.setContext(user('a'));
    api.setProvider('shop', provider);
    expect(provider.calls).toEqual([['start', user('a'), 'shop']]);
    expect(await client.getStringDetails('user', '')).toMatchObject({ errorCode: 'PROVIDER_NOT_READY' });
    await pass(10);
    expect(await client.getStringValue('user', '')).toBe('a');
  });

  it('1.1.2.3, 2.5.1: closes a replaced provider once no domain uses it', async () => {
    const provider = new ScriptedProvider();
    const { api } = await started(provider, side);
    api.setProvider('shop', provider).setProvider(answering());
    await pass(10);
    expect(provider.began).toEqual([]);
    api.setProvider('shop', answering());
    expect(provider.began).toEqual(['P close']);
  });

  it('1.1.2.4: setProviderAndWait settles after the handlers have run', async () => {
    const { api, events } = sdk(side);
    const good = watch(api.setProviderAndWait(new ScriptedProvider()).then(() => [...events]));
    await pass(10);
    expect(good.value).toEqual(['READY']);
    const failing = new ScriptedProvider('Q', { start: failAfter(5) });
    const bad = watch(api.setProviderAndWait(failing).catch(({ message }) => [message, ...events]));
    await pass(15);
    expect(bad.value).toEqual(['boom', 'READY', 'ERROR']);
  });

  it("1.1.3, 1.1.6: a domain's clients use the provider that was last bound to it", () => {
    const { api, client } = serving(side);
    const early = api.getClient('shop');
    api.setProvider('shop', answering(undefined, {}, 'Q')).setProvider('shop', answering(undefined, {}, 'R'));
    const names = [client, early, api.getClient('shop')].map(({ metadata }) => metadata.providerMetadata.name);
    expect(names).toEqual(['P', 'R', 'R']);
  });

  it('1.1.4, 1.2.1: the API and a client append hooks to those they have', () => {
    const { api, client } = sdk(side);
    const [a, b, c] = [spyHook(), spyHook(), spyHook()];
    for (const target of [api, client]) expect(target.addHooks(a).addHooks(b, c).getHooks()).toEqual([a, b, c]);
  });

  it.each([[[]], [[null]], [['']], [[7, {}]], [['__proto__']], [[[], []]]])(
    '1.1.7: makes a working client from the arguments %j',
    async (args) => {
      const { api, details } = serving(side);
      expect(await details(undefined, api.getClient(...args))).toMatchObject({ value: true });
    },
  );

  it('1.1.8.1, 2.4.3: refuses a second domain for a domain-scoped provider, and keeps the first', () => {
    const { api } = sdk(side);
    const provider = answering(undefined, { domainScoped: true });
    api.setProvider('one', provider).setProvider('one', provider);
    expect(() => api.setProvider('two', provider)).toThrow("Cannot bind domain-scoped provider 'P'");
    expect(() => api.setProvider(provider)).toThrow("Cannot bind domain-scoped provider 'P'");
    expect([api.getProviderMetadata('one').name, api.providerMetadata.name]).toEqual(['P', 'No-op Provider']);
  });

  it("1.2.2: a client's metadata has its domain, which cannot be changed", () => {
    const { metadata } = sdk(side).api.getClient('shop', '2.0');
    expect(metadata).toMatchObject({ domain: 'shop', version: '2.0' });
    expect(() => Object.assign(metadata, { domain: 'other' })).toThrow(TypeError);
  });

  it.each(['close', 'shutdown'])('1.6.1, 1.7.6: %s closes every provider, and leaves NOT_READY', async (method) => {
    const log: string[] = [];
    const { api, client } = sdk(side);
    api.setProvider(new ScriptedProvider('P', { log, close: throwing() }));
    api.setProvider('shop', new ScriptedProvider('Q', { log }));
    await pass(10);
    log.length = 0;
    const closed = watch(api[method]());
    await pass(10);
    expect([closed.state, ...log]).toEqual(['resolved', 'P close', 'Q close', 'Q close done']);
    expect([client.providerStatus, api.getClient('shop').providerStatus]).toEqual(['NOT_READY', 'NOT_READY']);
  });

  it('1.6.2: shutdown forgets providers, hooks, handlers, contexts and the propagator', async () => {
    const { api, client, events } = serving(side);
    api.setProvider('shop', answering()).addHooks(spyHook()).addHandler('PROVIDER_STALE', vi.fn());
    api.setContext(user('a'));
    if (side === 'web') api.setContext('shop', user('b'));
    else api.setTransactionContextPropagator(new AsyncLocalStorageTransactionContextPropagator());
    events.length = 0;
    await api.shutdown();
    expect(api.getProvider('shop')).toBe(PACKAGES[side].NOOP_PROVIDER);
    expect([api.getHooks(), api.getHandlers('PROVIDER_STALE'), api.getContext('shop')]).toEqual([[], [], {}]);
    if (side === 'server') api.setTransactionContext(user('c'), () => expect(api.getTransactionContext()).toEqual({}));
    api.setProvider(answering());
    expect([client.providerStatus, events]).toEqual(['READY', []]);
  });

  it("1.7.1, 1.7.3, 1.7.4, 1.7.5: the status follows the provider's events", async () => {
    const { api, client } = sdk(side);
    const provider = new ScriptedProvider('P', { emitsLifecycleEvents: true });
    api.setProvider(provider);
    await pass(10);
    const statuses = [client.providerStatus];
    for (const [event, errorCode] of [['READY'], ['STALE'], ['ERROR'], ['ERROR', 'PROVIDER_FATAL'], ['READY']]) {
      provider.emit(event, { errorCode });
      statuses.push(client.providerStatus);
    }
    expect(statuses).toEqual(['NOT_READY', 'READY', 'STALE', 'ERROR', 'FATAL', 'READY']);
  });

  it('1.7.5: a start that fails for good leaves FATAL, and the provider is not asked', async () => {
    const provider = new ScriptedProvider('P', { start: failAfter(5, new ProviderFatalError('bad key')) });
    const { client } = await started(provider, side);
    expect(client.providerStatus).toBe('FATAL');
    expect(await client.getBooleanDetails('flag', false)).toMatchObject({ value: false, errorCode: 'PROVIDER_FATAL' });
  });

  it('1.8.1, 1.8.2: isolated instances are whole APIs, and share nothing', async () => {
    const [one, other] = [serving(side), serving(side)];
    const hook = spyHook();
    expect(one.api).toBeInstanceOf(PACKAGES[side].OpenFeatureAPI);
    await one.api.addHooks(hook).setContext(user('a'));
    one.provider.emit('STALE');
    await one.details();
    await one.api.shutdown();
    expect(await other.details()).toMatchObject({ value: true });
    expect(hook.before).toHaveBeenCalledOnce();
    expect([other.events, other.api.getContext(), other.client.providerStatus]).toEqual([[], {}, 'READY']);
    expect(PACKAGES[side].OpenFeature.getProvider()).toBe(PACKAGES[side].NOOP_PROVIDER);
  });

  it('1.8.3: the factory is in an entry of its own', async () => {
    const isolated = await (side === 'web' ? import('@halyard/web/isolated') : import('@halyard/server/isolated'));
    expect(Object.keys(isolated)).toEqual(['createOpenFeature']);
    expect(PACKAGES[side]).not.toHaveProperty('createOpenFeature');
  });
});

describe.each(SIDES.flatMap((side) => ['no hook', 'a hook'].map((hooks) => [side, hooks])))(
  'evaluation (%s, %s)',
  (side, hooks) => {
    function evaluating(answer, members = {}) {
      const setup = serving(side, answering(answer, members));
      if (hooks === 'a hook') setup.api.addHooks(spyHook());
      return setup;
    }

    it.each(TYPED)('1.3.1.1, 1.3.2.1, 1.3.3.1: gives the value of a %s flag', async (type, fallback, value) => {
      const { client } = evaluating(throwing(), { [`resolve${type}Evaluation`]: () => ({ value }) });
      const result = client[`get${type}Value`]('flag', fallback);
      expect(result instanceof Promise).toBe(side === 'server');
      expect(await result).toEqual(value);
    });

    it.each(TYPED)(
      '1.4.1.1, 1.4.2.1, 1.4.3, 1.4.5, 1.4.6, 1.4.7: gives the details of a %s flag',
      async (type, fallback, value) => {
        const { client } = evaluating(() => ({ value, variant: 'v', reason: 'OWN', flagKey: 'other' }));
        const details = await client[`get${type}Details`]('flag', fallback);
        expect(details).toEqual({ flagKey: 'flag', value, variant: 'v', reason: 'OWN', flagMetadata: {} });
      },
    );

    it.each([
      ['Boolean', false, 'true'],
      ['String', 'default', 1],
      ['Number', 7, null],
      ['Number', 7, undefined],
    ])('1.3.4: gives a %s flag its default %j in place of %j', async (type, fallback, value) => {
      const { client } = evaluating(() => ({ value }));
      expect(await client[`get${type}Value`]('flag', fallback)).toBe(fallback);
      expect(await client[`get${type}Details`]('flag', fallback)).toMatchObject({ errorCode: 'TYPE_MISMATCH' });
    });

    it.each([
      ['throws', throwing(new ParseError('bad JSON'))],
      ['returns', () => ({ value: true, variant: 'on', errorCode: 'PARSE_ERROR', errorMessage: 'bad JSON' })],
    ])('1.4.8, 1.4.9, 1.4.13: reports an error that the provider %s', async (_, answer) => {
      expect(await evaluating(answer).details()).toEqual({
        flagKey: 'flag',
        value: false,
        reason: 'ERROR',
        errorCode: 'PARSE_ERROR',
        errorMessage: 'bad JSON',
        flagMetadata: {},
      });
    });

    it.each([
      ['returns nothing', () => undefined],
      ['returns null', () => null],
      ['returns an unknown error code', () => ({ value: true, errorCode: 'TEAPOT' })],
      ['returns a field that throws', () => Object.defineProperty({}, 'value', { get: throwing() })],
      ['rejects', () => Promise.reject(new Error('boom'))],
      ['throws a string', throwing('boom')],
      ['throws null', throwing(null)],
      ['throws a symbol', throwing(Symbol('boom'))],
      ['throws an object with no prototype', throwing(Object.create(null))],
      ['throws a network error', throwing(Object.assign(new Error('refused'), { code: 'ECONNREFUSED' }))],
      ['has no such resolver', undefined, { resolveBooleanEvaluation: undefined }],
    ])('1.4.10, 1.4.11: gives the default, and logs nothing, when the provider %s', async (_, answer, members = {}) => {
      const { client, details, logger } = evaluating(answer, members);
      expect(await client.getBooleanValue('flag', false)).toBe(false);
      expect(await details()).toMatchObject({ value: false, reason: 'ERROR', errorCode: 'GENERAL' });
      for (const level of Object.values(logger)) expect(level).not.toHaveBeenCalled();
    });

    it.each([[null], [{ hooks: null, hookHints: null }], [{ hooks: [null, {}] }], [{ suspend: true }]])(
      '1.4.10: evaluates with the options %j',
      async (options) => {
        expect(await evaluating(undefined).details(options)).toMatchObject({ value: true });
      },
    );

    it("1.4.10: gives the default when the provider's hooks cannot be read", async () => {
      const { provider, details } = evaluating(undefined);
      Object.defineProperty(provider, 'hooks', { get: throwing() });
      expect(await details()).toMatchObject({ value: false, errorMessage: 'boom' });
    });

    it.each([
      ['throws', throwing()],
      ['rejects', () => Promise.reject(new Error('boom'))],
    ])('1.4.10: is unharmed by a logger that %s', async (_, info) => {
      const { api, logger, details } = evaluating((_key, _default, _context, given) => {
        given.info('asked');
        return { value: true };
      });
      api.setLogger({ ...logger, info });
      expect(await details()).toMatchObject({ value: true });
    });

    it.each([[{ owner: 'billing' }], [undefined], [null]])(
      '1.4.14, 1.4.15.1: gives the flag metadata %j as a frozen record',
      async (flagMetadata) => {
        for (const errorCode of [undefined, 'GENERAL']) {
          const details = await evaluating(() => ({ value: true, flagMetadata, errorCode })).details();
          expect(details.flagMetadata).toEqual(flagMetadata ?? {});
          expect(Object.isFrozen(details.flagMetadata)).toBe(true);
        }
      },
    );

    it('1.5.1: runs the hooks in the options for that evaluation only', async () => {
      const log: string[] = [];
      const { details } = evaluating(undefined);
      await details({ hooks: [spyHook('a', log), spyHook('b', log)] });
      await details();
      expect(log).toEqual(['a before', 'b before', 'b after', 'a after', 'b finally', 'a finally']);
    });

    it('works through the Proxy that framework SDKs put around a client', async () => {
      const { api, client, details, provider } = evaluating(undefined);
      const proxy = withFrameworkMetadata(client, 'react');
      const hook = spyHook();
      expect(proxy.addHooks(hook)).toBe(proxy);
      expect(await details(undefined, proxy)).toMatchObject({ value: true });
      expect(hook.before.mock.calls[0][0].clientMetadata.framework).toBe('react');
      provider.emit('STALE');
      expect(proxy.providerStatus).toBe('STALE');
      api.setProvider(answering(() => ({ value: true, variant: 'next' })));
      expect(await details(undefined, proxy)).toMatchObject({ variant: 'next' });
      expect(client.metadata.framework).toBeUndefined();
    });
  },
);

it('1.4.12: on the server, a slow evaluation holds up no other', async () => {
  const slow = defer();
  const { client } = serving(
    'server',
    answering((key) => (key === 'slow' ? slow.promise : { value: true })),
  );
  const first = watch(client.getBooleanValue('slow', false));
  expect([await client.getBooleanValue('quick', false), first.state]).toEqual([true, 'pending']);
  slow.resolve({ value: true });
  await pass(0);
  expect(first.value).toBe(true);
});

it('1.7.2.1: on the web, the status is RECONCILING during a context change', async () => {
  const { api, client } = await started(new ScriptedProvider());
  api.setContext(user('a'));
  expect(client.providerStatus).toBe('RECONCILING');
  await pass(10);
  expect(client.providerStatus).toBe('READY');
});
