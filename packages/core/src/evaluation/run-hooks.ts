import { isThenable } from '../support/promises';
import type { HookedEvaluation, Stage } from './hooked-evaluation';
import type { Details, Resolution } from './resolution';

/** Runs an evaluation on the web, where nothing is awaited. Never throws. */
export function runHooks(evaluation: HookedEvaluation): Details {
  const last = evaluation.count - 1;
  try {
    for (let index = 0; index <= last; index++) detach(evaluation, 'before', evaluation.before(index));
    evaluation.accept(evaluation.resolve() as Resolution);
    for (let index = last; index >= 0 && !evaluation.failed; index--)
      detach(evaluation, 'after', evaluation.after(index));
  } catch (error) {
    evaluation.fail(error);
  }
  if (evaluation.failed) runAll(evaluation, 'error');
  runAll(evaluation, 'finally');
  return evaluation.details;
}

/** Runs a stage in which one hook's failure stops no other, for the first `count` hooks. */
export function runAll(evaluation: HookedEvaluation, stage: 'error' | 'finally', count = evaluation.count): void {
  for (let index = count - 1; index >= 0; index--) {
    try {
      detach(evaluation, stage, stage === 'error' ? evaluation.error(index) : evaluation.finally(index));
    } catch (error) {
      evaluation.log(stage, error);
    }
  }
}

/** Keeps an asynchronous hook's failure from becoming an unhandled rejection. */
function detach(evaluation: HookedEvaluation, stage: Stage, result: unknown): void {
  if (result && isThenable(result)) logRejection(evaluation, stage, result);
}

// A function of its own, so that the hot path above allocates no closure scope.
function logRejection(evaluation: HookedEvaluation, stage: Stage, result: PromiseLike<unknown>): void {
  result.then(undefined, (error) => evaluation.log(stage, error));
}
