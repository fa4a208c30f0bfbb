import type { EvaluationContext } from '@openfeature/core';
import type { Driver } from '../driver/driver';
import type { Status } from '../events/names';
import type { User } from '../machine/state';
import { type Gate, heldContexts } from '../machine/users';

/** One provider as it stands, for tools. A user that is a symbol is one that the `identity` function failed to give. */
export interface ProviderReport {
  readonly providerName: string;
  readonly status: Status;
  /** The users whose flags the provider may hold. */
  readonly holds: readonly User[];
  /** Whether the provider cannot hold the wrong user's flags, or leaves the gate to its children. */
  readonly neverForeign: boolean;
  readonly gated: boolean;
  /** Whether it answers with what may be the previous user's flags, while the next one's load. */
  readonly outdated: boolean;
  /** Those of a multi-provider, which have a gate each. */
  readonly children: readonly ProviderReport[];
}

/** One domain, and the provider that serves it. */
export interface DomainReport extends ProviderReport {
  readonly domain: string | undefined;
  readonly context: EvaluationContext;
  readonly identity: User;
}

export function reportOn({ provider, status, state }: Driver, gate: Gate, context: EvaluationContext): ProviderReport {
  const neverForeign = state.traits.users !== 'holds';
  const children = (provider['~children']?.(context) ?? []) as [Driver, Gate][];
  return {
    providerName: provider.metadata.name,
    status,
    holds: neverForeign ? [] : heldContexts(state).map(({ user }) => user),
    neverForeign,
    gated: gate === 'closed',
    outdated: gate === 'outdated',
    children: children.map((child) => reportOn(...child, context)),
  };
}
