import { isRecord, MAX_DEPTH } from '@halyard/core/internal';
import {
  ErrorCode,
  type FlagMetadata,
  type FlagValue,
  type FlagValueType,
  type ResolutionDetails,
} from '@openfeature/core';
import * as z from 'zod/mini';
import { nestsTooDeeply } from './json';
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

// Services written in Go or Java send `null` for what they leave out.
const text = z.nullish(z.string());

const flagSchema = z.object({
  value: z.optional(z.unknown()),
  variant: text,
  reason: text,
  metadata: z.nullish(z.custom(isRecord)),
  errorCode: text,
  errorDetails: text,
});

/** Reads one flag of parsed JSON. A malformed one becomes a PARSE_ERROR of its own. */
export function parseFlag(json: unknown): FlagResult {
  const { data, error } = flagSchema.safeParse(json);
  if (!data) return malformed(`its ${error.issues.map(({ path }) => path.join('.')).join(' and ')} has the wrong type`);
  if (nestsTooDeeply(data.value)) return malformed(`its value nests past ${MAX_DEPTH} levels`);
  const metadata = parseMetadata(data.metadata);
  if (data.errorCode) {
    return { errorCode: toErrorCode(data.errorCode), errorDetails: data.errorDetails ?? undefined, metadata };
  }
  const value = data.value as FlagValue | undefined;
  return { value, variant: data.variant ?? undefined, reason: data.reason ?? undefined, metadata };
}

/** The fields that OpenFeature allows in metadata: booleans, strings and numbers. */
export function parseMetadata(json: unknown): FlagMetadata | undefined {
  if (!isRecord(json)) return undefined;
  const fields = Object.entries(json).filter(([, value]) => typeof value !== 'object');
  return fields.length ? (Object.fromEntries(fields) as FlagMetadata) : undefined;
}

/** What a resolver answers when it is asked for `flag` as a `type`. */
export function resolveFlag<T extends FlagValue>(
  flag: FlagResult,
  type: FlagValueType,
  defaultValue: T,
  cached: boolean,
): ResolutionDetails<T> {
  const { value, variant, errorCode, metadata: flagMetadata } = flag;
  if (errorCode) {
    const message = flag.errorDetails ?? `The flag service reported ${errorCode}.`;
    return failure(defaultValue, errorCode, message, flagMetadata);
  }
  const reason = cached ? 'CACHED' : flag.reason;
  if (typeof value === type) return { value: value as T, variant, reason, flagMetadata };
  if (value === undefined || value === null) {
    return { value: defaultValue, variant, reason: reason ?? 'DEFAULT', flagMetadata };
  }
  const message = `Expected a flag of type ${type}, got one of type ${typeof value}.`;
  return failure(defaultValue, ErrorCode.TYPE_MISMATCH, message, flagMetadata);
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
