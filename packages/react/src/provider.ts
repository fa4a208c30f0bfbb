import { type Client, type FlagSnapshot, OpenFeature, type OpenFeatureAPI } from '@halyard/web';
import type { ReactElement, ReactNode } from 'react';
import { domainOf, withFramework } from './domain';
import { mergeOptions, type ReactFlagEvaluationOptions } from './options';
import { createElement, useEffect, useMemo, useRef } from './react';
import { ScopeContext } from './scope';
import { createSeed } from './seed';
import { useStable } from './use-stable';

export interface FromDomain {
  /** The domain whose provider and context the hooks use. Default: the default provider and the global context. */
  domain?: string | undefined;
  /** An instance from `createOpenFeature()`. Default: `OpenFeature`. */
  api?: OpenFeatureAPI | undefined;
  client?: never;
}

interface FromClient {
  /** The client that the hooks use. Its API instance and domain come with it. */
  client?: Client | undefined;
  domain?: never;
  api?: never;
}

export type CommonProps = ReactFlagEvaluationOptions & {
  children?: ReactNode;
  /**
   * Flags from `createSnapshot`. The server renders them, and the browser shows them until the provider is READY or
   * the context changes. With `null`, the server and hydration render the defaults.
   */
  snapshot?: FlagSnapshot | null | undefined;
};

/**
 * Gives the hooks below it a client, and defaults for their options. It starts no provider: use `setProvider`.
 *
 * @example
 * <OpenFeatureProvider snapshot={snapshot}><App /></OpenFeatureProvider>
 */
export function OpenFeatureProvider({
  api = OpenFeature,
  client: given,
  domain: name,
  snapshot: givenSnapshot,
  children,
  ...options
}: CommonProps & (FromDomain | FromClient)): ReactElement {
  const client = useMemo(() => withFramework(given ?? api.getClient(name)), [given, api, name]);
  const domain = domainOf(client);
  const defaults = useStable(mergeOptions(options));
  const snapshot = useStable(givenSnapshot);
  const seeded = useRef(false);
  const seed = useMemo(
    () => (snapshot === undefined ? snapshot : createSeed(snapshot, domain, seeded.current)),
    [snapshot, domain],
  );
  useEffect(() => {
    seeded.current = !!seed;
    return seed?.mount();
  }, [seed]);
  const value = useMemo(() => ({ client, domain, defaults, seed }), [client, domain, defaults, seed]);
  return createElement(ScopeContext.Provider, { value }, children);
}
