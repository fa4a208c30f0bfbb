import {
  OpenFeatureProvider,
  OpenFeatureTestProvider,
  useBooleanFlagValue,
  useContextMutator,
  useFlag,
  useOpenFeatureClient,
  useSuspenseFlag,
  useTrack,
  useWhenProviderReady,
} from '@openfeature/react-sdk';
import * as web from '@openfeature/web-sdk';
import { act, render, renderHook } from '@testing-library/react';
import { Suspense, useEffect } from 'react';
import { mocks, providerWith, sleep } from './support';

const { OpenFeature, ProviderEvents } = web;
const inDomain = ({ children }) => <OpenFeatureProvider domain="shop">{children}</OpenFeatureProvider>;
const renderInDomain = (hook) => renderHook(hook, { wrapper: inDomain }).result;

function Beta({ useValue = useFlag }) {
  return String(useValue('beta', false).value);
}

const suspending = (children) =>
  act(async () => render(<Suspense fallback="loading">{children}</Suspense>, { wrapper: inDomain }));

describe('hooks', () => {
  it('read the details of a stubbed client', () => {
    const client = OpenFeature.getClient('shop');
    mocks.spyOn(client, 'getBooleanDetails').mockReturnValue({ flagKey: 'beta', value: true, flagMetadata: {} });
    const getClient = mocks.spyOn(OpenFeature, 'getClient').mockReturnValue(client);

    expect(renderInDomain(() => useBooleanFlagValue('beta', false)).current).toBe(true);
    expect(getClient).toHaveBeenCalledWith('shop');
  });

  it('work on a client that the test wrote', () => {
    const client = {
      metadata: { domain: 'shop', providerMetadata: { name: 'fake' } },
      providerStatus: 'READY',
      addHandler() {},
      removeHandler() {},
      getBooleanDetails: (flagKey) => ({ flagKey, value: true, flagMetadata: {} }),
      track: mocks.fn(),
    };
    const wrapper = ({ children }) => <OpenFeatureProvider client={client}>{children}</OpenFeatureProvider>;
    const { result } = renderHook(() => ({ beta: useFlag('beta', false).value, ...useTrack() }), { wrapper });
    result.current.track('checkout', { value: 5 });

    expect(result.current.beta).toBe(true);
    expect(client.track).toHaveBeenCalledWith('checkout', { value: 5 });
  });

  it('change the context through a spy on `setContext`', async () => {
    const setContext = mocks.spyOn(OpenFeature, 'setContext');
    const result = renderInDomain(() => useContextMutator());
    await act(() => result.current.setContext({ targetingKey: 'a' }));

    expect(setContext.mock.calls).toEqual([['shop', { targetingKey: 'a' }]]);
  });

  it("pass on the getters of a class's instance as the context", async () => {
    class User {
      #plan;
      constructor(plan) {
        this.#plan = plan;
      }
      get plan() {
        return this.#plan;
      }
    }
    const plans = [];
    await OpenFeature.setProviderAndWait(
      'shop',
      providerWith(web, { onContextChange: (_, { plan }) => void plans.push(plan) }),
    );
    const result = renderInDomain(() => useContextMutator());
    for (const plan of ['free', 'pro']) await act(() => result.current.setContext(new User(plan)));

    expect(plans).toEqual(['free', 'pro']);
  });

  it('come to rest when a resolver emits ERROR', async () => {
    const provider = providerWith(web);
    const resolver = mocks.spyOn(provider, 'resolveBooleanEvaluation').mockImplementation(() => {
      if (resolver.mock.calls.length < 100) provider.events.emit(ProviderEvents.Error);
      throw new web.FlagNotFoundError();
    });
    await OpenFeature.setProviderAndWait('shop', provider);
    const { container } = await act(async () => render(<Beta />, { wrapper: inDomain }));

    expect(container.textContent).toBe('false');
    expect(resolver.mock.calls.length).toBeLessThan(10);
  });
});

describe('with no provider set', () => {
  it('a suspending hook gives the default, and then the flag of a provider that is set later', async () => {
    const { container } = await suspending(<Beta useValue={useSuspenseFlag} />);
    expect(container.textContent).toBe('false');

    await act(() => OpenFeature.setProviderAndWait('shop', providerWith(web, { async initialize() {} })));
    expect(container.textContent).toBe('true');
  });

  it('nothing says that a provider is ready', async () => {
    const ready = mocks.fn();
    function Listener() {
      const client = useOpenFeatureClient();
      useEffect(
        () => client.addHandler(ProviderEvents.Ready, ready, { signal: new AbortController().signal }),
        [client],
      );
    }
    const Gate = () => [String(useWhenProviderReady({ suspend: true })), <Listener key="listener" />];
    const { container } = await suspending(<Gate />);

    expect(container.textContent).toBe('false');
    expect(ready).not.toHaveBeenCalled();
  });
});

describe('with fake timers', () => {
  beforeEach(() => void mocks.useFakeTimers());

  it('a hook suspends until the provider has started', async () => {
    OpenFeature.setProvider('shop', providerWith(web, { initialize: () => sleep(100) }));
    const { container } = await suspending(<Beta useValue={useSuspenseFlag} />);
    expect(container.textContent).toBe('loading');

    await act(async () => mocks.runAllTimers());
    expect(container.textContent).toBe('true');
  });

  it("the test provider's delay passes", async () => {
    const { container } = render(
      <OpenFeatureTestProvider flagValueMap={{ beta: true }} delayMs={100}>
        <Beta />
      </OpenFeatureTestProvider>,
    );
    expect(container.textContent).toBe('false');

    await act(async () => mocks.runAllTimers());
    expect(container.textContent).toBe('true');
  });
});
