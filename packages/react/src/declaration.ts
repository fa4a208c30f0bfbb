import { type Cancel, isEqual, type Route } from '@halyard/core/internal';
import type { EvaluationContext } from '@halyard/web';
import { type DomainFeed, fieldNames, mergeFields, removeFields } from '@halyard/web/internal';
import { type ContextTarget, currentContext, sendContext } from './context-target';
import { hasProvider } from './has-provider';
import { useEffect, useInsertionEffect } from './react';
import { useBeforePaint } from './use-before-paint';

/** What has become of declared fields. The API refuses a context that fails its schema. */
export type Outcome = 'pending' | 'applied' | 'refused';

/** The declarations of one domain. */
interface Registry {
  readonly mounted: Set<Declaration>;
  /** What unmounted hooks have left in the context. The next hook that mounts removes it. */
  leftovers: EvaluationContext;
}

const registries = /* @__PURE__ */ new WeakMap<DomainFeed, Registry>();

/** What one component says about the context: a `part` of it for `useEvaluationContext`, the `whole` for the prop. */
export class Declaration {
  private readonly registry: Registry;
  /** What it last applied. */
  private fields: EvaluationContext | undefined;
  private outcome: Outcome = 'pending';
  /** Whether Suspense or Activity hides its component. */
  private hidden = false;
  /** Whether its fields go when it does, and do not stay as leftovers. */
  private transient = false;
  /** The provider that was set when its fields were last seen in the context. */
  private lease: Route['lease'] | undefined;

  constructor(
    private readonly target: ContextTarget,
    private readonly extent: 'part' | 'whole',
  ) {
    this.registry = registries.get(target.feed) ?? { mounted: new Set(), leftovers: {} };
    registries.set(target.feed, this.registry);
  }

  /** Applies the fields, unless the component only comes out of Suspense. Returns the function that hides it. */
  show(fields: EvaluationContext): Cancel {
    const { mounted } = this.registry;
    const arrives = !mounted.has(this);
    this.hidden = false;
    this.transient = false;
    if (arrives || fields !== this.fields) {
      const replaced = arrives ? this.takeOver(fields) : this.fields;
      this.fields = fields;
      mounted.add(this);
      this.apply(replaced);
    }
    return () => {
      this.hidden = true;
    };
  }

  /** Puts the fields back after each reset of the API. Returns the function that ends the declaration. */
  keep(): Cancel {
    // A reset takes several steps, so it is judged when the tick is over.
    const unfollow = this.target.feed.follow({ notify: () => void Promise.resolve().then(() => this.restore()) });
    return () => {
      unfollow();
      if (!this.transient) return this.leave();
      this.registry.mounted.delete(this);
      this.send(this.contextWithout(this.fields));
    };
  }

  /** Leaves the fields to the next hook. It changes nothing in the SDK, so it is safe in any phase of a commit. */
  leave(): void {
    const { registry } = this;
    if (this.transient || !registry.mounted.delete(this) || this.extent === 'whole') return;
    registry.leftovers = mergeFields(registry.leftovers, this.fields ?? {});
  }

  outcomeOf(fields: EvaluationContext): Outcome {
    return fields === this.fields ? this.outcome : 'pending';
  }

  /** The context that applying these fields would give. */
  contextWith(fields: EvaluationContext, replaced = this.fields): EvaluationContext {
    return mergeFields(this.extent === 'whole' ? this.declaredByHooks() : this.contextWithout(replaced), fields);
  }

  /** Gives the fields that an arriving hook removes, so that it inherits nothing of the previous user. */
  private takeOver(fields: EvaluationContext): EvaluationContext | undefined {
    const { registry } = this;
    const { leftovers } = registry;
    // React ends a hidden Activity's effects only after the next one's have begun.
    for (const other of registry.mounted) other.transient ||= other.hidden && other.extent === 'part';
    // StrictMode takes every hook away and brings it back, which must not remove its siblings' fields.
    const current = currentContext(this.target);
    const returnsUnchanged = fields === this.fields && isEqual(mergeFields(current, fields), current);
    registry.leftovers = returnsUnchanged ? removeFields(leftovers, fields) : {};
    return returnsUnchanged ? undefined : mergeFields(leftovers, this.fields ?? {});
  }

  private restore(): void {
    if (!this.fields || !this.registry.mounted.has(this)) return;
    const route = this.target.feed.link.route();
    const { context, lease } = route;
    const noProvider = !hasProvider(route);
    const keys = fieldNames(this.fields);
    if (!keys.length || keys.some((key) => key in context)) {
      this.lease = lease;
      this.transient &&= noProvider || this.hidden;
    } else if (lease !== this.lease || (noProvider && !fieldNames(context).length)) {
      // A test that resets the API before it unmounts must not hand its user to the next test.
      this.transient = noProvider;
      this.apply(undefined);
    }
  }

  private apply(replaced: EvaluationContext | undefined): void {
    const next = this.contextWith(this.fields ?? {}, replaced ?? {});
    this.lease = this.target.feed.link.route().lease;
    this.outcome = 'pending';
    this.send(next);
    this.outcome = isEqual(next, currentContext(this.target)) ? 'applied' : 'refused';
    // From inside a commit, React renders this before it paints.
    this.target.feed.flush();
  }

  private send(next: EvaluationContext): void {
    if (!isEqual(next, currentContext(this.target))) sendContext(this.target, next);
  }

  /** The current context without these fields, except those that were set since, or that another hook declares. */
  private contextWithout(fields: EvaluationContext = {}): EvaluationContext {
    const onlyMine = this.others().reduce((left, other) => removeFields(left, other.fields ?? {}), fields);
    return removeFields(currentContext(this.target), onlyMine);
  }

  private declaredByHooks(): EvaluationContext {
    const hooks = this.others().filter(({ extent }) => extent === 'part');
    return hooks.reduce((all, { fields = {} }) => mergeFields(all, fields), {});
  }

  private others(): Declaration[] {
    return [...this.registry.mounted].filter((other) => other !== this && !other.transient);
  }
}

/** Ties a declaration to the life of the calling component. `fields` must keep its identity while it is equal. */
export function useDeclaration(declaration: Declaration, fields: EvaluationContext): void {
  // Only this kind of effect ends at a real unmount alone, and before the effects of a successor begin.
  useInsertionEffect(() => () => declaration.leave(), [declaration]);
  useBeforePaint(() => declaration.show(fields), [declaration, fields]);
  useEffect(() => declaration.keep(), [declaration]);
}
