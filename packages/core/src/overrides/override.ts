import type { FlagValue, Logger } from '@openfeature/core';
import { type FlagKind, type Resolution, type Resolvers, serving } from '../evaluation/resolution';
import { describe, lineOf } from '../support/checks';
import { isThenable, type MaybePromise } from '../support/promises';

/** One forced value. Setting its flag to another value makes a new one. */
export class Override {
  private readonly value: FlagValue;
  /** Serves the value as a provider would, so that it goes through a declared flag's schema in the same way. */
  private readonly resolvers: Resolvers;
  private warned = false;

  /** @param json The value as text, which stays right whatever the application does to an object that it was served. */
  constructor(
    private readonly key: string,
    readonly json: string,
  ) {
    this.value = JSON.parse(json);
    this.resolvers = serving(() => ({ value: this.value, reason: 'OVERRIDE' }));
  }

  /** The answer for one evaluation, or `undefined` if the value does not suit the flag. */
  answer(kind: FlagKind, defaultValue: FlagValue, logger: Logger): MaybePromise<Resolution | undefined> {
    if (!suits(this.value, kind, defaultValue)) {
      return this.ignore(`The flag is read as ${kind.type}, and the override is ${describe(this.value)}.`, logger);
    }
    const accept = (answer: Resolution): Resolution | undefined =>
      answer.errorCode ? this.ignore(answer.errorMessage, logger) : answer;
    const refuse = (error: unknown): undefined => this.ignore(`Its schema threw: ${lineOf(error)}`, logger);
    try {
      const answer = kind.resolve(this.resolvers, this.key, defaultValue as never, {}, logger);
      return isThenable(answer) ? Promise.resolve(answer).then(accept, refuse) : accept(answer);
    } catch (error) {
      return refuse(error);
    }
  }

  private ignore(why: string | undefined, logger: Logger): undefined {
    if (this.warned) return;
    this.warned = true;
    logger.warn(`The override of flag ${describe(this.key)} is ignored. ${lineOf(why)}`);
  }
}

/** An object flag can hold any JSON value, so there the default tells whether a primitive is expected. */
function suits(value: FlagValue, { type }: FlagKind, defaultValue: FlagValue): boolean {
  if (typeof value === type) return true;
  return type === 'object' && (defaultValue === null || typeof value === typeof defaultValue);
}
