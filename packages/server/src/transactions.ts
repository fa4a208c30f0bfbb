import { messageOf, type Runtime } from '@halyard/core/internal';
import type { TransactionContext, TransactionContextPropagator } from './transaction-context';

/** The propagator of one API instance, which it shares with its clients. */
export class Transactions {
  propagator: TransactionContextPropagator | undefined;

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
}
