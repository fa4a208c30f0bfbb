import { FlagNotFoundError } from '@halyard/web';
import { describe, expect, it } from 'vitest';
import { user } from '../support/scripted-provider';
import { SIDES } from '../support/sdk';
import { answering, serving, spyHook, throwing } from './fixtures';

const rejecting = () => Promise.reject(new Error('boom'));

/** The ways in which a stage can fail an evaluation. */
const FAILURES = [
  ['web', 'throws', throwing()],
  ['server', 'throws', throwing()],
  ['server', 'rejects', rejecting],
] as const;

describe.each(SIDES)('hooks (%s)', (side) => {
  it('4.1.1, 4.1.2: are told the flag, the context, the client and the provider', async () => {
    const { api, details } = serving(side);
    const hook = spyHook();
    await api.setContext(user('a'));
    await details({ hooks: [hook] }, api.getClient('shop'));
    expect(hook.before.mock.calls[0][0]).toMatchObject({
      flagKey: 'flag',
      flagValueType: 'boolean',
      defaultValue: false,
      context: user('a'),
      clientMetadata: { domain: 'shop' },
      providerMetadata: { name: 'P' },
      hookData: expect.anything(),
    });
  });

  it('4.1.3, 4.2.2.1, 4.2.2.2: cannot change the hook context, the hints or the client metadata', async () => {
    const hook = spyHook();
    await serving(side).details({ hooks: [hook], hookHints: { trace: 1 } });
    const [hookContext, hints] = hook.before.mock.calls[0];
    expect([hookContext, hints, hookContext.clientMetadata].map(Object.isFrozen)).toEqual([true, true, true]);
  });

  it('4.1.5, 4.3.2, 4.6.1: keep data of any type from stage to stage, each its own, for one evaluation', async () => {
    const seen = [];
    const keeping = (value) => ({
      before: ({ hookData }) => {
        seen.push(hookData.has('key'));
        hookData.set('key', value);
      },
      finally: ({ hookData }) => void seen.push(hookData.get('key')),
    });
    const [set, symbol] = [new Set([1]), Symbol('data')];
    const { api, details } = serving(side);
    api.addHooks(keeping(set), keeping(symbol));
    await details();
    await details();
    expect(seen).toEqual([false, false, symbol, set, false, false, symbol, set]);
  });

  it('4.1.5: may delete and clear their data', async () => {
    const hook = spyHook();
    await serving(side).details({ hooks: [hook] });
    const { hookData } = hook.before.mock.calls[0][0];
    expect(hookData.delete('a')).toBe(false);
    for (const key of 'ab') hookData.set(key, 1);
    expect([hookData.delete('a'), hookData.has('a'), hookData.get('b')]).toEqual([true, false, 1]);
    hookData.clear();
    expect(hookData.has('b')).toBe(false);
  });

  it('4.2.1, 4.5.1, 4.5.2: get the hints in every stage', async () => {
    const hookHints = { flag: true, text: 'a', count: 1, date: new Date(5), nested: { a: [1] } };
    const [outer, inner] = [spyHook('outer', [], { after: throwing() }), spyHook()];
    const { api, details } = serving(side);
    api.addHooks(outer);
    await details({ hooks: [inner], hookHints });
    for (const stage of [outer, inner].flatMap(Object.values)) expect(stage.mock.lastCall.at(-1)).toEqual(hookHints);
  });

  it('4.3.2.1, 4.3.3.1, 4.4.1, 4.4.2: run as a stack around the resolver: API, client, invocation, provider', async () => {
    const log: string[] = [];
    const pair = (name: string) => [spyHook(`${name}1`, log), spyHook(`${name}2`, log)];
    const provider = answering(() => ({ value: log.push('resolve') > 0 }), { hooks: pair('provider') });
    const { api, client, details } = serving(side, provider);
    client.addHooks(...pair('client'));
    api.addHooks(...pair('api'));
    await details({ hooks: pair('call') });
    const order = ['api', 'client', 'call', 'provider'].flatMap((name) => [`${name}1`, `${name}2`]);
    const stage = (name: string) => order.map((hook) => `${hook} ${name}`);
    expect(log).toEqual([...stage('before'), 'resolve', ...stage('after').reverse(), ...stage('finally').reverse()]);
  });

  it('4.3.6, 4.3.8, 4.3.9.1: get the details in after and in finally, a name that JavaScript allows', async () => {
    const hook = spyHook();
    const details = await serving(side).details({ hooks: [hook] });
    expect(details.value).toBe(true);
    expect([hook.after.mock.calls[0][1], hook.finally.mock.calls[0][1]]).toEqual([details, details]);
    expect(hook.error).not.toHaveBeenCalled();
  });

  it.each([
    ['throws', throwing(new FlagNotFoundError('gone'))],
    ['returns', () => ({ errorCode: 'FLAG_NOT_FOUND', errorMessage: 'gone' })],
  ])('4.3.7, 4.3.8: get the error that a provider %s, and then the details', async (_, answer) => {
    const hook = spyHook();
    const details = await serving(side, answering(answer)).details({ hooks: [hook] });
    expect(hook.error.mock.calls[0][1]).toStrictEqual(new FlagNotFoundError('gone'));
    expect(hook.finally.mock.calls[0][1]).toEqual(details);
    expect(hook.after).not.toHaveBeenCalled();
  });

  it('4.3.7: run when the provider is not ready', async () => {
    const hook = spyHook();
    const { api, details } = serving(side);
    await api.clearProvider();
    await details({ hooks: [hook] });
    expect(hook.error.mock.calls[0][1]).toMatchObject({ name: 'ProviderNotReadyError' });
  });

  it.each([
    ['throw', throwing()],
    ['reject', rejecting],
  ])('4.4.3, 4.4.4: go on when error and finally stages %s', async (_, fail) => {
    const log: string[] = [];
    const { details, logger } = serving(side, answering(throwing(new FlagNotFoundError())));
    const hooks = [spyHook('a', log), spyHook('b', log, { error: fail, finally: fail })];
    expect(await details({ hooks })).toMatchObject({ errorCode: 'FLAG_NOT_FOUND' });
    expect(log.slice(2)).toEqual(['b error', 'a error', 'b finally', 'a finally']);
    expect(logger.error.mock.calls.map(([message]) => message)).toEqual([
      expect.stringMatching(/^Unhandled error during 'error' hook: .*boom/),
      expect.stringMatching(/^Unhandled error during 'finally' hook: .*boom/),
    ]);
  });

  it('may evaluate another flag, and add hooks for later evaluations', async () => {
    const { client, details } = serving(
      side,
      answering((key) => ({ value: true, variant: key })),
    );
    const late = spyHook();
    const before = () => {
      client.getBooleanValue('inner', false);
      client.addHooks(late);
    };
    expect(await details({ hooks: [{ before }] })).toMatchObject({ flagKey: 'flag', variant: 'flag' });
    expect(late.finally).not.toHaveBeenCalled();
  });
});

describe.each(FAILURES)('on the %s, a hook that %s', (side, _, fail) => {
  it('4.4.5, 4.4.6, 4.4.7: in before, skips the later ones and the resolver, and gives the default', async () => {
    const log: string[] = [];
    const { details, provider } = serving(side);
    const hooks = [spyHook('a', log, { before: fail }), spyHook('b', log)];
    expect(await details({ hooks })).toMatchObject({ value: false, errorCode: 'GENERAL', errorMessage: 'boom' });
    expect(log).toEqual(['a before', 'b error', 'a error', 'b finally', 'a finally']);
    expect(provider.resolve).not.toHaveBeenCalled();
  });

  it('4.4.5, 4.4.6: in after, skips the later ones, and gives the default', async () => {
    const log: string[] = [];
    const hooks = [spyHook('a', log), spyHook('b', log, { after: fail })];
    expect(await serving(side).details({ hooks })).toMatchObject({ value: false, errorMessage: 'boom' });
    expect(log.slice(2)).toEqual(['b after', 'b error', 'a error', 'b finally', 'a finally']);
  });
});

describe('on the server', () => {
  it('4.1.4.1: the context can be changed in before, and in no later stage', async () => {
    const writable = {};
    const probe = (stage: string) => (hookContext) => {
      writable[stage] = Reflect.set(hookContext.context, stage, true);
    };
    const hook = Object.fromEntries(['before', 'after', 'error', 'finally'].map((stage) => [stage, probe(stage)]));
    const { client, provider } = serving('server');
    const invocation = user('a');
    await client.getBooleanValue('flag', false, invocation, { hooks: [{ after: throwing() }, hook] });
    expect(writable).toEqual({ before: true, after: false, error: false, finally: false });
    expect([provider.resolve.mock.lastCall[2], invocation]).toEqual([{ ...user('a'), before: true }, user('a')]);
  });

  it('4.3.4, 4.3.5: what before returns reaches the next hook and the resolver, over the context', async () => {
    const { client, provider } = serving('server');
    const hooks = [{ before: async () => ({ step: 1 }) }, { before: ({ context }) => ({ step: context.step + 1 }) }];
    await client.getBooleanValue('flag', false, { step: 0, plan: 'pro' }, { hooks });
    expect(provider.resolve.mock.lastCall[2]).toEqual({ step: 2, plan: 'pro' });
  });
});

describe('on the web', () => {
  it('4.3.3.1: what before returns is ignored', async () => {
    const { details, provider } = serving('web');
    await details({ hooks: [{ before: () => user('a') }] });
    expect(provider.resolve.mock.lastCall[2]).toEqual({});
  });

  it('a before or after that rejects is logged, and fails nothing', async () => {
    const { details, logger } = serving('web');
    expect(await details({ hooks: [{ before: rejecting, after: rejecting }] })).toMatchObject({ value: true });
    expect(logger.error).toHaveBeenCalledTimes(2);
  });
});
