import type { EvaluationContext } from '@openfeature/core';
import { type AsyncStorage, createAsyncStorage } from './async-storage';

/** The context of one unit of work, such as a request. */
export type TransactionContext = EvaluationContext;

/** Carries a context along with a unit of work. */
export interface TransactionContextPropagator {
  /** The context of the current transaction; empty outside of one. */
  getTransactionContext(): TransactionContext;
  /** Calls `callback` with `args` in a transaction that has this context. */
  setTransactionContext<TArgs extends unknown[], R>(
    transactionContext: TransactionContext,
    callback: (...args: TArgs) => R,
    ...args: TArgs
  ): void;
}

/** Something that delegates to a propagator of the application's choice. */
export interface ManageTransactionContextPropagator<T> extends TransactionContextPropagator {
  /** Sets the propagator. */
  setTransactionContextPropagator(transactionContextPropagator: TransactionContextPropagator): T;
}

/** The propagator while none is set: it calls back, and carries no context. */
export const NOOP_TRANSACTION_CONTEXT_PROPAGATOR: TransactionContextPropagator = {
  getTransactionContext: () => ({}),
  setTransactionContext: (_, callback, ...args) => void callback(...args),
};

/** Carries the context through callbacks and promises, with `AsyncLocalStorage`. */
export class AsyncLocalStorageTransactionContextPropagator implements TransactionContextPropagator {
  private readonly storage: AsyncStorage<TransactionContext>;

  /** @throws If the runtime has no `AsyncLocalStorage`. */
  constructor() {
    this.storage = createAsyncStorage();
  }

  getTransactionContext(): TransactionContext {
    return this.storage.getStore() ?? {};
  }

  setTransactionContext<TArgs extends unknown[], R>(
    transactionContext: TransactionContext,
    callback: (...args: TArgs) => R,
    ...args: TArgs
  ): void {
    this.storage.run(transactionContext, callback, ...args);
  }
}
