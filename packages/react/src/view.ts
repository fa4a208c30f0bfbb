import { isEqual, type Route } from '@halyard/core/internal';
import type { EvaluationContext } from '@halyard/web';
import { type DomainFeed, mergeFields } from '@halyard/web/internal';
import type { Declaration, Outcome } from './declaration';

/** A `context` prop. */
export interface Declared {
  readonly declaration: Declaration;
  readonly fields: EvaluationContext;
}

/**
 * A domain as the hooks below one `OpenFeatureProvider` see it. A render must not change the SDK, so until a `context`
 * prop has been applied, they read the domain as it will be. They also do so if something else has set another user.
 */
export class View {
  private previewed: { readonly of: Route; readonly outcome: Outcome; readonly route: Route | undefined } | undefined;

  constructor(
    private readonly feed: DomainFeed,
    private readonly declared?: Declared,
  ) {}

  get isDeclared(): boolean {
    return !!this.declared;
  }

  route(): Route {
    return this.preview() ?? this.feed.link.route();
  }

  /** The route for the declared context, if the domain's own will not do. */
  preview(): Route | undefined {
    const { link } = this.feed;
    if (!this.declared || !link.direct) return undefined;
    const current = link.route();
    const outcome = this.declared.declaration.outcomeOf(this.declared.fields);
    if (this.previewed?.of !== current || this.previewed.outcome !== outcome) {
      this.previewed = { of: current, outcome, route: this.previewOf(current, this.declared, outcome) };
    }
    return this.previewed.route;
  }

  private previewOf({ context }: Route, { declaration, fields }: Declared, outcome: Outcome): Route | undefined {
    const { runtime, scope } = this.feed.link;
    const merged = mergeFields(context, fields);
    const sameUser = (): boolean => isEqual(merged, context) || runtime.identify(merged) === runtime.identify(context);
    if (outcome === 'applied' && sameUser()) return undefined;
    const wanted = declaration.contextWith(fields);
    return isEqual(wanted, context) ? undefined : runtime.preview(scope, wanted, outcome === 'pending');
  }
}
