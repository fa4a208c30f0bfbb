import type { EvaluationContext } from '@openfeature/core';
import { isThenable } from '../support/promises';
import type { Deadline } from './deadline';
import type { HookedEvaluation } from './hooked-evaluation';
import type { Details } from './resolution';
import { runAll } from './run-hooks';

/**
 * Runs an evaluation on the server. It awaits a hook only if that returned a promise, and never rejects.
 *
 * @param finish Makes the result from the details, which saves the caller a promise of its own.
 */
export async function runHooksAsync<Result = Details>(
  evaluation: HookedEvaluation,
  deadline?: Deadline,
  finish = (details: Details) => details as Result,
): Promise<Result> {
  const { context } = evaluation;
  const last = evaluation.count - 1;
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
  for (let index = last; index >= 0 && evaluation.failed; index--) {
    const pending = runLate(evaluation, 'error', index, deadline);
    if (pending && !(await pending)) return finish(cutShort(evaluation, 'error', index, deadline));
  }
  for (let index = last; index >= 0; index--) {
    const pending = runLate(evaluation, 'finally', index, deadline);
    if (pending && !(await pending)) return finish(cutShort(evaluation, 'finally', index, deadline));
  }
  return finish(evaluation.details);
}

type LateStage = 'error' | 'finally';

function addTo(context: EvaluationContext, added: object | null): void {
  for (const key in added) if (key !== '__proto__') context[key] = added[key as never];
}

/** Runs a hook whose failure cannot change the result. If it is asynchronous, this tells whether it ended in time. */
function runLate(
  evaluation: HookedEvaluation,
  stage: LateStage,
  index: number,
  deadline: Deadline | undefined,
): Promise<boolean> | undefined {
  try {
    const result = stage === 'error' ? evaluation.error(index) : evaluation.finally(index);
    if (isThenable(result)) return endsInTime(evaluation, stage, result, deadline);
  } catch (error) {
    evaluation.log(stage, error);
  }
  return undefined;
}

function endsInTime(
  evaluation: HookedEvaluation,
  stage: LateStage,
  result: PromiseLike<unknown>,
  deadline: Deadline | undefined,
): Promise<boolean> {
  const logged = Promise.resolve(result).catch((error) => evaluation.log(stage, error));
  return (deadline?.race(logged) ?? logged).then(
    () => true,
    () => false,
  );
}

/** Ends an evaluation whose deadline found hook `index` unfinished. What has not been called yet is, and is not awaited. */
function cutShort(
  evaluation: HookedEvaluation,
  stage: LateStage,
  index: number,
  deadline: Deadline | undefined,
): Details {
  const errorStageBegun = evaluation.failed;
  evaluation.fail(deadline?.error);
  if (stage === 'error') runAll(evaluation, 'error', index);
  else if (!errorStageBegun) runAll(evaluation, 'error');
  runAll(evaluation, 'finally', stage === 'finally' ? index : undefined);
  return evaluation.details;
}
