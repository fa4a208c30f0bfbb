import type { BaseHook, ClientMetadata, EvaluationContext, FlagValue, HookHints, Logger } from '@openfeature/core';
import type { HookedEvaluation } from './hooked-evaluation';
import {
  conclude,
  concludeWithError,
  type Details,
  type FlagKind,
  problemOfStatus,
  type Resolution,
  serving,
} from './resolution';
import { runHooks } from './run-hooks';
import { ask, type Source } from './source';

export interface EvaluationOptions {
  hooks?: BaseHook[];
  hookHints?: HookHints;
}

/** What an evaluation needs from the client that makes it. */
export interface Evaluator {
  readonly metadata: ClientMetadata;
  internals(): {
    readonly logger: Logger;
    readonly runtime: { readonly settings: { readonly evaluationTimeout: number } };
    hasHooks(source: Source, options: EvaluationOptions | undefined): boolean;
    withHooks(
      client: Evaluator,
      source: Source,
      kind: FlagKind,
      flagKey: string,
      defaultValue: FlagValue,
      context: EvaluationContext,
      options: EvaluationOptions | undefined,
    ): HookedEvaluation | undefined;
  };
}

/**
 * One evaluation on the web. It never throws, and with no hooks it builds nothing but its result.
 *
 * @param detailed Whether the result is the details or the bare value.
 */
export function evaluateSync(
  client: Evaluator,
  source: Source,
  kind: FlagKind,
  flagKey: string,
  defaultValue: FlagValue,
  context: EvaluationContext,
  options: EvaluationOptions | undefined,
  detailed: boolean,
): unknown {
  const state = client.internals();
  try {
    const hooked =
      state.hasHooks(source, options) && state.withHooks(client, source, kind, flagKey, defaultValue, context, options);
    if (hooked) {
      const details = runHooks(hooked);
      return detailed ? details : details.value;
    }
    const answer = ask(source, kind, flagKey, defaultValue, context, state.logger);
    return conclude(kind, flagKey, defaultValue, answer as Resolution, detailed);
  } catch (error) {
    return concludeWithError(flagKey, defaultValue, error, detailed);
  }
}

/** The details of an answer that was saved earlier, with the checks of a live one. No hook runs. */
export function recall(
  kind: FlagKind,
  flagKey: string,
  defaultValue: FlagValue,
  saved = problemOfStatus('NOT_READY') as Resolution,
  logger: Logger,
): Details {
  try {
    const answer = kind.resolve(
      serving(() => saved),
      flagKey,
      defaultValue as never,
      {},
      logger,
    );
    return conclude(kind, flagKey, defaultValue, answer as Resolution, true) as Details;
  } catch (error) {
    return concludeWithError(flagKey, defaultValue, error, true) as Details;
  }
}
