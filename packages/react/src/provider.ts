import { type Client, type FlagSnapshot, OpenFeature, type OpenFeatureAPI } from '@halyard/web';
import { feedOf } from '@halyard/web/internal';
import type { ReactElement, ReactNode } from 'react';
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
  /** The client that the hooks use: one from `getClient`, whose API and domain come with it, or any other `Client`. */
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
  const feed = feedOf(client);
  const owner = feed.link.direct ? feed.link.runtime.api : api;
  const defaults = useStable(mergeOptions(options));
  const snapshot = useStable(givenSnapshot);
  const seeded = useRef(false);
  const seed = useMemo(
    () => (snapshot === undefined ? snapshot : createSeed(snapshot, feed, seeded.current)),
    [snapshot, feed],
  );
  useEffect(() => {
    seeded.current = !!seed;
    return seed?.mount();
  }, [seed]);
  const value = useMemo(() => ({ api: owner, client, feed, defaults, seed }), [owner, client, feed, defaults, seed]);
  return createElement(ScopeContext.Provider, { value }, children);
}

/** Names React in the metadata that OpenFeature hooks see. Anyone else's client may not bear a Proxy, and stays as it is. */
function withFramework(client: Client): Client {
  if (!feedOf(client).link.direct) return client;
  return new Proxy(client, {
    get: (target, key: keyof Client) => (key === 'metadata' ? { ...target[key], framework: 'react' } : target[key]),
  });
}
