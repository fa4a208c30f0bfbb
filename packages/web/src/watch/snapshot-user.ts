import { type FlagSnapshot, hashIdentity } from '@halyard/core/internal';
import type { EvaluationContext } from '@openfeature/core';
import type { Link } from './link';

/**
 * How the user of a context relates to the one for whom a snapshot was made. It is `unknown` if the snapshot names
 * none, or if the application has asked for no check.
 */
export function compareUser(
  { identityHash, contextHash }: FlagSnapshot,
  context: EvaluationContext,
  link: Link,
): 'same' | 'other' | 'anonymous' | 'unknown' {
  if (typeof identityHash !== 'string') return 'unknown';
  // A server that was not given the browser's `identity` function goes by the targeting key.
  const names = [link.identify(context), context.targetingKey].filter((name) => !!name);
  if (!names.length) return 'anonymous';
  return names.some((name) => hashIdentity(`${name}`, contextHash) === identityHash) ? 'same' : 'other';
}
