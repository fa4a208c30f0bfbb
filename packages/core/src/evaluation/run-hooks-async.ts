import type { EvaluationContext } from '@openfeature/core';
import { isThenable } from '../support/promises';
import type { Deadline } from './deadline';
import type { HookedEvaluation } from './hooked-evaluation';
import type { Details } from './resolution';
import { runAll } from './run-hooks';

/** Runs an evaluation on the server. It awaits a hook only if that returned a promise, and never rejects. */
export async function runHooksAsync(evaluation: HookedEvaluation, deadline?: Deadline): Promise<Details> {
  const { context } = evaluation;
  const last = evaluation.hooks.length - 1;
  try {
    try {
      deadline?.check();
      for (let index = 0; index <= last; index++) {
        let added = evaluation.before(index);
        if (isThenable(added)) added = await (deadline?.race(added) ?? added);
        if (typeof added === 'object' && added !== context) addTo(context, added);
      }
    } finally {
      Object.freeze(context);
    }
    deadline?.check();
    const answer = evaluation.resolve();
    evaluation.accept(await (deadline?.race(answer) ?? answer));
    for (let index = last; index >= 0 && !evaluation.failed; index--) {
      const result = evaluation.after(index);
      if (isThenable(result)) await (deadline?.race(result) ?? result);
    }
  } catch (error) {
    evaluation.fail(error);
  }
  for (const stage of evaluation.failed ? FAILURE_STAGES : SUCCESS_STAGES) {
    for (let index = last; index >= 0; index--) {
      try {
        const result = stage === 'error' ? evaluation.error(index) : evaluation.finally(index);
        if (!isThenable(result)) continue;
        const logged = Promise.resolve(result).catch((error) => evaluation.log(stage, error));
        await (deadline?.race(logged) ?? logged);
      } catch (error) {
        if (deadline?.error && error === deadline.error) return cutShort(evaluation, deadline.error, stage, index);
        evaluation.log(stage, error);
      }
    }
  }
  return evaluation.details;
}

const FAILURE_STAGES = ['error', 'finally'] as const;
const SUCCESS_STAGES = ['finally'] as const;

function addTo(context: EvaluationContext, added: object | null): void {
  for (const key in added) if (key !== '__proto__') context[key] = added[key as never];
}

/** Ends an evaluation whose deadline found hook `index` unfinished. What has not been called yet is, and is not awaited. */
function cutShort(evaluation: HookedEvaluation, error: Error, stage: 'error' | 'finally', index: number): Details {
  const errorStageBegun = evaluation.failed;
  evaluation.fail(error);
  if (stage === 'error') runAll(evaluation, 'error', index);
  else if (!errorStageBegun) runAll(evaluation, 'error');
  runAll(evaluation, 'finally', stage === 'finally' ? index : undefined);
  return evaluation.details;
}
