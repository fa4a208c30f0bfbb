/** An operation's place in the line. It has left once `operation` is gone. */
export interface Ticket<O> {
  operation: O | undefined;
  readonly priority: number;
  /** Lower goes first among equal priorities. */
  readonly rank: number;
}

function compare<O>(a: Ticket<O>, b: Ticket<O>): number {
  return b.priority - a.priority || a.rank - b.rank;
}

/**
 * The operations that may start, best first. p-queue's own list has no LIFO order, cannot put an operation that was
 * held back into its old place, and removes an entry by a linear scan, which makes cancelling many quadratic.
 *
 * Tickets that arrive in order, as most do, go into a plain list, and the rest into a binary heap. One that has left
 * is dropped on reaching the front, or when such tickets are the majority.
 */
export class WaitingLine<O> {
  size = 0;
  #list: Ticket<O>[] = [];
  #front = 0;
  #heap: Ticket<O>[] = [];

  join(ticket: Ticket<O>): void {
    const last = this.#list[this.#list.length - 1];
    this.size++;
    if (!last || compare(last, ticket) <= 0) this.#list.push(ticket);
    else push(this.#heap, ticket);
  }

  leave(ticket: Ticket<O>): void {
    if (!ticket.operation) return;
    ticket.operation = undefined;
    if (--this.size * 2 + 16 > this.#list.length + this.#heap.length) return;
    const waits = ({ operation }: Ticket<O>): boolean => operation !== undefined;
    this.#list = this.#list.filter(waits);
    this.#front = 0;
    // A sorted array is a heap.
    this.#heap = this.#heap.filter(waits).sort(compare);
  }

  /** Removes the best operation. The line must not be empty. */
  take(): O {
    for (;;) {
      const first = this.#list[this.#front];
      const fromHeap = this.#heap.length > 0 && (!first || compare(this.#heap[0] as Ticket<O>, first) < 0);
      const ticket = fromHeap ? pop(this.#heap) : (this.#list[this.#front++] as Ticket<O>);
      const { operation } = ticket;
      this.leave(ticket);
      if (operation) return operation;
    }
  }
}

function push<O>(heap: Ticket<O>[], ticket: Ticket<O>): void {
  let index = heap.length;
  while (index > 0) {
    const parent = heap[(index - 1) >> 1] as Ticket<O>;
    if (compare(parent, ticket) <= 0) break;
    heap[index] = parent;
    index = (index - 1) >> 1;
  }
  heap[index] = ticket;
}

function pop<O>(heap: Ticket<O>[]): Ticket<O> {
  const top = heap[0] as Ticket<O>;
  const last = heap.pop() as Ticket<O>;
  if (last === top) return top;
  let index = 0;
  for (let child = 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1] as Ticket<O>, heap[child] as Ticket<O>) < 0) child++;
    if (compare(last, heap[child] as Ticket<O>) <= 0) break;
    heap[index] = heap[child] as Ticket<O>;
    index = child;
  }
  heap[index] = last;
  return top;
}
