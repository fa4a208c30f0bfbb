import PQueue from 'p-queue';
import type { OperationQueueOptions } from './options';
import { type Ticket, type TicketOptions, WaitingLine } from './waiting-line';

/** Decides when the operations that survived coalescing start: p-queue, with a line that they can leave. */
export class Scheduler extends PQueue<WaitingLine, TicketOptions & { priority?: number }> {
  constructor({ concurrency = 1, interval = 0, paused }: OperationQueueOptions) {
    super({
      concurrency,
      autoStart: !paused,
      queueClass: WaitingLine,
      ...(interval > 0 && { interval, intervalCap: 1, strict: true }),
    });
  }

  /**
   * Calls `occupy` when a slot is free, and holds the slot until its promise resolves.
   * Resolves after p-queue has freed the slot, or never if the ticket is withdrawn first.
   */
  book(ticket: Ticket, occupy: () => Promise<void>): Promise<void> {
    return this.add(occupy, { ticket, id: '' } as TicketOptions);
  }

  withdraw(ticket: Ticket): void {
    if (!ticket.line) return;
    ticket.line.leave(ticket);
    // Stops the timer that waits for the next start.
    if (this.size === 0) this.clear();
  }
}
