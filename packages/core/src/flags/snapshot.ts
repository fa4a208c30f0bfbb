import type { ErrorCode, EvaluationContext, FlagMetadata, FlagValue } from '@openfeature/core';
import type { Details } from '../evaluation/resolution';
import { hashContext } from './context-hash';
import type { Flag } from './define-flags';

export const SNAPSHOT_VERSION = 1;

/** One flag of a snapshot. An error's message is left out, because snapshots go to browsers. */
export interface SnapshotFlag {
  readonly key: string;
  /** What the provider answered, before any transform of the flag's schema; or the default, after an error. */
  readonly value: FlagValue;
  readonly variant?: string;
  readonly reason?: string;
  readonly errorCode?: `${ErrorCode}`;
  readonly flagMetadata?: FlagMetadata;
}

/** Declared flags as one provider evaluated them for one context. It is plain JSON, and holds no context values. */
export interface FlagSnapshot {
  /** The format's version. */
  readonly version: 1;
  /** The SHA-256 of the context, so that a reader can tell whether the snapshot is meant for it. */
  readonly contextHash: string;
  readonly flags: readonly SnapshotFlag[];
}

export function buildSnapshot(
  context: EvaluationContext,
  declared: readonly Flag[],
  evaluations: readonly Details[],
): FlagSnapshot {
  const flags = evaluations.map(
    ({ flagKey: key, value, variant, reason, errorCode, flagMetadata }, index): SnapshotFlag => {
      try {
        const metadata = Object.keys(flagMetadata).length ? flagMetadata : undefined;
        // The copy drops absent fields, and shares nothing with the provider.
        return JSON.parse(
          JSON.stringify({ key, value: value ?? null, variant, reason, errorCode, flagMetadata: metadata }),
        );
      } catch {
        return { key, value: declared[index]?.defaultValue ?? null, reason: 'ERROR', errorCode: 'PARSE_ERROR' };
      }
    },
  );
  return { version: SNAPSHOT_VERSION, contextHash: hashContext(context), flags };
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
