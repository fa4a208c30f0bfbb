// @vitest-environment jsdom
import '@halyard/web/register';
import { InMemoryProvider, OpenFeature } from '@halyard/web';
import {
  FeatureFlag,
  OpenFeatureProvider,
  OpenFeatureTestProvider,
  useContextMutator,
  useFlag,
  useOpenFeatureClientStatus,
  useSuspenseFlag,
  useTrack,
} from '@openfeature/react-sdk';
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { Suspense } from 'react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ScriptedProvider, user } from '../../packages/core/test/support/scripted-provider';

const pass = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
const beta = (value) => ({ beta: { variants: { value }, defaultVariant: 'value', disabled: false } });

function Owner({ useValue = useFlag }) {
  return `${useValue('owner', 'default').value} ${useOpenFeatureClientStatus()}`;
}

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.useFakeTimers();
});

afterEach(async () => {
  cleanup();
  await Promise.all([OpenFeature.shutdown(), vi.runAllTimersAsync()]);
  vi.useRealTimers();
});

describe('@openfeature/react-sdk', () => {
  it("renders the default, then the flag, and after a burst the last user's flag", async () => {
    OpenFeature.setProvider(new ScriptedProvider('P', { change: { b: 120, d: 10 } }), user('a'));
    const { container } = render(<Owner />, { wrapper: OpenFeatureProvider });
    expect(container.textContent).toBe('default NOT_READY');

    await pass(10);
    expect(container.textContent).toBe('a READY');

    act(() => {
      for (const id of ['b', 'c', 'd']) OpenFeature.setContext(user(id));
    });
    await pass(50);
    expect(container.textContent).toBe('a RECONCILING');

    await pass(1000);
    expect(container.textContent).toBe('d READY');
  });

  it('suspends until the provider is ready', async () => {
    OpenFeature.setProvider(new ScriptedProvider('P', { start: 100 }), user('a'));
    const page = (
      <Suspense fallback="loading">
        <Owner useValue={useSuspenseFlag} />
      </Suspense>
    );
    const { container } = await act(async () => render(page, { wrapper: OpenFeatureProvider }));
    expect(container.textContent).toBe('loading');

    await pass(100);
    expect(container.textContent).toBe('a READY');
  });

  it('follows a change of configuration, and leaves no handler behind', async () => {
    const provider = new InMemoryProvider(beta(false));
    await OpenFeature.setProviderAndWait(provider);
    const page = (
      <FeatureFlag flagKey="beta" defaultValue={false} fallback="old">
        new
      </FeatureFlag>
    );
    const { container, unmount } = render(page, { wrapper: OpenFeatureProvider });
    const handlers = () => OpenFeature.getClient().getHandlers('PROVIDER_CONFIGURATION_CHANGED');
    expect(container.textContent).toBe('old');

    await act(async () => provider.putConfiguration(beta(true)));
    expect(container.textContent).toBe('new');
    expect(handlers()).not.toEqual([]);

    unmount();
    expect(handlers()).toEqual([]);
  });

  it("changes a domain's context, tracks with it, and tells hooks which framework is calling", async () => {
    const track = vi.fn();
    const before = vi.fn();
    OpenFeature.addHooks({ before }).setProvider('shop', Object.assign(new ScriptedProvider(), { track }));
    const { result } = renderHook(() => ({ ...useContextMutator(), ...useTrack(), flag: useFlag('owner', '') }), {
      wrapper: ({ children }) => <OpenFeatureProvider domain="shop">{children}</OpenFeatureProvider>,
    });

    act(() => void result.current.setContext(user('b')));
    await pass(20);
    result.current.track('checkout', { value: 5 });

    expect(result.current.flag.value).toBe('b');
    expect(OpenFeature.getContext()).toEqual({});
    expect(track).toHaveBeenCalledExactlyOnceWith('checkout', user('b'), { value: 5 });
    expect(before.mock.lastCall[0].clientMetadata).toMatchObject({ domain: 'shop', framework: 'react' });
  });

  it('works with its test provider', async () => {
    const { container } = render(
      <OpenFeatureTestProvider flagValueMap={{ owner: 'tester' }} delayMs={50}>
        <Owner />
      </OpenFeatureTestProvider>,
    );
    expect(container.textContent).toBe('default NOT_READY');

    await pass(50);
    expect(container.textContent).toBe('tester READY');
  });
});
