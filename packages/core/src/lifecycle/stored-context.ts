import { type EvaluationContext, InvalidContextError } from '@openfeature/core';
import { UNKNOWN, type User } from '../machine/state';
import { check, describe, isRecord, lineOf } from '../support/checks';
import { copyContext, MAX_DEPTH, mergeContexts } from '../support/copy-context';
import type { Settings } from './types';

let lastStamp = 0;

/** A context that was copied in. Each change makes a new one, so identity tells whether a context is outdated. */
export class StoredContext {
  /** How deeply a context may nest. */
  static readonly maxDepth: number = MAX_DEPTH;
  /** Deeply frozen, and shared by every evaluation. */
  readonly frozen: EvaluationContext;
  /** Higher for a context that was set later. */
  readonly stamp = ++lastStamp;
  /** Whom it stands for, as of the last `identify`. */
  user: User = undefined;
  #identifiedBy?: Settings['identity'];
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

  /** Brings `user` up to date. The application's function runs once per context. */
  identify(settings: Settings): User {
    if (this.#identifiedBy !== settings.identity && settings.policy.staticContext) {
      this.#identifiedBy = settings.identity;
      this.user = identify(this.frozen, settings);
    }
    return this.user;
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

/** Whom a context stands for. An `identity` function that fails is logged, and gives a user who is nobody's match. */
export function identify(context: EvaluationContext, { identity, logger }: Settings): User {
  try {
    const user: unknown = identity(context);
    if (user === undefined || user === null || user === '') return undefined;
    // Applications do put numeric ids into `targetingKey`.
    check(['string', 'number', 'bigint'].includes(typeof user), 'the identity', 'a string', user);
    return String(user);
  } catch (error) {
    logger.error(`The identity function failed, so this context is given no user's flags. ${lineOf(error)}`, error);
    return UNKNOWN;
  }
}
