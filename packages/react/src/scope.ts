import { check } from '@halyard/core/internal';
import type { Client, OpenFeatureAPI } from '@halyard/web';
import type { DomainFeed } from '@halyard/web/internal';
import type { NormalizedOptions } from './options';
import { createContext, useContext } from './react';
import type { LastValues } from './snapshot/last-values';
import type { Seed } from './snapshot/seed';
import type { View } from './view';

/** What an `OpenFeatureProvider` gives the hooks below it. It changes only with that component's props. */
export interface Scope {
  readonly api: OpenFeatureAPI;
  readonly client: Client;
  readonly feed: DomainFeed;
  readonly defaults: NormalizedOptions;
  readonly view: View;
  readonly seed: Seed | undefined;
  readonly lastValues: LastValues;
}

export const ScopeContext = /* @__PURE__ */ createContext<Scope | undefined>(undefined);

export function useScope(): Scope {
  const scope = useContext(ScopeContext);
  check(scope, 'an <OpenFeatureProvider>', 'above this hook', scope);
  return scope;
}
