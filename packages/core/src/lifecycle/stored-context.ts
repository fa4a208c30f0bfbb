import { type EvaluationContext, InvalidContextError } from '@openfeature/core';
import { describe, isRecord } from '../support/checks';

/** How deeply a context may nest. */
export const MAX_DEPTH = 100;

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
    this.frozen = copy(context, true) as EvaluationContext;
  }

  /** What `getContext` returns: always the same copy, which nothing else reads. */
  get view(): EvaluationContext {
    this.#view ??= this.copy();
    return this.#view;
  }

  /** A copy that its receiver may change. */
  copy(): EvaluationContext {
    return copy(this.frozen, false) as EvaluationContext;
  }
}

function copy(value: unknown, freeze: boolean, copies = new Map<unknown, unknown>(), depth = 1): unknown {
  if (typeof value !== 'object' || !value) return value;
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Date]') return new Date(+value);
  const isArray = Array.isArray(value);
  // A Map, a URL or an id class keeps its content where a copy of its fields would lose it.
  if (depth > 1 && !isArray && (tag !== '[object Object]' || ('toJSON' in value && !Object.hasOwn(value, 'toJSON')))) {
    return value;
  }
  if (copies.has(value)) return copies.get(value);
  if (depth > MAX_DEPTH) throw new InvalidContextError(`A context may nest at most ${MAX_DEPTH} levels deep.`);
  const result = (isArray ? [] : {}) as Record<string, unknown>;
  copies.set(value, result);
  for (const [key, field] of Object.entries(value)) {
    if (key !== '__proto__') result[key] = copy(field, freeze, copies, depth + 1);
  }
  return freeze ? Object.freeze(result) : result;
}
