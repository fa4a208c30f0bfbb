import { isThenable } from '../support/promises';
import type { HookedEvaluation } from './hooked-evaluation';
import type { Details } from './resolution';

const LAST_STAGES = ['error', 'finally'] as const;

/** Runs an evaluation on the server. It awaits a hook only if that returned a promise, and never rejects. */
export async function runHooksAsync(evaluation: HookedEvaluation): Promise<Details> {
  const { context } = evaluation;
  const last = evaluation.hooks.length - 1;
  try {
    try {
      for (let index = 0; index <= last; index++) {
        let added = evaluation.before(index);
        if (isThenable(added)) added = await added;
        if (typeof added !== 'object' || added === context) continue;
        for (const key in added) if (key !== '__proto__') context[key] = (added as never)[key];
      }
    } finally {
      Object.freeze(context);
    }
    evaluation.accept(await evaluation.resolve());
    for (let index = last; index >= 0 && !evaluation.failed; index--) {
      const result = evaluation.after(index);
      if (isThenable(result)) await result;
    }
  } catch (error) {
    evaluation.fail(error);
  }
  for (const stage of LAST_STAGES) {
    for (let index = stage === 'finally' || evaluation.failed ? last : -1; index >= 0; index--) {
      try {
        const result = stage === 'error' ? evaluation.error(index) : evaluation.finally(index);
        if (isThenable(result)) await result;
      } catch (error) {
        evaluation.log(stage, error);
      }
    }
  }
  return evaluation.details;
}
