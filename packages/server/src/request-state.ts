import { type ClientState, isThenable, type OverrideSource, type Route } from '@halyard/core/internal';
import type { FlagEvaluationOptions } from './client';
import { Memo } from './memo';

/** The part of Node's response that tells whether it is over. */
export interface Outgoing {
  readonly writableEnded?: boolean;
  once?(event: 'close', listener: () => void): unknown;
}

/** One request's overrides and remembered answers. */
export class RequestState {
  overrides: OverrideSource | undefined;
  #memo: Memo | undefined;
  /** How many wrapped handlers are at work on the request. */
  #handlers = 0;
  /** Whether one of them has given its result. Middleware gives none. */
  #answered = false;

  /** @param subject The request object, by which a second middleware knows that it has the same request. */
  constructor(
    readonly subject: unknown,
    private readonly response: Outgoing | undefined,
  ) {
    response?.once?.('close', () => this.#forgetIfOver());
  }

  memoize(): void {
    this.#memo ??= new Memo();
  }

  /** Runs a handler. The request lasts at least until that has ended. */
  during<Result>(handler: () => Result): Result {
    let result: Result | undefined;
    const leave = (): void => {
      this.#handlers--;
      this.#answered ||= result !== undefined;
      this.#forgetIfOver();
    };
    this.#handlers++;
    try {
      result = handler();
      // Fastify's reply is a thenable, which is not for us to subscribe to.
      return isPromise(result) ? (result.finally(leave) as Result) : result;
    } finally {
      if (!isPromise(result)) leave();
    }
  }

  /** The route for one evaluation in this request. */
  over(route: Route, client: ClientState, options: FlagEvaluationOptions | undefined): Route {
    this.#forgetIfOver();
    const memoized = this.#memo?.over(route, client, options) ?? route;
    return this.overrides ? overridden(memoized, this.overrides) : memoized;
  }

  /** A timer that a request started keeps its async context for good, and must not keep its answers. */
  #forgetIfOver(): void {
    if (!this.#handlers && (this.response?.writableEnded ?? this.#answered)) this.#memo = undefined;
  }
}

function isPromise(value: unknown): value is Promise<unknown> {
  return isThenable(value) && typeof (value as Promise<unknown>).finally === 'function';
}

/** Puts the request's overrides in front of the API's. */
function overridden<S extends Pick<Route, 'overrides' | 'latest'>>(source: S, own: OverrideSource): S {
  const { overrides: common } = source;
  const both: OverrideSource = {
    answer: async (...question) => (await own.answer(...question)) ?? common?.answer(...question),
  };
  return { ...source, overrides: common ? both : own, latest: () => overridden(source.latest(), own) };
}
