import { isThenable } from '../support/promises';
import { after, type Cancel } from '../support/timers';

/** How an operation ended. */
export type OperationStatus = 'completed' | 'failed' | 'timeout' | 'cancelled';

/**
 * Decides after each failure whether to try again. Returns the milliseconds to wait first, or `undefined` to give up.
 * `backoff()` makes one.
 */
export type RetryPolicy = (failures: number, error: unknown) => number | undefined;

/** Totals since the queue or the API instance was made. */
export interface OperationCounts {
  /** Operations that started, however they ended. */
  readonly executed: number;
  /** Calls whose own work did not run, because they shared another call's operation. */
  readonly skipped: number;
  /** Operations whose work threw or rejected, or whose dependency did. */
  readonly failed: number;
  /** Calls that were cancelled, while waiting or while running. */
  readonly cancelled: number;
  /** Operations that ran past their timeout. */
  readonly timedOut: number;
}

export type Tally = Record<keyof OperationCounts, number>;

export function createTally(): Tally {
  return { executed: 0, skipped: 0, failed: 0, cancelled: 0, timedOut: 0 };
}

export function countEnding(tally: Tally, status: OperationStatus): void {
  if (status !== 'completed') tally[status === 'timeout' ? 'timedOut' : status]++;
}

/**
 * One place in a queue and the work that runs there: its debounce, its signal and its retries.
 * Work that returns no promise settles in the tick in which it started.
 */
export abstract class Operation {
  state: 'waiting' | 'running' | OperationStatus = 'waiting';
  /** Whether newer work has replaced this. It still runs to its end, but is not retried. */
  superseded = false;
  abortReason?: Error;
  /** Present while a debounce holds the operation back. */
  debouncing?: Cancel;
  #controller?: AbortController;
  /** Present between two attempts. */
  #giveUp?: () => void;

  /** @param key Operations with one key may coalesce. One without a key is must-run. */
  constructor(readonly key?: string) {}

  /** Makes one attempt. */
  protected abstract invoke(): unknown;
  /** Gets the last attempt's result, even if the queue has stopped waiting for it. */
  protected abstract settled(ok: boolean, value: unknown): void;
  /** Called when a debounce ends. */
  protected abstract due(): void;

  /** Made on first use: a controller costs more than the rest of an operation. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.abortReason) this.#controller.abort(this.abortReason);
    return this.#controller.signal;
  }

  abort(reason: Error): void {
    this.abortReason ??= reason;
    this.#controller?.abort(reason);
    this.#giveUp?.();
  }

  supersede(): void {
    this.superseded = true;
    this.#giveUp?.();
  }

  /** Holds the operation back for `ms` from now; for `0`, to the end of this tick; for `undefined`, no longer. */
  debounce(ms?: number): void {
    if (ms === 0 && this.debouncing === endOfTick) return;
    this.debouncing?.();
    this.debouncing = undefined;
    if (ms) this.debouncing = after(ms, () => this.flush());
    else if (ms === 0) {
      this.debouncing = endOfTick;
      Promise.resolve().then(() => this.debouncing === endOfTick && this.flush());
    }
  }

  /** Ends a debounce now. */
  flush(): void {
    if (!this.debouncing) return;
    this.debounce();
    this.due();
  }

  protected attempt(retry?: RetryPolicy, failures = 0): void {
    const failed = (error: unknown): void => {
      let delay: number | undefined;
      try {
        if (this.state === 'running' && !this.superseded && !this.abortReason) delay = retry?.(failures + 1, error);
      } catch (policyError) {
        error = policyError;
      }
      if (typeof delay !== 'number') {
        this.settled(false, error);
        return;
      }
      const cancel = after(delay, () => {
        this.#giveUp = undefined;
        this.attempt(retry, failures + 1);
      });
      this.#giveUp = () => {
        this.#giveUp = undefined;
        cancel();
        // Whoever ends the retries is in the middle of its own bookkeeping.
        Promise.resolve().then(() => this.settled(false, error));
      };
    };
    let result: unknown;
    try {
      result = this.invoke();
      if (isThenable(result)) {
        Promise.resolve(result).then((value) => this.settled(true, value), failed);
        return;
      }
    } catch (error) {
      failed(error);
      return;
    }
    this.settled(true, result);
  }
}

/** Stands for the cancel function of a debounce that ends with the current tick. */
function endOfTick(): void {}
