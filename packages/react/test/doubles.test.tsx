// @vitest-environment jsdom
import {
  defineFlags,
  InMemoryProvider,
  OpenFeature,
  useBooleanFlagValue,
  useContextMutator,
  useEvaluationContext,
  useFlag,
  useNumberFlagDetails,
  useObjectFlagValue,
  useOpenFeatureClient,
  useOpenFeatureClientStatus,
  useTrack,
  useWhenProviderReady,
} from '@halyard/react';
import { OpenFeature as Official } from '@openfeature/web-sdk';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as z from 'zod/mini';
import {
  pass,
  perform,
  probe,
  ready,
  ScriptedProvider,
  sdk,
  serve,
  show,
  text,
  User,
  user,
  watchReact,
} from './support';

const answer = (value) => (flagKey) => ({ flagKey, value, flagMetadata: {} });
const doubled = z.pipe(
  z.number(),
  z.transform((count) => count * 2),
);
const flags = defineFlags({ limit: { defaultValue: 0, schema: doubled } });

describe("an application's spies and stubs", () => {
  watchReact();

  it.each([
    ['getBooleanDetails', useBooleanFlagValue, false],
    ['getStringDetails', useFlag, ''],
    ['getNumberDetails', useNumberFlagDetails, 0],
    ['getObjectDetails', useObjectFlagValue, {}],
  ])('see %s called with the arguments of the hook', async (method, useHook, fallback) => {
    const { client } = sdk();
    const spy = vi.spyOn(client, method);
    const options = { hookHints: { page: 'cart' }, custom: 1 };
    const [Flags] = probe(() => [useHook('plain', fallback), useHook('hinted', fallback, options)]);

    await show(<Flags />, { client, suspend: false });

    expect(spy.mock.calls).toEqual([
      ['plain', fallback, undefined],
      ['hinted', fallback, options],
    ]);
  });

  it("answer for a flag, on a client or on every client's prototype", async () => {
    vi.spyOn(Object.getPrototypeOf(OpenFeature.getClient()), 'getStringDetails').mockImplementation(answer('stub'));

    await show(<User />);

    expect(text()).toBe('stub');
  });

  it.each([
    ['a spy', (spy) => spy, '8'],
    ['a stub', (spy) => spy.mockImplementation(answer(5)), '10'],
  ])("let a declared flag's schema apply once behind %s", async (_, setUp, expected) => {
    const { client } = await ready(new InMemoryProvider(serve({ limit: 4 })));
    const spy = setUp(vi.spyOn(client, 'getNumberDetails'));
    const [Limit] = probe(() => useFlag(flags.limit).value);

    await show(<Limit />, { client });

    expect([text(), spy.mock.calls.length]).toEqual([expected, 1]);
  });

  it('answer for the status', async () => {
    const { client } = sdk();
    vi.spyOn(client, 'providerStatus', 'get').mockReturnValue('READY');
    const [Status] = probe(() => `${useOpenFeatureClientStatus()} ${useWhenProviderReady()}`);

    await show(<Status />, { client });

    expect(text()).toBe('READY true');
  });

  it.each([
    [undefined, []],
    ['checkout', ['checkout']],
  ])('stand in for setContext in the domain %s', async (domain, first) => {
    const stub = vi.spyOn(OpenFeature, 'setContext').mockResolvedValue();
    const [Both, seen] = probe(() => [useContextMutator(), useEvaluationContext(user('a'))]);
    await show(<Both />, { domain });

    await seen[0][0].setContext(user('b'));

    expect(stub.mock.calls).toEqual([
      [...first, user('a')],
      [...first, user('b')],
    ]);
    expect(OpenFeature.getContext(domain)).toEqual({});
  });

  it('stand in for getClient', async () => {
    const stub = vi.spyOn(OpenFeature, 'getClient').mockReturnValue({ getStringDetails: answer('stub') });

    await show(<User />, { domain: 'checkout' });

    expect([text(), stub.mock.calls]).toEqual(['stub', [['checkout']]]);
  });
});

describe('the client prop', () => {
  watchReact();

  it('takes a class of the application, private fields and all', async () => {
    class Fake {
      #value = 'first';
      #handlers = new Map();
      metadata = { domain: 'fake' };
      providerStatus = 'READY';
      track = vi.fn();
      getStringDetails(key) {
        return answer(this.#value)(key);
      }
      addHandler(event, handler, { signal }) {
        this.#handlers.set(event, handler);
        signal.addEventListener('abort', () => this.#handlers.delete(event));
      }
      change(value) {
        this.#value = value;
        this.#handlers.get('PROVIDER_CONFIGURATION_CHANGED')();
      }
      get handlers() {
        return this.#handlers.size;
      }
    }
    const client = new Fake();
    const [Rest, seen] = probe(() => [useOpenFeatureClient(), useTrack(), useContextMutator()]);
    const { unmount } = await show([<User key="user" />, <Rest key="rest" />], { client });

    await perform(() => client.change('second'));
    seen[0][1].track('bought');
    await perform(() => seen[0][2].setContext(user('a')));

    expect([text(), seen[0][0], OpenFeature.getContext('fake')]).toEqual(['second', client, user('a')]);
    expect(client.track).toHaveBeenCalledWith('bought', undefined);
    unmount();
    expect(client.handlers).toBe(0);
  });

  it('gives defaults with a mock that answers nothing', async () => {
    const methods = new Map();
    const client = new Proxy({}, { get: (_, name) => methods.get(name) ?? methods.set(name, vi.fn()).get(name) });

    await show(<User />, { client });

    expect(text()).toBe('default');
  });

  it("takes the official SDK's client, and suspends on it", async () => {
    onTestFinished(() => Official.clearProviders());
    Official.setProvider(new ScriptedProvider('P', { close: false }), user('a'));
    await show(<User suspend />, { client: Official.getClient() });
    expect(text()).toBe('loading');
    await pass(10);
    expect(text()).toBe('a');

    await perform(() => Official.setContext(user('b')));
    expect(text()).toBe('loading');
    await pass(10);
    expect(text()).toBe('b');
  });
});
