import type { SnapshotFlag } from '@halyard/core/internal';
import { parseMetadata, showsOutage } from '../protocol/flag-result';

// Evaluations in the protocol's terms, which allow fewer reasons and error codes than OpenFeature has.
// A provider's error messages never get here: they may name hosts or keys.

export interface Answer {
  readonly status: number;
  readonly body: object;
}

const REASONS: readonly unknown[] = ['STATIC', 'TARGETING_MATCH', 'SPLIT', 'DISABLED'];
const ERROR_CODES: readonly unknown[] = ['PARSE_ERROR', 'TARGETING_KEY_MISSING', 'INVALID_CONTEXT'];
const NOT_RUNNING: readonly unknown[] = ['PROVIDER_NOT_READY', 'PROVIDER_FATAL'];

const UNAVAILABLE: Answer = { status: 500, body: { errorDetails: 'The flag provider is unavailable.' } };

export function bulkAnswer(flags: readonly SnapshotFlag[]): Answer {
  // In an outage, a 200 full of errors would replace the good flags that browsers have cached.
  if (showsOutage(flags)) return UNAVAILABLE;
  return { status: 200, body: { flags: flags.filter(({ errorCode }) => errorCode !== 'FLAG_NOT_FOUND').map(toWire) } };
}

export function singleAnswer(flag: SnapshotFlag): Answer {
  if (flag.errorCode === 'FLAG_NOT_FOUND') return notFound(flag.key);
  if (NOT_RUNNING.includes(flag.errorCode)) return UNAVAILABLE;
  return { status: flag.errorCode ? 400 : 200, body: toWire(flag) };
}

/** The same for a flag that is not declared as for one that does not exist. */
export function notFound(key: string): Answer {
  return { status: 404, body: { key, errorCode: 'FLAG_NOT_FOUND', errorDetails: 'The flag was not found.' } };
}

function toWire({ key, value, variant, reason, errorCode, flagMetadata }: SnapshotFlag): object {
  const metadata = parseMetadata(flagMetadata);
  if (!errorCode) return { key, value, reason: REASONS.includes(reason) ? reason : 'UNKNOWN', variant, metadata };
  const errorDetails = `The evaluation failed with ${errorCode}.`;
  return { key, errorCode: ERROR_CODES.includes(errorCode) ? errorCode : 'GENERAL', errorDetails, metadata };
}
