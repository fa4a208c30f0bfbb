import { isEqual, isRecord, StoredContext } from '@halyard/core/internal';
import {
  ErrorCode,
  type FlagMetadata,
  type FlagValue,
  type FlagValueType,
  type ResolutionDetails,
} from '@openfeature/core';
import { nestsTooDeeply } from './json';
import { isAnything, isString, nullish, shape, wrongFields } from './reader';
import { toErrorCode } from './service-error';

/** One flag as a service evaluated it, under the protocol's field names. Without a value, the code's default applies. */
export interface FlagResult {
  readonly value?: FlagValue | undefined;
  readonly variant?: string | undefined;
  readonly reason?: string | undefined;
  readonly metadata?: FlagMetadata | undefined;
  readonly errorCode?: ErrorCode | undefined;
  readonly errorDetails?: string | undefined;
}

const text = nullish(isString);
const FIELDS = {
  value: isAnything,
  variant: text,
  reason: text,
  metadata: nullish(isRecord),
  errorCode: text,
  errorDetails: text,
};
const isFlag = shape(FIELDS);

/** Reasons which say that the service chose the value. */
const CHOSEN: readonly unknown[] = ['STATIC', 'TARGETING_MATCH', 'SPLIT'];

/** Reads one flag of parsed JSON. A malformed one becomes a PARSE_ERROR of its own. */
export function parseFlag(json: Record<string, unknown>): FlagResult {
  if (!isFlag(json)) return malformed(`its ${wrongFields(FIELDS, json).join(' and ')} has the wrong type`);
  if (nestsTooDeeply(json.value)) return malformed(`its value nests past ${StoredContext.maxDepth} levels`);
  const metadata = parseMetadata(json.metadata);
  if (json.errorCode) {
    return { errorCode: toErrorCode(json.errorCode), errorDetails: json.errorDetails ?? undefined, metadata };
  }
  const value = json.value as FlagValue | undefined;
  return { value, variant: json.variant ?? undefined, reason: json.reason ?? undefined, metadata };
}

/** The fields that OpenFeature allows in metadata: booleans, strings and numbers. */
export function parseMetadata(json: unknown): FlagMetadata | undefined {
  if (!isRecord(json)) return undefined;
  const fields = Object.entries(json).filter(([, value]) => typeof value !== 'object');
  return fields.length ? (Object.fromEntries(fields) as FlagMetadata) : undefined;
}

/**
 * What a resolver answers when it is asked for `flag` as a `type`.
 *
 * @param cached `true` for the reason CACHED in place of the service's, or another reason to give.
 */
export function resolveFlag<T extends FlagValue>(
  flag: FlagResult,
  type: FlagValueType,
  defaultValue: T,
  cached: boolean | 'STALE',
): ResolutionDetails<T> {
  const { value, variant, errorCode, metadata: flagMetadata } = flag;
  if (errorCode) {
    const message = flag.errorDetails ?? `The flag service reported ${errorCode}.`;
    return failure(defaultValue, errorCode, message, flagMetadata);
  }
  const reason = cached === true ? 'CACHED' : cached || flag.reason;
  if (leavesItToTheCode(flag, type, defaultValue)) {
    // A variant, or a reason such as STATIC, would have a flag's schema take the default for a value to transform.
    const why = reason === undefined || CHOSEN.includes(reason) ? 'DEFAULT' : reason;
    return { value: defaultValue, variant: (why === 'DISABLED' && variant) || undefined, reason: why, flagMetadata };
  }
  if (typeof value === type) return { value: value as T, variant, reason, flagMetadata };
  const message = `Expected a flag of type ${type}, got one of type ${typeof value}.`;
  return failure(defaultValue, ErrorCode.TYPE_MISMATCH, message, flagMetadata);
}

/** Whether the service means "use the code's default". The protocol says that by leaving the value out. */
function leavesItToTheCode({ value, variant, reason }: FlagResult, type: FlagValueType, fallback: FlagValue): boolean {
  if (value === undefined) return true;
  if (value === null) return type !== 'object' || reason === 'DISABLED';
  // Flipt, when no rule gives a variant.
  if (value === '' && variant === '') return reason !== 'STATIC' && reason !== 'SPLIT';
  // GO Feature Flag sends a placeholder under this variant. Our handler sends the server's default.
  return reason === 'DISABLED' && (variant === 'SdkDefault' || isEqual(value, fallback));
}

/** Whether every flag failed, and for no fault of its own or of the context. */
export function showsOutage(flags: readonly { readonly errorCode?: string | undefined }[]): boolean {
  const codes: unknown[] = ['GENERAL', 'PROVIDER_NOT_READY', 'PROVIDER_FATAL'];
  return flags.length > 0 && flags.every(({ errorCode }) => codes.includes(errorCode));
}

export function failure<T>(
  value: T,
  errorCode: ErrorCode,
  errorMessage: string,
  flagMetadata?: FlagMetadata,
): ResolutionDetails<T> {
  return { value, reason: 'ERROR', errorCode, errorMessage, flagMetadata };
}

function malformed(why: string): FlagResult {
  return { errorCode: ErrorCode.PARSE_ERROR, errorDetails: `The flag is malformed: ${why}.` };
}
