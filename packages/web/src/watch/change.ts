import type { Route, WatchEvent } from '@halyard/core/internal';

/** Why flags may have changed. */
export interface Change {
  /** The provider, its status or the gate: what every observer follows. */
  readonly provider: boolean;
  /** The context, or the step that its loading has reached. */
  readonly context: boolean;
  /** The flags whose configuration has changed. */
  readonly flags: ReadonlySet<string> | 'all';
}

/**
 * What the step from one route to the next amounts to, with the event that came with it. `undefined` for nothing.
 *
 * @param binding Whether no observer may opt out of it.
 */
export function changeBetween(
  before: Route,
  now: Route,
  cause: WatchEvent | undefined,
  binding: boolean,
): Change | undefined {
  const event = cause?.event;
  const statusChanged = before.status !== now.status || before.starting !== now.starting;
  const reconciles = [before, now].every(({ status }) => status === 'READY' || status === 'RECONCILING');
  const provider =
    binding ||
    event === 'PROVIDER_READY' ||
    before.lease !== now.lease ||
    before.gated !== now.gated ||
    (statusChanged && !reconciles);
  const context =
    event === 'PROVIDER_CONTEXT_CHANGED' ||
    before.context !== now.context ||
    before.outdated !== now.outdated ||
    statusChanged;
  const keys = event === 'PROVIDER_CONFIGURATION_CHANGED' ? cause?.flagsChanged : [];
  const flags = Array.isArray(keys) ? new Set(keys) : 'all';
  return provider || context || flags === 'all' || flags.size ? { provider, context, flags } : undefined;
}

/** One change that stands for several. */
export function mergeChanges(changes: readonly Change[]): Change {
  return {
    provider: changes.some(({ provider }) => provider),
    context: changes.some(({ context }) => context),
    flags: changes.some(({ flags }) => flags === 'all') ? 'all' : new Set(changes.flatMap(({ flags }) => [...flags])),
  };
}
