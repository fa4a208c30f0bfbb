import type { EvaluationContext, OpenFeatureAPI } from '@halyard/web';
import type { DomainFeed } from '@halyard/web/internal';

/** The context that a component changes: that of one domain, or the global one. */
export interface ContextTarget {
  readonly api: OpenFeatureAPI;
  readonly feed: DomainFeed;
}

export function currentContext({ feed }: ContextTarget): EvaluationContext {
  return feed.link.route().context;
}

/** Calls the public `setContext`, as tests expect. The calls of one tick reach the provider as one. */
export function sendContext({ api, feed }: ContextTarget, context: EvaluationContext): Promise<void> {
  const { runtime, scope } = feed.link;
  // A lone string would pass for a domain's name, and not be refused.
  const named = scope || typeof context === 'string';
  return runtime.debounced(() => (named ? api.setContext(scope, context) : api.setContext(context)));
}
