import type { EvaluationContext } from '@openfeature/core';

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

interface Storage {
  getStore(): TransactionContext | undefined;
  run<TArgs extends unknown[]>(
    store: TransactionContext,
    callback: (...args: TArgs) => unknown,
    ...args: TArgs
  ): unknown;
}

/** Where runtimes offer `AsyncLocalStorage` without a static import, which would fail on those that lack it. */
interface Platform {
  AsyncLocalStorage?: new () => Storage;
  process?: { getBuiltinModule?(id: string): Platform | undefined };
}

/** Carries the context through callbacks and promises, with `AsyncLocalStorage`. */
export class AsyncLocalStorageTransactionContextPropagator implements TransactionContextPropagator {
  private readonly storage: Storage;

  /** @throws If the runtime has no `AsyncLocalStorage`. */
  constructor() {
    const platform = globalThis as Platform;
    const AsyncLocalStorage =
      platform.AsyncLocalStorage ?? platform.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage;
    if (!AsyncLocalStorage) {
      throw new Error(
        'Transaction context needs AsyncLocalStorage, which this runtime does not offer. On Workers, enable nodejs_compat.',
      );
    }
    this.storage = new AsyncLocalStorage();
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
