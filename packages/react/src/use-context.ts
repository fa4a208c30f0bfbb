import { isEqual } from '@halyard/core/internal';
import { type EvaluationContext, OpenFeature } from '@halyard/web';
import { copyFields, feedOfDomain, runtimeOf } from '@halyard/web/internal';
import { type ContextTarget, currentContext, sendContext } from './context-target';
import { Declaration, useDeclaration } from './declaration';
import { useContext, useMemo } from './react';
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

/** A stable `setContext` for the domain of the nearest `OpenFeatureProvider`, or else for the global context. */
export function useContextMutator(options?: ContextMutationOptions): ContextMutation {
  const target = useTarget(options);
  return useMemo(
    () => ({
      async setContext(update) {
        const { runtime, scope } = target.feed.link;
        const current = target.api.getContext(scope || undefined);
        let next: EvaluationContext;
        try {
          next = typeof update === 'function' ? update(current) : update;
        } catch (error) {
          runtime.settings.logger.error("The context's updater threw, and the previous context stays.", error);
          return;
        }
        // An updater may have changed the object that it was given, and returned that.
        const untouched = next === current && isEqual(next, currentContext(target));
        if (!untouched) await sendContext(target, next);
      },
    }),
    [target],
  );
}

/**
 * Keeps these fields in the context of the nearest `OpenFeatureProvider`'s domain. A field that you stop passing is
 * removed; those set elsewhere stay. Equal content is no change, so the object can be written inline. It acts before
 * the browser paints, and never on the server. After unmounting, its fields stay until another such hook mounts.
 *
 * @example
 * useEvaluationContext(user ? { targetingKey: user.id, plan: user.plan } : {});
 */
export function useEvaluationContext(context: EvaluationContext, options?: ContextMutationOptions): void {
  const target = useTarget(options);
  const declaration = useMemo(() => new Declaration(target, 'part'), [target]);
  useDeclaration(declaration, useStable(copyFields(context)));
}

function useTarget(options: ContextMutationOptions | undefined): ContextTarget {
  const scope = useContext(ScopeContext);
  const api = scope?.api ?? OpenFeature;
  const runtime = scope?.feed.link.runtime ?? runtimeOf(api);
  const domain = options?.defaultContext ? undefined : scope?.feed.link.scope;
  const feed = feedOfDomain(runtime, domain ?? '');
  return useMemo(() => ({ api, feed }), [api, feed]);
}
