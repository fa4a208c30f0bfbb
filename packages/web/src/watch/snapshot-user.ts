import { type FlagSnapshot, hashIdentity, type Runtime } from '@halyard/core/internal';
import type { EvaluationContext } from '@openfeature/core';

/**
 * How the user of a context relates to the one for whom a snapshot was made. It is `unknown` if the snapshot names
 * none, or if the application has asked for no check.
 */
export function compareUser(
  { identityHash, contextHash }: FlagSnapshot,
  context: EvaluationContext,
  runtime: Runtime,
): 'same' | 'other' | 'anonymous' | 'unknown' {
  if (typeof identityHash !== 'string' || runtime.settings.previousUser === 'always') return 'unknown';
  const identity = runtime.identify(context);
  // The `identity` function threw.
  if (typeof identity === 'symbol') return 'other';
  // A server that was not given the browser's `identity` function goes by the targeting key.
  const names = [identity, context.targetingKey].filter((name) => !!name);
  if (!names.length) return 'anonymous';
  return names.some((name) => hashIdentity(`${name}`, contextHash) === identityHash) ? 'same' : 'other';
}
