import {
  type BaseHook,
  type ClientMetadata,
  type ErrorCode,
  type EvaluationContext,
  type FlagValue,
  type HookContext,
  type HookHints,
  instantiateErrorByErrorCode,
  type Logger,
} from '@openfeature/core';
import { lineOf } from '../support/checks';
import type { MaybePromise } from '../support/promises';
import { LazyHookData } from './hook-data';
import { conclude, concludeWithError, type Details, type FlagKind, type Resolution } from './resolution';
import { ask, type Source } from './source';

export type Stage = 'before' | 'after' | 'error' | 'finally';

/** The steps of one evaluation that has hooks. `runHooks` and `runHooksAsync` take them in order. */
export class HookedEvaluation {
  /** Present from the provider's answer or the first error on. */
  details = undefined as unknown as Details;
  /** Whether the error stage is due. */
  failed = false;
  /** How many hooks take part. One that is added to the list meanwhile does not. */
  readonly count: number;
  private readonly hookContexts: HookContext[];
  private thrown: unknown = undefined;

  /** @param context On the server, this evaluation's own object, which `before` hooks add to. */
  constructor(
    private readonly source: Source,
    private readonly kind: FlagKind,
    private readonly flagKey: string,
    private readonly defaultValue: FlagValue,
    readonly context: EvaluationContext,
    private readonly logger: Logger,
    private readonly hooks: readonly (BaseHook | undefined)[],
    private readonly hints: HookHints | undefined,
    clientMetadata: ClientMetadata,
  ) {
    const providerMetadata = source.provider.metadata;
    const flagValueType = kind.type;
    if (hints) Object.freeze(hints);
    this.count = hooks.length;
    this.hookContexts = new Array(hooks.length);
    for (let index = 0; index < hooks.length; index++) {
      this.hookContexts[index] = Object.freeze({
        flagKey,
        defaultValue,
        flagValueType,
        clientMetadata,
        providerMetadata,
        context,
        logger,
        hookData: new LazyHookData(),
      });
    }
  }

  before(index: number): unknown {
    return this.hooks[index]?.before?.(this.hookContexts[index] as HookContext, this.hints);
  }

  resolve(): MaybePromise<Resolution> {
    return ask(this.source.latest(), this.kind, this.flagKey, this.defaultValue, this.context, this.logger);
  }

  /** Takes the provider's answer. */
  accept(resolution: Resolution): void {
    this.details = conclude(this.kind, this.flagKey, this.defaultValue, resolution, true) as Details;
    this.failed = !!this.details.errorCode;
  }

  after(index: number): unknown {
    return this.hooks[index]?.after?.(this.hookContexts[index] as HookContext, this.details, this.hints);
  }

  /** Takes what a `before` hook, the provider or an `after` hook threw. */
  fail(error: unknown): void {
    this.thrown = error;
    this.failed = true;
    this.details = concludeWithError(this.flagKey, this.defaultValue, error, true) as Details;
  }

  /** Builds an `Error` only for a hook that wants one. */
  error(index: number): unknown {
    const hook = this.hooks[index];
    if (!hook?.error) return undefined;
    this.thrown ??= instantiateErrorByErrorCode(this.details.errorCode as ErrorCode, this.details.errorMessage);
    return hook.error(this.hookContexts[index] as HookContext, this.thrown, this.hints);
  }

  finally(index: number): unknown {
    return this.hooks[index]?.finally?.(this.hookContexts[index] as HookContext, this.details, this.hints);
  }

  /** For a hook's failure that cannot change the result. */
  log(stage: Stage, error: unknown): void {
    this.logger.error(`Unhandled error during '${stage}' hook: ${lineOf(error)}`, error);
  }
}
