import { OpenFeature, OpenFeatureProvider, useStringFlagValue } from '@halyard/react';
import { act, cleanup, render } from '@testing-library/react';
import { Suspense } from 'react';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { sdk } from '../../core/test/support/sdk';

export { failAfter, HANG, ScriptedProvider, user } from '../../core/test/support/scripted-provider';
export { sdk };

/** Fakes time, unmounts after each test, and fails a test in which React warned. */
export function watchReact() {
  beforeEach(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    vi.spyOn(console, 'error').mockImplementation(() => {});
  });
  afterEach(async () => {
    cleanup();
    const warnings = [...console.error.mock.calls];
    OpenFeature.shutdown();
    await vi.runAllTimersAsync();
    vi.restoreAllMocks();
    vi.useRealTimers();
    expect(warnings).toEqual([]);
  });
}

export const pass = (ms: number) => act(() => vi.advanceTimersByTimeAsync(ms));

/** Does something to the SDK, and lets React catch up. It does not wait for the action's promise. */
export const perform = (action: () => unknown) => act(async () => void action());

export const text = () => document.body.textContent;

/** In-memory flags with one variant each. */
export const serve = (values: object) =>
  Object.fromEntries(
    Object.entries(values).map(([key, only]) => [key, { variants: { only }, defaultVariant: 'only', disabled: false }]),
  );

/** Shows whose flags a `ScriptedProvider` holds. */
export function User(options) {
  return useStringFlagValue('user', 'default', options);
}

/** A component that calls a hook, and the result of each of its renders. */
export function probe(useHook) {
  const seen = [];
  function Probe(props) {
    const result = useHook(props);
    seen.push(result);
    return typeof result === 'object' ? null : `${result}`;
  }
  return [Probe, seen] as const;
}

/** Renders under an `OpenFeatureProvider` and a boundary whose fallback is "loading". */
export async function show(children, props) {
  const wrap = (inner, outer) => (
    <OpenFeatureProvider {...outer}>
      <Suspense fallback="loading">{inner}</Suspense>
    </OpenFeatureProvider>
  );
  const view = await act(async () => render(wrap(children, props)));
  return { ...view, update: (inner, outer = props) => perform(() => view.rerender(wrap(inner, outer))) };
}

/** A fresh API instance whose provider has started, with nothing in that provider's log. */
export async function ready(provider, context = {}) {
  const setup = sdk();
  setup.api.setProvider(provider, context);
  await pass(10);
  provider.log?.splice(0);
  provider.calls?.splice(0);
  return setup;
}

/** An API instance's event hub. */
export const hubOf = (api) => api.internals().events;

/** How many listeners the React package has on an API instance. */
export const watchers = (api, domain = '') => hubOf(api).list('watch', domain).length;
