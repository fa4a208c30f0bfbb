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
import type { Session } from '../lifecycle/session';
import { messageOf } from '../support/checks';
import { isThenable, type MaybePromise } from '../support/promises';
import { LazyHookData } from './hook-data';
import {
  type Details,
  type FlagKind,
  failureDetails,
  type Problem,
  problemOfError,
  problemOfResolution,
  problemOfStatus,
  type Resolution,
  type Resolvers,
  successDetails,
} from './resolution';

type Stage = 'before' | 'resolve' | 'after' | 'error' | 'finally' | 'done';

/**
 * One evaluation that has hooks, as a machine that takes one step per hook and stage. Both SDKs run it. On the web it
 * never waits; on the server it waits only for steps that return a promise.
 */
export class HookedEvaluation {
  readonly #hookContexts: HookContext[];
  readonly #web: boolean;
  #stage: Stage = 'before';
  /** Rises through `before`, and falls through each later stage. */
  #index = 0;
  #details!: Details;
  #error: unknown;

  /**
   * @param hooks At least one.
   * @param context On the server, this evaluation's own object, which `before` hooks add to.
   */
  constructor(
    private readonly session: Session,
    private readonly kind: FlagKind,
    private readonly flagKey: string,
    private readonly defaultValue: FlagValue,
    private readonly context: EvaluationContext,
    private readonly logger: Logger,
    private readonly hooks: readonly (BaseHook | undefined)[],
    private readonly hints: HookHints | undefined,
    clientMetadata: ClientMetadata,
  ) {
    const providerMetadata = session.provider.metadata;
    const flagValueType = kind.type;
    this.#web = session.host.settings.web;
    this.#hookContexts = new Array(hooks.length);
    if (hints) Object.freeze(hints);
    for (let index = 0; index < hooks.length; index++) {
      const hookData = new LazyHookData();
      const hookContext = { flagKey, defaultValue, flagValueType, clientMetadata, providerMetadata, context, logger, hookData };
      this.#hookContexts[index] = Object.freeze(hookContext);
    }
  }

  /** Never throws or rejects. */
  run(): MaybePromise<Details> {
    while (this.#stage !== 'done') {
      try {
        const result = this.#step();
        if (result && isThenable(result)) {
          if (!this.#web) return this.#resume(result);
          const stage = this.#stage;
          if (stage !== 'resolve') result.then(undefined, (error) => this.#log(stage, error));
        }
        this.#accept(result);
      } catch (error) {
        this.#reject(error);
      }
    }
    return this.#details;
  }

  async #resume(pending: PromiseLike<unknown>): Promise<Details> {
    try {
      this.#accept(await pending);
    } catch (error) {
      this.#reject(error);
    }
    return this.run();
  }

  #step(): unknown {
    const { hints } = this;
    const hook = this.hooks[this.#index];
    const hookContext = this.#hookContexts[this.#index] as HookContext;
    switch (this.#stage) {
      case 'before':
        return hook?.before?.(hookContext, hints);
      case 'resolve': {
        const { session, context } = this;
        if (!this.#web) Object.freeze(context);
        return (
          problemOfStatus(session.status.value) ??
          this.kind.resolve(
            session.provider as unknown as Resolvers,
            this.flagKey,
            this.defaultValue as never,
            context,
            this.logger,
          )
        );
      }
      case 'after':
        return hook?.after?.(hookContext, this.#details, hints);
      case 'error':
        if (!hook?.error) return undefined;
        this.#error ??= instantiateErrorByErrorCode(this.#details.errorCode as ErrorCode, this.#details.errorMessage);
        return hook.error(hookContext, this.#error, hints);
      default:
        return hook?.finally?.(hookContext, this.#details, hints);
    }
  }

  #accept(result: unknown): void {
    const stage = this.#stage;
    if (stage === 'before') {
      if (!this.#web && typeof result === 'object' && result !== this.context) {
        for (const key in result) if (key !== '__proto__') this.context[key] = (result as never)[key];
      }
      if (this.#index + 1 < this.hooks.length) this.#index++;
      else this.#stage = 'resolve';
    } else if (stage === 'resolve') {
      const problem = problemOfResolution(this.kind, result as Resolution, this.defaultValue);
      if (problem) this.#fail(problem);
      else {
        this.#details = successDetails(this.flagKey, result as Resolution);
        this.#enter('after');
      }
    } else if (this.#index) this.#index--;
    else this.#enter(stage === 'finally' ? 'done' : 'finally');
  }

  #reject(error: unknown): void {
    if (this.#stage === 'error' || this.#stage === 'finally') {
      this.#log(this.#stage, error);
      this.#accept(undefined);
    } else {
      this.#error = error;
      this.#fail(problemOfError(error));
    }
  }

  #fail(problem: Problem): void {
    Object.freeze(this.context);
    this.#details = failureDetails(this.flagKey, this.defaultValue, problem);
    this.#enter('error');
  }

  #enter(stage: Stage): void {
    this.#stage = stage;
    this.#index = this.hooks.length - 1;
  }

  #log(stage: Stage, error: unknown): void {
    this.logger.error(`Unhandled error during '${stage}' hook: ${messageOf(error)}`, error);
  }
}
