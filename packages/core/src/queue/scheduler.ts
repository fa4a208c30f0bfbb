import PQueue from 'p-queue';
import type { OperationQueueOptions } from './options';
import { type Ticket, WaitingLine } from './waiting-line';

/** What the scheduler drives. */
export interface Runner<O> {
  /** Starts an operation, which holds its slot until it calls `release`. */
  start(operation: O, release: () => void): void;
  /** The operation's slot is free again, or has gone to the next one. */
  released(operation: O): void;
}

const RESOLVED = /* @__PURE__ */ Promise.resolve();

/**
 * Decides when the operations that survived coalescing start. p-queue hands out the slots: it keeps the concurrency,
 * the interval and the pause. It has one entry waiting at a time, for whichever operation is best when its turn comes.
 *
 * Where p-queue would give a freed slot straight back, the slot passes to the next operation without it. That halves
 * the cost of an operation.
 */
export class Scheduler<O> {
  readonly slots: PQueue;
  readonly #line = new WaitingLine<O>();
  readonly #runner: Runner<O>;
  readonly #paced: boolean;
  #booking = false;

  constructor({ concurrency = 1, interval = 0, paused }: OperationQueueOptions, runner: Runner<O>) {
    this.#runner = runner;
    this.#paced = interval > 0;
    this.slots = new PQueue({
      concurrency,
      autoStart: !paused,
      ...(this.#paced && { interval, intervalCap: 1, strict: true }),
    });
  }

  add(ticket: Ticket<O>): void {
    this.#line.join(ticket);
    this.#book();
  }

  withdraw(ticket: Ticket<O>): void {
    this.#line.leave(ticket);
    this.#unbook();
  }

  /** A loop, since an entry may start at once, and a recursion would go as deep as the concurrency. */
  #book(): void {
    if (this.#booking) return;
    this.#booking = true;
    // An entry settles only after p-queue has freed its slot.
    while (this.#line.size > 0 && this.slots.size === 0)
      this.slots.add(() => this.#occupy()).then((last) => this.#runner.released(last));
    this.#booking = false;
  }

  #unbook(): void {
    if (this.#line.size === 0 && this.slots.size > 0) this.slots.clear();
  }

  /** Runs operations in one slot. Resolves with the last. */
  #occupy(): Promise<O> {
    const { slots } = this;
    return new Promise((giveBack) => {
      let current = this.#line.take();
      const release = (): void => void RESOLVED.then(passOn);
      const passOn = (): void => {
        if (this.#line.size === 0 || this.#paced || slots.isPaused || slots.pending > slots.concurrency) {
          giveBack(current);
          return;
        }
        this.#runner.released(current);
        current = this.#line.take();
        this.#unbook();
        this.#runner.start(current, release);
      };
      this.#runner.start(current, release);
      this.#book();
    });
  }
}
