// Contexts as sets of fields. A copy of a class's instance has fields that are not enumerable, which a spread loses.
import { check, isEqual, isRecord, StoredContext } from '@halyard/core/internal';
import type { EvaluationContext } from '@openfeature/core';

/** A context's content as it is now, out of reach of later changes in place. Throws if it is no object. */
export function copyFields(context: EvaluationContext): EvaluationContext {
  check(isRecord(context), 'the context', 'an object', context);
  try {
    return new StoredContext(context).frozen;
  } catch {
    // `setContext` will refuse it, and log why.
    return context;
  }
}

export function fieldNames(context: EvaluationContext): string[] {
  return Object.getOwnPropertyNames(context);
}

/** The fields of `patch` over those of `base`. */
export function mergeFields(base: EvaluationContext, patch: EvaluationContext): EvaluationContext {
  if (!fieldNames(base).length) return patch;
  try {
    return new StoredContext(base).merge(patch);
  } catch {
    return patch;
  }
}

/** `context` without the fields that have the same value in `unwanted`. */
export function removeFields(context: EvaluationContext, unwanted: EvaluationContext): EvaluationContext {
  // Each copy binds an instance's methods anew.
  const isUnwanted = (name: string): boolean =>
    Object.hasOwn(unwanted, name) && (typeof context[name] === 'function' || isEqual(context[name], unwanted[name]));
  const kept = Object.entries(Object.getOwnPropertyDescriptors(context)).filter(([name]) => !isUnwanted(name));
  return Object.defineProperties({}, Object.fromEntries(kept));
}
