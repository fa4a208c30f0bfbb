import { isEqual } from '@halyard/core/internal';
import { InMemoryProvider, type JsonValue, NOOP_PROVIDER, OpenFeature, type Provider } from '@halyard/web';
import { type DomainFeed, feedOfDomain, runtimeOf } from '@halyard/web/internal';
import type { ReactElement } from 'react';
import { type CommonProps, type FromDomain, OpenFeatureProvider } from './provider';
import { createElement, useEffect, useRef } from './react';
import { useStable } from './use-stable';

interface FromValues {
  /** The value of each flag, by key. Other flags give their defaults. */
  flagValueMap?: { [flagKey: string]: JsonValue };
  /** Milliseconds that the start and each context change take. Default: 0, which is ready at once. */
  delayMs?: number;
  provider?: never;
}

interface FromProvider {
  /** A provider, or part of one. Missing resolvers are added to it, and give the defaults. */
  provider?: Partial<Provider>;
  flagValueMap?: never;
  delayMs?: never;
}

interface Setup {
  readonly domain: DomainFeed;
  readonly values: readonly [FromValues['flagValueMap'], delayMs: number | undefined];
  readonly provider: Partial<Provider> | undefined;
  /** What was set for it. */
  installed?: Provider;
}

/** Set-ups whose render has not been committed. StrictMode and Suspense repeat such a render, with no state kept. */
const uncommitted = /* @__PURE__ */ new WeakMap<DomainFeed, Setup>();

/**
 * An `OpenFeatureProvider` for tests, which also sets a provider for its domain.
 *
 * @example
 * render(<OpenFeatureTestProvider flagValueMap={{ 'new-checkout': true }}><Cart /></OpenFeatureTestProvider>);
 */
export function OpenFeatureTestProvider({
  flagValueMap,
  delayMs,
  provider,
  ...props
}: Omit<CommonProps & FromDomain, 'client'> & (FromValues | FromProvider)): ReactElement {
  const domain = feedOfDomain(runtimeOf(props.api ?? OpenFeature), props.domain ?? '');
  const values = useStable([flagValueMap, delayMs] as const);
  // The children's first render needs the provider. Later ones are set in an effect, where they may cause renders.
  const current = useRef<Setup>(undefined);
  current.current ??= installOnce({ domain, values, provider });
  useEffect(() => {
    const wanted = { domain, values, provider };
    uncommitted.delete(domain);
    if (!isSame(current.current, wanted)) current.current = install(wanted);
  }, [domain, values, provider]);
  return createElement(OpenFeatureProvider, props as CommonProps);
}

function isSame(old: Setup | undefined, { domain, values, provider }: Setup): old is Setup {
  return old?.domain === domain && old.provider === provider && isEqual(old.values, values);
}

function installOnce(wanted: Setup): Setup {
  const { domain } = wanted;
  const earlier = uncommitted.get(domain);
  const repeated =
    isSame(earlier, wanted) && earlier.installed === domain.link.runtime.api.getProvider(domain.link.scope);
  const setup = repeated ? earlier : install(wanted);
  uncommitted.set(domain, setup);
  return setup;
}

function install(setup: Setup): Setup {
  const { domain, values, provider } = setup;
  const installed = provider ? completed(provider) : serving(...values);
  domain.link.runtime.api.setProvider(domain.link.scope, installed);
  return { ...setup, installed };
}

function serving(flagValueMap: FromValues['flagValueMap'], delayMs: number | undefined): Provider {
  const flags = Object.entries(flagValueMap ?? {}).map(([key, value]) => [
    key,
    { variants: { 'test-variant': value }, defaultVariant: 'test-variant', disabled: false },
  ]);
  const provider = flagValueMap ? new InMemoryProvider(Object.fromEntries(flags)) : completed({});
  const delay = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, delayMs));
  return delayMs ? Object.assign(provider, { initialize: delay, onContextChange: delay }) : provider;
}

/** Fills in the object itself: a copy would lose a class's private fields, and the identity that tests assert on. */
function completed(partial: Partial<Provider>): Provider {
  for (const type of ['Boolean', 'String', 'Number', 'Object'] as const) {
    const resolver = `resolve${type}Evaluation` as const;
    partial[resolver] ??= NOOP_PROVIDER[resolver] as never;
  }
  if (!partial.metadata?.name) Object.assign(partial, { metadata: { name: 'test-provider' } });
  return partial as Provider;
}
