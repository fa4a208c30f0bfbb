// @vitest-environment jsdom
import {
  defineFlags,
  FeatureFlag,
  InMemoryProvider,
  OpenFeature,
  OpenFeatureProvider,
  useBooleanFlagDetails,
  useBooleanFlagValue,
  useFlag,
  useNumberFlagDetails,
  useNumberFlagValue,
  useObjectFlagDetails,
  useObjectFlagValue,
  useOpenFeatureClient,
  useOpenFeatureClientStatus,
  useStringFlagDetails,
  useStringFlagValue,
  useTrack,
  useWhenProviderReady,
} from '@halyard/react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod/mini';
import { pass, perform, probe, ready, ScriptedProvider, serve, show, text, User, user, watchReact } from './support';

const values = { on: true, theme: 'dark', limit: 5, layout: { columns: 3 } };

describe('flag hooks', () => {
  watchReact();

  it.each([
    ['on', false, useBooleanFlagValue, useBooleanFlagDetails],
    ['theme', '', useStringFlagValue, useStringFlagDetails],
    ['limit', 0, useNumberFlagValue, useNumberFlagDetails],
    ['layout', {}, useObjectFlagValue, useObjectFlagDetails],
  ])('read the flag %s from the global API', async (key, fallback, useValue, useDetails) => {
    OpenFeature.setProvider(new InMemoryProvider(serve(values)));
    const [Flag, seen] = probe(() => [
      useValue(key, fallback),
      useDetails(key, fallback),
      useFlag(key, fallback).value,
    ]);

    await show(<Flag />);

    const value = values[key];
    expect(seen).toEqual([
      [value, { flagKey: key, value, variant: 'only', reason: 'STATIC', flagMetadata: {} }, value],
    ]);
  });

  it('ask the object resolver for an object flag, whatever its default is', async () => {
    const { api } = await ready(new ScriptedProvider(), user('a'));
    const [Flag, seen] = probe(() => useObjectFlagValue('context', 'none'));

    await show(<Flag />, { api });

    expect(seen).toEqual([user('a')]);
  });

  it('describe a success, a failure and a disabled flag', async () => {
    const { on } = serve(values);
    const { api } = await ready(
      new InMemoryProvider({ on: { ...on, flagMetadata: { team: 'shop' } }, off: { ...on, disabled: true } }),
    );
    const [Flags, seen] = probe(() => [useFlag('on', false), useFlag('absent', 1), useFlag('off', false)]);

    await show(<Flags />, { api });

    expect(seen[0]).toMatchObject([
      {
        value: true,
        type: 'boolean',
        variant: 'only',
        flagMetadata: { team: 'shop' },
        isError: false,
        isAuthoritative: true,
      },
      {
        value: 1,
        type: 'number',
        errorCode: 'FLAG_NOT_FOUND',
        errorMessage: 'no flag found with key absent',
        isError: true,
        isAuthoritative: false,
      },
      { value: false, reason: 'DISABLED', isError: false, isAuthoritative: false },
    ]);
  });

  it('give the newest details to a component that reads them late, and follow them from then on', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider);
    const answer = (reason) => {
      provider.resolveObjectEvaluation = () => ({ value: { columns: 3 }, reason });
      provider.emit('CONFIGURATION_CHANGED');
    };
    answer('CACHED');
    const [Flag, seen] = probe(() => useFlag('layout', {}));
    await show(<Flag />, { api });

    await perform(() => answer('STATIC'));
    expect([seen.length, seen[0].reason]).toEqual([1, 'STATIC']);

    await perform(() => answer('SPLIT'));
    expect(seen[1].reason).toBe('SPLIT');
    expect(seen[1].value).toBe(seen[0].value);
  });

  it('evaluate once, however often they render with inline defaults and options', async () => {
    const { api } = await ready(new InMemoryProvider(serve(values)));
    const hook = { after: vi.fn() };
    const [Flag, seen] = probe(() =>
      useObjectFlagValue('layout', { columns: 1 }, { hooks: [hook], hookHints: { page: 'cart' } }),
    );
    const { update } = await show(<Flag />, { api });

    await update(<Flag />);

    expect(seen).toHaveLength(2);
    expect(hook.after).toHaveBeenCalledOnce();
    const [{ clientMetadata }, , hints] = hook.after.mock.calls[0];
    expect([clientMetadata.framework, hints]).toEqual(['react', { page: 'cart' }]);
  });

  it('evaluate only the flags that a configuration change names, and nothing for another domain', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider);
    const [Flag] = probe(({ name }) => useFlag(name, '').value);
    await show(
      <>
        <Flag name="first" />
        <Flag name="second" />
      </>,
      { api },
    );
    const evaluated = [];
    api.addHooks({ before: ({ flagKey }) => void evaluated.push(flagKey) });

    await perform(() => provider.emit('CONFIGURATION_CHANGED', { flagsChanged: [] }));
    await perform(() => provider.emit('CONFIGURATION_CHANGED', { flagsChanged: ['second'] }));
    await perform(() => api.setProvider('other', new ScriptedProvider(), user('a')));
    await pass(10);

    expect(evaluated).toEqual(['second']);
  });

  it('hold their value through the changes that they opted out of', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider, user('a'));
    const users = (
      <>
        <User />,<User updateOnContextChanged />,<User updateOnConfigurationChanged />
      </>
    );
    await show(users, { api, updateOnContextChanged: false, updateOnConfigurationChanged: false });

    await perform(() => api.setContext(user('b')));
    await pass(10);
    expect(text()).toBe('a,b,a');

    provider.holds = 'c';
    await perform(() => provider.emit('CONFIGURATION_CHANGED'));
    expect(text()).toBe('a,b,c');

    await perform(() => api.setProvider(new ScriptedProvider('Q'), user('d')));
    await pass(20);
    expect(text()).toBe('d,d,d');
  });

  it.each(['clearProvider', 'close', 'shutdown'])(
    'give defaults after %s, and follow the next provider',
    async (end) => {
      const { api } = await ready(new ScriptedProvider(), user('a'));
      const [Status] = probe(() => ` ${useOpenFeatureClientStatus()} ${useWhenProviderReady()}`);
      await show(
        <>
          <User />
          <Status />
        </>,
        { api },
      );
      expect(text()).toBe('a READY true');

      await perform(() => api[end]());
      expect(text()).toBe('default NOT_READY false');

      await perform(() => api.setProvider(new ScriptedProvider('Q'), user('b')));
      await pass(20);
      expect(text()).toBe('b READY true');
    },
  );

  it('follow the provider component to another domain, with no render of the old one', async () => {
    const { api } = await ready(new ScriptedProvider(), user('a'));
    const other = new ScriptedProvider('Q');
    other.track = vi.fn();
    api.setProvider('other', other, user('b'));
    await pass(10);
    const [Flag, seen] = probe(() => [useOpenFeatureClient().metadata.domain, useFlag('user', '').value, useTrack()]);
    const { update } = await show(<Flag />, { api });

    await update(<Flag />, { api, domain: 'other' });
    seen[1][2].track('bought', { value: 3 });

    expect(seen.map((each) => each.slice(0, 2))).toEqual([
      [undefined, 'a'],
      ['other', 'b'],
    ]);
    expect(other.track).toHaveBeenCalledExactlyOnceWith('bought', user('b'), { value: 3 });
  });

  it("apply a declared flag's key, default and schema", async () => {
    const flags = defineFlags({
      colours: { key: 'theme', defaultValue: 'light', schema: z.enum(['light', 'dark']) },
      limit: { defaultValue: 1, schema: z.number().check(z.maximum(3)) },
    });
    const { api } = await ready(new InMemoryProvider(serve(values)));
    const [Flags, seen] = probe(() => [useFlag(flags.colours), useFlag(flags.limit)]);

    await show(<Flags />, { api });

    expect(seen).toMatchObject([[{ value: 'dark' }, { value: 1, errorCode: 'TYPE_MISMATCH' }]]);
  });

  it('give the default for a key that is missing, as an evaluation never throws', async () => {
    const { api } = await ready(new InMemoryProvider(serve(values)));
    const [Flag, seen] = probe(() => useStringFlagDetails(undefined, 'default'));

    await show(<Flag />, { api });

    expect(seen).toMatchObject([{ value: 'default', errorCode: 'FLAG_NOT_FOUND' }]);
  });

  it('say what is wrong when they are misused', () => {
    const [NoFlag] = probe(() => useFlag(undefined));
    const inside = (props) => () => renderToString(<OpenFeatureProvider {...props} />);

    expect(() => renderToString(<User />)).toThrow('<OpenFeatureProvider>');
    expect(inside({ children: <NoFlag /> })).toThrow('Expected the flag to be');
    expect(inside({ client: {} })).toThrow("a client from Halyard's getClient()");
    expect(inside({ snapshot: '{}' })).toThrow('Expected snapshot to be');
    expect(inside({ snapshot: { version: 1 } })).toThrow('Expected snapshot');
  });

  it.each([
    [{ flagKey: 'on', defaultValue: false }, 'yes'],
    [{ flagKey: 'on', defaultValue: false, matchValue: false }, 'no'],
    [{ flagKey: 'absent', defaultValue: true }, 'no'],
    [{ flagKey: 'theme', defaultValue: '' }, 'no'],
    [{ flagKey: 'theme', defaultValue: '', matchValue: 'dark' }, 'yes'],
    [{ flagKey: 'layout', defaultValue: {}, matchValue: { columns: 3 } }, 'yes'],
    [{ flagKey: 'limit', defaultValue: 0, matchValue: 4, predicate: (least, { value }) => value > least }, 'yes'],
    [{ flagKey: 'on', defaultValue: false, children: ({ variant }) => variant }, 'only'],
    [{ flagKey: 'absent', defaultValue: false, fallback: ({ errorCode }) => errorCode }, 'FLAG_NOT_FOUND'],
  ])('let FeatureFlag with %j show %s', async (props, expected) => {
    const { api } = await ready(new InMemoryProvider(serve(values)));

    await show(<FeatureFlag {...{ children: 'yes', fallback: 'no', ...props }} />, { api });

    expect(text()).toBe(expected);
  });
});
