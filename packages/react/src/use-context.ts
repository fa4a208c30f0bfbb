import { type EvaluationContext, OpenFeature } from '@halyard/web';
import { useContext, useEffect, useMemo, useRef } from 'react';
import { check, type Domain, domainOf, isEqual, isRecord } from './domain';
import { ScopeContext } from './scope';
import { useStable } from './use-stable';

/** Options of `useContextMutator` and `useEvaluationContext`. */
export type ContextMutationOptions = {
  /** Changes the global context, even under an `OpenFeatureProvider` that has a domain. Default: false. */
  defaultContext?: boolean;
};

/** What `useContextMutator` returns. */
export type ContextMutation = {
  /**
   * Replaces the context, or computes it from the current one. It applies at once, and the changes of one tick reach
   * the provider as one call. Resolves when that call has ended, and never rejects.
   */
  setContext: (
    updatedContext: EvaluationContext | ((currentContext: EvaluationContext) => EvaluationContext),
  ) => Promise<void>;
};

/** The fields of `useEvaluationContext` hooks that were unmounted in this tick. */
const abandoned = /* @__PURE__ */ new Set<readonly [Domain, EvaluationContext]>();

/** A stable `setContext` for the domain of the nearest `OpenFeatureProvider`, or else for the global context. */
export function useContextMutator(options?: ContextMutationOptions): ContextMutation {
  const domain = useTarget(options);
  return useMemo(
    () => ({
      async setContext(update) {
        const current = domain.api.getContext(domain.name);
        let next: EvaluationContext;
        try {
          next = typeof update === 'function' ? update(current) : update;
        } catch (error) {
          // Refused and logged, like any other bad context.
          return change(domain, () => {
            throw error;
          });
        }
        if (next !== current || !isEqual(next, domain.context())) await change(domain, () => next);
      },
    }),
    [domain],
  );
}

/**
 * Keeps these fields in the context of the nearest `OpenFeatureProvider`'s domain. A field that you stop passing is
 * removed; those set elsewhere stay. Equal content is no change, so the object can be written inline. It acts after
 * the commit, and so never on the server. Unmounting leaves the context as it is.
 *
 * @example
 * useEvaluationContext(user ? { targetingKey: user.id, plan: user.plan } : {});
 */
export function useEvaluationContext(context: EvaluationContext, options?: ContextMutationOptions): void {
  check(isRecord(context), 'the context', 'an object', context);
  const domain = useTarget(options);
  const fields = useStable(context);
  const applied = useRef<readonly [Domain, EvaluationContext]>([domain, {}]);

  useEffect(() => {
    const current = domain.context();
    const next = { ...current };
    // A hook that takes another's place, as under a new `key`, must not inherit the previous user's fields.
    const predecessors = isEqual({ ...current, ...fields }, current) ? [] : abandoned;
    for (const [owner, old] of [applied.current, ...predecessors]) {
      if (owner === domain) for (const key in old) delete next[key];
    }
    applied.current = [domain, fields];
    if (!isEqual({ ...next, ...fields }, current)) change(domain, () => ({ ...next, ...fields }));
  }, [domain, fields]);

  useEffect(
    () => () => {
      abandoned.add(applied.current);
      queueMicrotask(() => abandoned.clear());
    },
    [],
  );
}

function useTarget(options: ContextMutationOptions | undefined): Domain {
  const domain = useContext(ScopeContext)?.domain;
  return domain && !options?.defaultContext ? domain : domainOf((domain?.api ?? OpenFeature).getClient());
}

async function change({ api, name }: Domain, next: () => EvaluationContext): Promise<void> {
  await api.updateContext(name, next, { debounce: 0 });
}
