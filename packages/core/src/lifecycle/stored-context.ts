import { type EvaluationContext, InvalidContextError } from '@openfeature/core';
import { describe, isRecord } from '../support/checks';
import { copyContext, mergeContexts } from '../support/copy-context';

let lastStamp = 0;

/** A context that was copied in. Each change makes a new one, so identity tells whether a context is outdated. */
export class StoredContext {
  /** Deeply frozen, and shared by every evaluation. */
  readonly frozen: EvaluationContext;
  /** Higher for a context that was set later. */
  readonly stamp = ++lastStamp;
  #view?: EvaluationContext;

  /** @throws InvalidContextError if `context` is no object or nests too deeply. */
  constructor(context?: unknown) {
    context ??= {};
    if (!isRecord(context)) throw new InvalidContextError(`A context must be an object, got ${describe(context)}.`);
    this.frozen = copyContext(context, true) as EvaluationContext;
  }

  /** What `getContext` returns: always the same copy, which nothing else reads. */
  get view(): EvaluationContext {
    this.#view ??= this.copy();
    return this.#view;
  }

  /** A copy that its receiver may change. */
  copy(): EvaluationContext {
    return copyContext(this.frozen, false) as EvaluationContext;
  }

  /** This context with the fields of `patch` over it, those that a spread would lose included. */
  merge(patch: object): EvaluationContext {
    return mergeContexts(this.frozen, copyContext(patch, false)) as EvaluationContext;
  }
}
