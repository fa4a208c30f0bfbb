import { type EvaluationContext, OpenFeature } from '@halyard/web';
import { check, type Domain, domainOf, isEqual, isRecord } from './domain';
import { useContext, useEffect, useMemo, useRef } from './react';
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

/** What unmounted `useEvaluationContext` hooks have left in each domain's context. */
const leftovers = /* @__PURE__ */ new WeakMap<Domain, EvaluationContext>();

/** A stable `setContext` for the domain of the nearest `OpenFeatureProvider`, or else for the global context. */
export function useContextMutator(options?: ContextMutationOptions): ContextMutation {
  const domain = useTarget(options);
  return useMemo(
    () => ({
      async setContext(update) {
        const current = domain.runtime.api.getContext(domain.scope);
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
 * the commit, and so never on the server. After unmounting, its fields stay until another such hook mounts.
 *
 * @example
 * useEvaluationContext(user ? { targetingKey: user.id, plan: user.plan } : {});
 */
export function useEvaluationContext(context: EvaluationContext, options?: ContextMutationOptions): void {
  check(isRecord(context), 'the context', 'an object', context);
  const domain = useTarget(options);
  const fields = useStable(context);
  const applied = useRef<{ domain: Domain; fields: EvaluationContext }>(undefined);

  useEffect(() => {
    const current = domain.context();
    // A hook that takes another's place must not inherit the previous user's fields.
    const old = applied.current?.domain === domain ? applied.current.fields : leftovers.get(domain);
    const kept = Object.entries(current).filter(([key, value]) => !(old && key in old && isEqual(old[key], value)));
    const next = { ...Object.fromEntries(kept), ...fields };
    leftovers.delete(domain);
    applied.current = { domain, fields };
    if (!isEqual(next, current)) change(domain, () => next);
  }, [domain, fields]);

  useEffect(() => () => void leftovers.set(domain, { ...leftovers.get(domain), ...applied.current?.fields }), [domain]);
}

function useTarget(options: ContextMutationOptions | undefined): Domain {
  const domain = useContext(ScopeContext)?.domain;
  return domain && !options?.defaultContext ? domain : domainOf((domain?.runtime.api ?? OpenFeature).getClient());
}

async function change({ runtime, scope }: Domain, next: () => EvaluationContext): Promise<void> {
  await runtime.api.updateContext(scope, next, { debounce: 0 });
}
