import type { Client } from '@halyard/web';
import { check, type Domain } from './domain';
import type { NormalizedOptions } from './options';
import { createContext, useContext } from './react';
import type { Seed } from './seed';

/** What an `OpenFeatureProvider` gives the hooks below it. It changes only with that component's props. */
export interface Scope {
  readonly client: Client;
  readonly domain: Domain;
  readonly defaults: NormalizedOptions;
  readonly seed: Seed | undefined;
}

export const ScopeContext = /* @__PURE__ */ createContext<Scope | undefined>(undefined);

export function useScope(): Scope {
  const scope = useContext(ScopeContext);
  check(scope, 'an <OpenFeatureProvider>', 'above this hook', scope);
  return scope;
}
