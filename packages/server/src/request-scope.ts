import { BaseClient, check, isRecord, isThenable, type MaybePromise, messageOf } from '@halyard/core/internal';
import type { OpenFeatureAPI } from './api';
import type { ServerClient } from './server-client';
import type { TransactionContext } from './transaction-context';
import type { Emitter } from './transactions';

/** Runs each request in a transaction of its own. A request never inherits the transaction that it arrives in. */
export class RequestScope {
  readonly #client: ServerClient;
  readonly #getContext: (...args: unknown[]) => unknown;

  constructor(api: OpenFeatureAPI, getContext: (...args: unknown[]) => unknown) {
    check(typeof api.getClient === 'function', 'api', 'an OpenFeature API instance', api);
    this.#client = BaseClient.from<ServerClient>(api.getClient());
    this.#getContext = getContext;
    // A runtime that cannot carry a context fails at start-up, not on every request.
    this.#client.transactions.ensurePropagator();
  }

  /** Calls `proceed` in the request's transaction: in the same tick, unless the context has to be awaited. */
  run<Result>(args: unknown[], proceed: () => Result): MaybePromise<Result> {
    const { transactions } = this.#client;
    const enter = (context: TransactionContext): Result => {
      for (const stream of streamsOf(args)) transactions.bind(stream, context);
      return transactions.run(context, proceed);
    };
    const context = transactions.run({}, () => this.#read(args));
    return context instanceof Promise ? context.then(enter) : enter(context);
  }

  /** Never throws or rejects. */
  #read(args: unknown[]): TransactionContext | Promise<TransactionContext> {
    const fail = (error: unknown): TransactionContext => {
      const message = `Could not get a request's context, so the request goes on without one. ${messageOf(error)}`;
      this.#client.internals().runtime.settings.logger.error(message, error);
      return {};
    };
    try {
      const result = this.#getContext(...args);
      return isThenable(result) ? Promise.resolve(result).then(presentFields).catch(fail) : presentFields(result);
    } catch (error) {
      return fail(error);
    }
  }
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
