import {
  ErrorCode,
  type EvaluationContext,
  type EvaluationDetails,
  type FlagMetadata,
  type FlagValue,
  type FlagValueType,
  type Logger,
  type ResolutionDetails,
} from '@openfeature/core';
import type { Status } from '../events/names';
import { describe, messageOf } from '../support/checks';
import { isThenable, type MaybePromise, noop } from '../support/promises';

export type Resolution = ResolutionDetails<FlagValue>;
export type Details = EvaluationDetails<FlagValue>;

type Resolver = (key: string, fallback: never, context: EvaluationContext, logger: Logger) => MaybePromise<Resolution>;

export type Resolvers = Record<`resolve${Capitalize<FlagValueType>}Evaluation`, Resolver>;

/** How a flag is asked for. One function per resolver keeps each call site monomorphic. */
export interface FlagKind {
  readonly type: FlagValueType;
  resolve(
    provider: Resolvers,
    key: string,
    fallback: never,
    context: EvaluationContext,
    logger: Logger,
  ): MaybePromise<Resolution>;
}

export const KINDS: Readonly<Record<FlagValueType, FlagKind>> = {
  boolean: {
    type: 'boolean',
    resolve: (provider, key, fallback, context, logger) =>
      provider.resolveBooleanEvaluation(key, fallback, context, logger),
  },
  string: {
    type: 'string',
    resolve: (provider, key, fallback, context, logger) =>
      provider.resolveStringEvaluation(key, fallback, context, logger),
  },
  number: {
    type: 'number',
    resolve: (provider, key, fallback, context, logger) =>
      provider.resolveNumberEvaluation(key, fallback, context, logger),
  },
  object: {
    type: 'object',
    resolve: (provider, key, fallback, context, logger) =>
      provider.resolveObjectEvaluation(key, fallback, context, logger),
  },
};

/** Stands in for a provider, with one resolver for every type. */
export function serving(resolve: Resolver): Resolvers {
  return {
    resolveBooleanEvaluation: resolve,
    resolveStringEvaluation: resolve,
    resolveNumberEvaluation: resolve,
    resolveObjectEvaluation: resolve,
  };
}

/** The kind that goes with a default value. */
export function kindOf(defaultValue: unknown): FlagKind {
  return KINDS[typeof defaultValue as FlagValueType] ?? KINDS.object;
}

const NO_METADATA: Readonly<FlagMetadata> = Object.freeze({});

/** An evaluation that went wrong. It is no `Error`: building one costs more than a whole evaluation. */
export interface Problem {
  readonly errorCode?: ErrorCode | undefined;
  readonly errorMessage?: string | undefined;
  readonly flagMetadata?: FlagMetadata | undefined;
}

const NOT_READY: Problem = {
  errorCode: ErrorCode.PROVIDER_NOT_READY,
  errorMessage: 'provider has not yet initialized',
};
const FATAL: Problem = {
  errorCode: ErrorCode.PROVIDER_FATAL,
  errorMessage: 'provider is in an irrecoverable error state',
};

/** Why a provider with this status is not asked at all. */
export function problemOfStatus(status: Status): Problem | undefined {
  return status === 'NOT_READY' ? NOT_READY : status === 'FATAL' ? FATAL : undefined;
}

/** What is wrong with a provider's answer, if anything. Throws if it is no answer at all. */
function problemOfResolution({ type }: FlagKind, resolution: Resolution, defaultValue: unknown): Problem | undefined {
  if (resolution.errorCode) return resolution;
  const { value } = resolution;
  if (typeof value === type) return undefined;
  if (isThenable(resolution)) {
    resolution.then(noop, noop);
    throw new TypeError('A web provider must resolve flags synchronously.');
  }
  if (type === 'object' || value === defaultValue) return undefined;
  return { errorCode: ErrorCode.TYPE_MISMATCH, errorMessage: `Expected a ${type} flag value, got ${describe(value)}.` };
}

export function problemOfError(error: unknown): Problem {
  return { errorCode: (error as { code?: ErrorCode } | undefined)?.code, errorMessage: messageOf(error) };
}

function frozenMetadata({ flagMetadata }: Problem): Readonly<FlagMetadata> {
  return flagMetadata ? Object.freeze(flagMetadata) : NO_METADATA;
}

function successDetails(flagKey: string, resolution: Resolution): Details {
  const details: Details & Record<string, unknown> = { flagKey, value: resolution.value } as never;
  // A spread would copy the same fields at several times the cost. The usual ones are quicker by name.
  for (const key in resolution) {
    if (key === 'variant') details.variant = resolution.variant;
    else if (key === 'reason') details.reason = resolution.reason;
    else if (key !== 'value' && key !== 'flagKey' && key !== '__proto__') details[key] = resolution[key as never];
  }
  details.flagMetadata = frozenMetadata(resolution);
  return details;
}

export function failureDetails(flagKey: string, value: FlagValue, problem: Problem): Details {
  const { errorCode, errorMessage } = problem;
  return {
    // An error's `code` may be anything, such as ECONNREFUSED.
    errorCode: errorCode && ErrorCode[errorCode] === errorCode ? errorCode : ErrorCode.GENERAL,
    errorMessage,
    value,
    reason: 'ERROR',
    flagMetadata: frozenMetadata(problem),
    flagKey,
  };
}

/** The result of an evaluation: its details, or only its value. */
export function conclude(
  kind: FlagKind,
  flagKey: string,
  defaultValue: FlagValue,
  resolution: Resolution,
  detailed: boolean,
): unknown {
  const problem = problemOfResolution(kind, resolution, defaultValue);
  if (!detailed) return problem ? defaultValue : resolution.value;
  return problem ? failureDetails(flagKey, defaultValue, problem) : successDetails(flagKey, resolution);
}

/** As `conclude`, for a provider that threw. */
export function concludeWithError(
  flagKey: string,
  defaultValue: FlagValue,
  error: unknown,
  detailed: boolean,
): unknown {
  return detailed ? failureDetails(flagKey, defaultValue, problemOfError(error)) : defaultValue;
}
