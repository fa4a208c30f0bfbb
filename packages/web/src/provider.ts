import type { ProviderLifecycle } from '@halyard/core/internal';
import type {
  BaseHook,
  ClientProviderStatus,
  CommonProvider,
  EvaluationContext,
  FlagValue,
  JsonValue,
  Logger,
  ResolutionDetails,
} from '@openfeature/core';

/** Code that runs around evaluations. Its stages are synchronous. */
export type Hook<TData = Record<string, unknown>> = BaseHook<FlagValue, TData, void, void>;

/** A source of flag values. Any provider written for `@openfeature/web-sdk` is one. */
export interface Provider extends Omit<CommonProvider<ClientProviderStatus>, 'initialize'>, ProviderLifecycle {
  /** Hooks that run closest to this provider's evaluations. */
  readonly hooks?: Hook[];
  /** Resolves a boolean flag. To fail, throw an `OpenFeatureError` or return an `errorCode`. */
  resolveBooleanEvaluation(
    flagKey: string,
    defaultValue: boolean,
    context: EvaluationContext,
    logger: Logger,
  ): ResolutionDetails<boolean>;
  /** Resolves a string flag. To fail, throw an `OpenFeatureError` or return an `errorCode`. */
  resolveStringEvaluation(
    flagKey: string,
    defaultValue: string,
    context: EvaluationContext,
    logger: Logger,
  ): ResolutionDetails<string>;
  /** Resolves a number flag. To fail, throw an `OpenFeatureError` or return an `errorCode`. */
  resolveNumberEvaluation(
    flagKey: string,
    defaultValue: number,
    context: EvaluationContext,
    logger: Logger,
  ): ResolutionDetails<number>;
  /** Resolves an object flag. To fail, throw an `OpenFeatureError` or return an `errorCode`. */
  resolveObjectEvaluation<T extends JsonValue>(
    flagKey: string,
    defaultValue: T,
    context: EvaluationContext,
    logger: Logger,
  ): ResolutionDetails<T>;
}
