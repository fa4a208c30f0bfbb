import type { ProviderLifecycle } from '@halyard/core/internal';
import type {
  BaseHook,
  CommonProvider,
  EvaluationContext,
  FlagValue,
  JsonValue,
  Logger,
  ResolutionDetails,
  ServerProviderStatus,
} from '@openfeature/core';

/** Code that runs around evaluations. Its stages may be asynchronous, and `before` may return context to add. */
export type Hook<TData = Record<string, unknown>> = BaseHook<
  FlagValue,
  TData,
  // biome-ignore lint/suspicious/noConfusingVoidType: a `before` that returns nothing has to fit
  Promise<EvaluationContext | void> | EvaluationContext | void,
  Promise<void> | void
>;

/** A source of flag values. Any provider written for `@openfeature/server-sdk` is one. */
export interface Provider extends Omit<CommonProvider<ServerProviderStatus>, 'initialize'>, ProviderLifecycle {
  /** Hooks that run closest to this provider's evaluations. */
  readonly hooks?: Hook[];
  /** Resolves a boolean flag. To fail, throw an `OpenFeatureError` or return an `errorCode`. */
  resolveBooleanEvaluation(
    flagKey: string,
    defaultValue: boolean,
    context: EvaluationContext,
    logger: Logger,
  ): Promise<ResolutionDetails<boolean>>;
  /** Resolves a string flag. To fail, throw an `OpenFeatureError` or return an `errorCode`. */
  resolveStringEvaluation(
    flagKey: string,
    defaultValue: string,
    context: EvaluationContext,
    logger: Logger,
  ): Promise<ResolutionDetails<string>>;
  /** Resolves a number flag. To fail, throw an `OpenFeatureError` or return an `errorCode`. */
  resolveNumberEvaluation(
    flagKey: string,
    defaultValue: number,
    context: EvaluationContext,
    logger: Logger,
  ): Promise<ResolutionDetails<number>>;
  /** Resolves an object flag. To fail, throw an `OpenFeatureError` or return an `errorCode`. */
  resolveObjectEvaluation<T extends JsonValue>(
    flagKey: string,
    defaultValue: T,
    context: EvaluationContext,
    logger: Logger,
  ): Promise<ResolutionDetails<T>>;
}
