import { createOverrides } from '@halyard/core';
import {
  type AttachableOverrides,
  BaseClient,
  check,
  isRecord,
  isThenable,
  lineOf,
  type MaybePromise,
  type OverrideSource,
} from '@halyard/core/internal';
import type { FlagValue } from '@openfeature/core';
import type { OpenFeatureAPI } from './api';
import { type Outgoing, RequestState } from './request-state';
import type { ServerClient } from './server-client';
import type { TransactionContext } from './transaction-context';
import type { Emitter } from './transactions';

/** The application's function from a handler's arguments to something about the request. */
export type Reader = (...args: unknown[]) => unknown;

/** Runs each request in a transaction of its own. A request never inherits the transaction that it arrives in. */
export class RequestScope {
  readonly #client: ServerClient;

  constructor(
    api: OpenFeatureAPI,
    private readonly getContext: Reader,
    private readonly memoize: boolean,
    private readonly getOverrides: Reader | undefined,
  ) {
    check(typeof api.getClient === 'function', 'api', 'an OpenFeature API instance', api);
    this.#client = BaseClient.from<ServerClient>(api.getClient());
    // A runtime that cannot carry a context fails at start-up, not on every request.
    this.#client.transactions().ensurePropagator();
    if (memoize || getOverrides) this.#client.transactions().carryRequests();
  }

  /** Calls `proceed` in the request's transaction: in the same tick, unless something has to be awaited. */
  run<Result>(args: unknown[], proceed: () => Result): MaybePromise<Result> {
    const transactions = this.#client.transactions();
    const streams = streamsOf(args);
    const request = this.#stateOf(streams[0] ?? subjectOf(args[0]), streams[1] as Outgoing | undefined);
    const enter = (context: TransactionContext = {}, overrides?: OverrideSource): Result => {
      const transaction = { context, request };
      for (const stream of streams) transactions.bind(stream, transaction);
      if (!request) return transactions.run(transaction, proceed);
      if (this.memoize) request.memoize();
      if (this.getOverrides) request.overrides = overrides;
      return transactions.run(transaction, () => request.during(proceed));
    };
    const context = this.#read('context', this.getContext, args, presentFields);
    const overrides = this.getOverrides && this.#read('overrides', this.getOverrides, args, toOverrides);
    if (!(context instanceof Promise || overrides instanceof Promise)) return enter(context, overrides);
    return Promise.all([context, overrides]).then((both) => enter(...both));
  }

  /** A request that has passed another middleware keeps what that one gave it. */
  #stateOf(subject: unknown, response: Outgoing | undefined): RequestState | undefined {
    const current = this.#client.transactions().request();
    if (current && subject && current.subject === subject) return current;
    return this.memoize || this.getOverrides ? new RequestState(subject, response) : undefined;
  }

  /** Calls a reader outside any transaction. Never throws or rejects. */
  #read<T>(
    what: string,
    reader: Reader,
    args: unknown[],
    accept: (result: unknown) => T,
  ): T | undefined | Promise<T | undefined> {
    const fail = (error: unknown): undefined => {
      const none = what === 'context' ? 'one' : 'any';
      const message = `Could not get a request's ${what}, so the request goes on without ${none}. ${lineOf(error)}`;
      this.#client.internals().runtime.settings.logger.error(message, error);
    };
    try {
      const result = this.#client.transactions().run({ context: {} }, () => reader(...args));
      return isThenable(result) ? Promise.resolve(result).then(accept).catch(fail) : accept(result);
    } catch (error) {
      return fail(error);
    }
  }
}

function toOverrides(values: unknown): OverrideSource | undefined {
  if (values === undefined || values === null) return undefined;
  const plain = isRecord(values) && !(Symbol.iterator in values);
  check(plain, 'the result of overrides', 'a plain object of values by flag key', values);
  const overrides = createOverrides() as AttachableOverrides;
  for (const [key, value] of Object.entries(values)) if (value !== undefined) overrides.set(key, value as FlagValue);
  return overrides['~source']();
}

/** A Fetch request, which Hono's middleware gets under `req.raw`. */
function subjectOf(first: unknown): unknown {
  return (first as { req?: { raw?: unknown } } | undefined)?.req?.raw ?? first;
}

/** A missing header must not blank a field of the global context. */
function presentFields(result: unknown): TransactionContext {
  const context = result ?? {};
  check(isRecord(context), "getContext's result", 'an object', context);
  return Object.fromEntries(
    Object.entries(context).filter(([key, value]) => value !== undefined && (value !== null || key !== 'targetingKey')),
  ) as TransactionContext;
}

/** Node's request and response, which Fastify keeps under `raw`. A Fetch-style handler has neither. */
function streamsOf([request, response]: unknown[]): Emitter[] {
  const incoming = emitterOf(request);
  if (!incoming) return [];
  const outgoing = emitterOf(response);
  return outgoing ? [incoming, outgoing] : [incoming];
}

function emitterOf(value: unknown): Emitter | undefined {
  return isEmitter(value) ? value : isRecord(value) && isEmitter(value.raw) ? value.raw : undefined;
}

function isEmitter(value: unknown): value is Emitter {
  return isRecord(value) && typeof value.emit === 'function';
}
