import type { EvaluationDetails, FlagValue } from '@halyard/web';
import { shorten, userInWords } from '../support/text';
import type { Read } from './read-log';

const REASONS = new Map([
  ['STATIC', 'The same for everyone'],
  ['DEFAULT', 'No rule matched'],
  ['TARGETING_MATCH', 'A targeting rule matched'],
  ['SPLIT', 'Assigned by a percentage split'],
  ['CACHED', 'From a cache'],
  ['DISABLED', 'The flag is disabled'],
  ['STALE', 'May be out of date'],
  ['UNKNOWN', 'The provider does not know why'],
  ['OVERRIDE', 'Forced by an override'],
]);

const ERRORS = new Map([
  ['PROVIDER_NOT_READY', 'The provider is not ready'],
  ['PROVIDER_FATAL', 'The provider has failed for good'],
  ['FLAG_NOT_FOUND', 'The provider has no such flag'],
  ['PARSE_ERROR', 'The provider could not read the flag'],
  ['TYPE_MISMATCH', 'The value has the wrong type'],
  ['TARGETING_KEY_MISSING', 'The context has no targetingKey'],
  ['INVALID_CONTEXT', 'The provider refused the context'],
]);

const MAX_MESSAGE = 400;

/** Why an evaluation gave its value. A provider may give reasons of its own, which stay as they are. */
export function explain({ reason, errorCode, errorMessage }: EvaluationDetails<FlagValue>): string {
  if (errorCode) {
    const said = errorMessage ? `: ${shorten(String(errorMessage), MAX_MESSAGE)}` : '';
    return `${ERRORS.get(errorCode) ?? 'The evaluation failed'}, so the default is used (${errorCode}${said})`;
  }
  if (!reason) return 'The provider gave no reason';
  const words = REASONS.get(reason);
  return words ? `${words} (${reason})` : `Reason: ${shorten(String(reason), MAX_MESSAGE)}`;
}

/**
 * What a reader should know before trusting a row, if anything.
 *
 * @param override The flag's override now, as JSON text.
 * @param user The domain's user now.
 */
export function caveat(read: Read | undefined, override: string | undefined, user: string | undefined): string {
  if (!read) return 'The page has not read this flag.';
  if (read.override !== override) return 'The page has not read this flag since its override changed.';
  if (override !== undefined) {
    const ignored = read.details.reason !== 'OVERRIDE';
    return ignored ? "The override is not used. It must suit the flag's type and schema." : '';
  }
  return read.user === user ? '' : `Read for ${userInWords(read.user)}, and not since the user changed.`;
}
