import type { EvaluationContext, FlagValue } from '@openfeature/core';
import type { Route } from '../api/route';
import { Deadline, type Limits } from './deadline';
import type { EvaluationOptions, Evaluator } from './evaluate';
import { conclude, concludeWithError, type FlagKind } from './resolution';
import { runHooksAsync } from './run-hooks-async';
import { ask } from './source';

export interface AsyncEvaluator extends Evaluator {
  /** A fresh object with all that one evaluation's context holds. */
  merged(invocation: EvaluationContext | undefined, route: Route): EvaluationContext;
}

/**
 * One evaluation on the server. It never rejects, and with no hooks it awaits only the provider.
 *
 * @param detailed Whether the result is the details or the bare value.
 */
export function evaluateAsync(
  client: AsyncEvaluator,
  route: Route,
  kind: FlagKind,
  flagKey: string,
  defaultValue: FlagValue,
  invocation: EvaluationContext | undefined,
  options: (EvaluationOptions & Limits) | undefined,
  detailed: boolean,
): Promise<unknown> {
  const state = client.internals();
  const { evaluationTimeout } = state.runtime.settings;
  let deadline: Deadline | undefined;

  const end = (result: unknown): unknown => {
    deadline?.clear();
    route.lease.release();
    return result;
  };
  const fail = (error: unknown): unknown => end(concludeWithError(flagKey, defaultValue, error, detailed));

  route.lease.acquire();
  try {
    if (evaluationTimeout < Infinity || options?.timeout !== undefined || options?.signal !== undefined) {
      deadline = new Deadline(flagKey, evaluationTimeout, options?.timeout, options?.signal);
    }
    const context = client.merged(invocation, route);
    const hooked = state.withHooks(client, route, kind, flagKey, defaultValue, context, options);
    if (hooked) return runHooksAsync(hooked, deadline, (details) => end(detailed ? details : details.value));
    deadline?.check();
    const answer = ask(route, kind, flagKey, defaultValue, context, state.logger);
    return (deadline?.race(answer) ?? Promise.resolve(answer)).then((resolution) => {
      try {
        return end(conclude(kind, flagKey, defaultValue, resolution, detailed));
      } catch (error) {
        return fail(error);
      }
    }, fail);
  } catch (error) {
    return Promise.resolve(fail(error));
  }
}
