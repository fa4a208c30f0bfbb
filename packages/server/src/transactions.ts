import { messageOf, type Runtime } from '@halyard/core/internal';
import {
  AsyncLocalStorageTransactionContextPropagator,
  type TransactionContext,
  type TransactionContextPropagator,
} from './transaction-context';

export interface Emitter {
  emit(...args: unknown[]): unknown;
}

/** The propagator of one API instance, which it shares with its clients. */
export class Transactions {
  propagator: TransactionContextPropagator | undefined;
  private readonly bound = new WeakMap<Emitter, { context: TransactionContext }>();

  constructor(private readonly runtime: Runtime) {}

  /** The current transaction's context. A propagator that throws counts as having none. */
  current(): TransactionContext | undefined {
    try {
      return this.propagator?.getTransactionContext();
    } catch (error) {
      this.runtime.settings.logger.error(
        `Error getting transaction context: ${messageOf(error)}, returning empty context.`,
      );
      return undefined;
    }
  }

  /** The propagator, which is the `AsyncLocalStorage` one from now on if none was set. */
  ensurePropagator(): TransactionContextPropagator {
    this.propagator ??= new AsyncLocalStorageTransactionContextPropagator();
    return this.propagator;
  }

  /** Calls `callback` in a transaction, and hands back the result that a propagator drops. */
  run<Result>(context: TransactionContext, callback: () => Result, propagator = this.ensurePropagator()): Result {
    let result: Result | undefined;
    propagator.setTransactionContext(context, () => {
      result = callback();
    });
    return result as Result;
  }

  /**
   * Has an emitter's listeners run in a transaction. Node emits a request's events from its connection, where the
   * transaction is none, or that of another request on the same connection. Binding again replaces the context.
   */
  bind(emitter: Emitter, context: TransactionContext): void {
    const earlier = this.bound.get(emitter);
    if (earlier) {
      earlier.context = context;
      return;
    }
    const binding = { context };
    const { emit } = emitter;
    // Held here, so that an event after `shutdown()` installs no propagator.
    const propagator = this.ensurePropagator();
    this.bound.set(emitter, binding);
    emitter.emit = (...args) => this.run(binding.context, () => emit.apply(emitter, args), propagator);
  }
}
