import { InMemoryProvider, type JsonValue, NOOP_PROVIDER, OpenFeature, type Provider } from '@halyard/web';
import { createElement, type ReactElement, useEffect, useState } from 'react';
import { type Domain, domainOf, isEqual } from './domain';
import { type CommonProps, type FromDomain, OpenFeatureProvider } from './provider';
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
  readonly domain: Domain;
  readonly values: readonly [FromValues['flagValueMap'], delayMs: number | undefined];
  readonly provider: Partial<Provider> | undefined;
  /** What was set for it. */
  installed?: Provider;
}

/** Set-ups whose render has not been committed. StrictMode and Suspense repeat such a render, with no state kept. */
const uncommitted = /* @__PURE__ */ new WeakMap<Domain, Setup>();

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
}: CommonProps & Omit<FromDomain, 'client'> & (FromValues | FromProvider)): ReactElement {
  const domain = domainOf((props.api ?? OpenFeature).getClient(props.domain));
  const values = useStable([flagValueMap, delayMs] as const);
  // The children's first render needs the provider. Later ones are set in an effect, where they may cause renders.
  const [current] = useState(() => {
    const earlier = uncommitted.get(domain);
    const repeated =
      earlier?.installed === domain.api.getProvider(domain.name) &&
      earlier.provider === provider &&
      isEqual(earlier.values, values);
    const setup = repeated ? { ...earlier, values } : install({ domain, values, provider });
    uncommitted.set(domain, setup);
    return { setup };
  });
  useEffect(() => {
    const { setup } = current;
    uncommitted.delete(domain);
    if (setup.domain === domain && setup.provider === provider && isEqual(setup.values, values)) return;
    current.setup = install({ domain, values, provider });
  }, [current, domain, values, provider]);
  return createElement(OpenFeatureProvider, props);
}

function install(setup: Setup): Setup {
  const { domain, values, provider } = setup;
  const installed = provider ? completed(provider) : serving(...values);
  domain.api.setProvider(domain.name, installed);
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
