import { lineOf, type Runtime } from '@halyard/core/internal';
import { type AsyncStorage, createAsyncStorage } from './async-storage';
import type { RequestState } from './request-state';
import {
  AsyncLocalStorageTransactionContextPropagator,
  type TransactionContext,
  type TransactionContextPropagator,
} from './transaction-context';

export interface Emitter {
  emit(...args: unknown[]): unknown;
}

/** All that travels with one request. */
export interface Transaction {
  readonly context: TransactionContext;
  readonly request?: RequestState | undefined;
}

/** The propagator of one API instance, which it shares with its clients. */
export class Transactions {
  propagator: TransactionContextPropagator | undefined;
  private readonly bound = new WeakMap<Emitter, { transaction: Transaction }>();
  /** Apart from the propagator, so that a transaction which is opened inside a request is still part of it. */
  private requests: AsyncStorage<RequestState | undefined> | undefined;

  constructor(private readonly runtime: Runtime) {}

  /** The current transaction's context. A propagator that throws counts as having none. */
  current(): TransactionContext | undefined {
    try {
      return this.propagator?.getTransactionContext();
    } catch (error) {
      this.runtime.settings.logger.error(
        `Error getting transaction context: ${lineOf(error)}, returning empty context.`,
      );
      return undefined;
    }
  }

  /** The propagator, which is the `AsyncLocalStorage` one from now on if none was set. */
  ensurePropagator(): TransactionContextPropagator {
    this.propagator ??= new AsyncLocalStorageTransactionContextPropagator();
    return this.propagator;
  }

  /** What the current request has asked for besides its context, if anything. */
  request(): RequestState | undefined {
    return this.requests?.getStore();
  }

  /** Lets requests carry a `RequestState`. Until then, no evaluation or promise pays for that. */
  carryRequests(): void {
    this.requests ??= createAsyncStorage();
  }

  /** Calls `callback` in a transaction, and hands back the result that a propagator drops. */
  run<Result>({ context, request }: Transaction, callback: () => Result, propagator = this.ensurePropagator()): Result {
    let result: Result | undefined;
    propagator.setTransactionContext(context, () => {
      result = this.requests ? this.requests.run(request, callback) : callback();
    });
    return result as Result;
  }

  /**
   * Has an emitter's listeners run in a transaction. Node emits a request's events from its connection, where the
   * transaction is none, or that of another request on the same connection. Binding again replaces the transaction.
   */
  bind(emitter: Emitter, transaction: Transaction): void {
    const earlier = this.bound.get(emitter);
    if (earlier) {
      earlier.transaction = transaction;
      return;
    }
    const binding = { transaction };
    const { emit } = emitter;
    // Held here, so that an event after `shutdown()` installs no propagator.
    const propagator = this.ensurePropagator();
    this.bound.set(emitter, binding);
    emitter.emit = (...args) => this.run(binding.transaction, () => emit.apply(emitter, args), propagator);
  }
}
