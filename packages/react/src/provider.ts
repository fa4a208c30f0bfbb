import {
  type Client,
  type EvaluationContext,
  type EvaluationContextValue,
  type FlagSnapshot,
  OpenFeature,
  type OpenFeatureAPI,
} from '@halyard/web';
import { copyFields, type DomainFeed, feedOf, feedOfDomain } from '@halyard/web/internal';
import type { ReactElement, ReactNode } from 'react';
import { Declaration, useDeclaration } from './declaration';
import { mergeOptions, type ReactFlagEvaluationOptions } from './options';
import { createElement, useContext, useEffect, useMemo, useRef } from './react';
import { type Scope, ScopeContext } from './scope';
import { LastValues } from './snapshot/last-values';
import { Seed } from './snapshot/seed';
import { useStable } from './use-stable';
import { type Declared, View } from './view';

/** A context whose fields may be `undefined`, as the compiler makes those of `user ? { … } : {}`. */
type ContextProp = { targetingKey?: string | undefined } & Record<string, EvaluationContextValue | undefined>;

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
   * The domain's context. The hooks below go by its user in the same render, and it is set before the browser paints.
   * Equal content is no change, so it can be written inline. Pass `{}` for nobody; `undefined` leaves the context alone.
   */
  context?: ContextProp | undefined;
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
 * <OpenFeatureProvider context={{ targetingKey: user.id }}><App /></OpenFeatureProvider>
 */
export function OpenFeatureProvider({
  api: givenApi = OpenFeature,
  client: givenClient,
  domain,
  context,
  snapshot,
  children,
  ...options
}: CommonProps & (FromDomain | FromClient)): ReactElement {
  const client = useMemo(
    () => withFramework(givenClient ?? givenApi.getClient(domain)),
    [givenClient, givenApi, domain],
  );
  const feed = feedOf(client);
  const api = feed.link.direct ? feed.link.runtime.api : givenApi;
  const defaults = useStable(mergeOptions(options));
  const declared = useDeclared(api, feed, context);
  const view = useView(feed, declared);
  const seed = useSeed(snapshot, feed, view);
  const lastValues = useMemo(() => new LastValues(feed), [feed]);
  const scope = useMemo(
    (): Scope => ({ api, client, feed, defaults, view, seed, lastValues }),
    [api, client, feed, defaults, view, seed, lastValues],
  );
  return createElement(ScopeContext.Provider, { value: scope }, declared && createElement(Declare, declared), children);
}

/** Comes before the children, so that the context is set when their effects run. */
function Declare({ declaration, fields }: Declared): null {
  useDeclaration(declaration, fields);
  return null;
}

function useDeclared(api: OpenFeatureAPI, feed: DomainFeed, context: ContextProp | undefined): Declared | undefined {
  const fields = useStable(context === undefined ? undefined : copyFields(context as EvaluationContext));
  const { runtime, scope } = feed.link;
  const declaration = useMemo(
    () => new Declaration({ api, feed: feedOfDomain(runtime, scope) }, 'whole'),
    [api, runtime, scope],
  );
  return useMemo(() => fields && { declaration, fields }, [declaration, fields]);
}

/** One that declares no context goes by that of an enclosing component for the same domain. */
function useView(feed: DomainFeed, declared: Declared | undefined): View {
  const outer = useContext(ScopeContext);
  const inherited = !declared && outer?.feed === feed ? outer.view : undefined;
  return useMemo(() => inherited ?? new View(feed, declared), [inherited, feed, declared]);
}

function useSeed(given: FlagSnapshot | null | undefined, feed: DomainFeed, view: View): Seed | undefined {
  const snapshot = useStable(given);
  const hadSeed = useRef(false);
  const seed = useMemo(
    () => (snapshot === undefined ? undefined : new Seed(snapshot, feed, hadSeed.current)),
    [snapshot, feed],
  );
  useEffect(() => {
    hadSeed.current = !!seed;
    return seed?.mount(view);
  }, [seed, view]);
  return seed;
}

/** Names React in the metadata that OpenFeature hooks see. Anyone else's client may not bear a Proxy, and stays as it is. */
function withFramework(client: Client): Client {
  if (!feedOf(client).link.direct) return client;
  return new Proxy(client, {
    get: (target, key: keyof Client) => (key === 'metadata' ? { ...target[key], framework: 'react' } : target[key]),
  });
}
