import type { Queue } from 'p-queue';

type Start = () => Promise<unknown>;

/** An operation's claim on the next free slot. */
export interface Ticket {
  readonly priority: number;
  /** Lower goes first among equal priorities. */
  readonly rank: number;
  /** Set while the ticket is in the line. */
  line?: WaitingLine;
  start?: Start;
}

export interface TicketOptions {
  ticket: Ticket;
}

function compareTickets(a: Ticket, b: Ticket): number {
  return b.priority - a.priority || a.rank - b.rank;
}

/**
 * p-queue's waiting list, as a binary heap. Its own list has no LIFO order, cannot put an operation that was held
 * back into its old place, and removes an entry by a linear scan, which makes cancelling many quadratic.
 */
export class WaitingLine implements Queue<Start, TicketOptions> {
  size = 0;
  /** Also holds tickets that have left. They are dropped on reaching the top, or when they are the majority. */
  #heap: Ticket[] = [];

  enqueue(start: Start, options?: Partial<TicketOptions>): void {
    const ticket = options?.ticket as Ticket;
    ticket.line = this;
    ticket.start = start;
    this.size++;
    const heap = this.#heap;
    let index = heap.length;
    while (index > 0) {
      const parent = heap[(index - 1) >> 1] as Ticket;
      if (compareTickets(parent, ticket) <= 0) break;
      heap[index] = parent;
      index = (index - 1) >> 1;
    }
    heap[index] = ticket;
  }

  dequeue(): Start | undefined {
    while (this.size > 0) {
      const ticket = this.#pop();
      const { start } = ticket;
      if (!start) continue;
      this.leave(ticket);
      return start;
    }
    return undefined;
  }

  leave(ticket: Ticket): void {
    ticket.line = ticket.start = undefined;
    // A sorted array is a heap.
    if (--this.size < this.#heap.length >> 1) this.#heap = this.#heap.filter(({ line }) => line).sort(compareTickets);
  }

  /** Required by p-queue's interface, for methods that `OperationQueue` does not call. */
  filter(): never {
    throw new Error('A waiting line cannot be filtered.');
  }

  /** As `filter`. To change its priority, an operation takes a new ticket. */
  setPriority(): never {
    throw new Error('A ticket keeps its priority.');
  }

  #pop(): Ticket {
    const heap = this.#heap;
    const top = heap[0] as Ticket;
    const last = heap.pop() as Ticket;
    if (last === top) return top;
    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && compareTickets(heap[child + 1] as Ticket, heap[child] as Ticket) < 0) child++;
      if (compareTickets(last, heap[child] as Ticket) <= 0) break;
      heap[index] = heap[child] as Ticket;
      index = child;
    }
    heap[index] = last;
    return top;
  }
}
