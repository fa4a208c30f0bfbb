import type { ErrorCode, EvaluationContext, FlagMetadata, FlagValue } from '@openfeature/core';
import type { Details } from '../evaluation/resolution';
import { jsonOf } from '../support/json';
import { hashContext } from './context-hash';
import type { Flag } from './define-flags';
import { hashIdentity } from './identity-hash';

/** One flag of a snapshot. An error's message is left out, because snapshots go to browsers. */
export interface SnapshotFlag {
  /** The key under which providers know the flag. */
  readonly key: string;
  /** What the provider answered, before any transform of the flag's schema; or the default, after an error. */
  readonly value: FlagValue;
  /** The provider's name for the value. */
  readonly variant?: string;
  /** Why the provider chose it, or `ERROR`. */
  readonly reason?: string;
  /** Present if the evaluation failed. `PARSE_ERROR` also stands for a value that JSON cannot hold. */
  readonly errorCode?: `${ErrorCode}`;
  /** The provider's metadata, if it gave any. */
  readonly flagMetadata?: FlagMetadata;
}

/** Declared flags as one provider evaluated them for one context. It is plain JSON, and holds no context values. */
export interface FlagSnapshot {
  /** The format's version. */
  readonly version: 1;
  /** The SHA-256 of the context, so that a reader can tell whether the snapshot is meant for it. */
  readonly contextHash: string;
  /** A short hash of the user's identity, by which React hides the snapshot from another user. Absent for nobody. */
  readonly identityHash?: string;
  /** In the order of their declaration. */
  readonly flags: readonly SnapshotFlag[];
}

export function buildSnapshot(
  context: EvaluationContext,
  identity: string | symbol | undefined,
  declared: readonly Flag[],
  evaluations: readonly Details[],
): FlagSnapshot {
  const flags = evaluations.map((details, index) => snapshotFlag(details, declared[index]?.defaultValue));
  const contextHash = hashContext(context);
  // An `identity` function that threw gives a symbol, whose hash is no user's.
  const named = identity !== undefined && { identityHash: hashIdentity(String(identity), contextHash) };
  return { version: 1, contextHash, ...named, flags };
}

/** Holds only what the format allows, whatever the provider answered: a reader refuses a malformed snapshot whole. */
function snapshotFlag(details: Details, defaultValue: FlagValue | undefined): SnapshotFlag {
  const { flagKey: key, variant, reason, errorCode } = details;
  const value = copyAsJson(details.value);
  if (value === undefined) {
    return { key, value: copyAsJson(defaultValue) ?? null, reason: 'ERROR', errorCode: errorCode ?? 'PARSE_ERROR' };
  }
  const metadata = Object.entries(details.flagMetadata).filter(
    ([, field]) => typeof field === 'string' || typeof field === 'boolean' || Number.isFinite(field),
  );
  return {
    key,
    value,
    ...(typeof variant === 'string' && { variant }),
    ...(typeof reason === 'string' && { reason }),
    ...(errorCode && { errorCode }),
    ...(metadata.length > 0 && { flagMetadata: Object.fromEntries(metadata) }),
  };
}

/** A copy that shares nothing with the provider, or `undefined` if JSON cannot hold the value. */
function copyAsJson(value: unknown): FlagValue | undefined {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  const json = jsonOf(value);
  return json === undefined ? undefined : JSON.parse(json);
}

/**
 * A snapshot as JSON that is safe inside a `<script>` element: `</script>` or `<!--` in a flag value stays text.
 *
 * @example
 * const html = `<script type="application/json" id="flags">${serializeSnapshot(snapshot)}</script>`;
 */
export function serializeSnapshot(snapshot: FlagSnapshot): string {
  return JSON.stringify(snapshot).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
