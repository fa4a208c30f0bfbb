import { GeneralError } from '@openfeature/core';
import { onAbort } from '../support/abort';
import { check, describe, messageOf } from '../support/checks';
import type { MaybePromise } from '../support/promises';
import { after, type Cancel } from '../support/timers';

/** What may cut one evaluation short. */
export interface Limits {
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
}

const RESOLVED = Promise.resolve();

/** Ends the waits of one evaluation when its time is up or its signal aborts. */
export class Deadline {
  /** Why the evaluation has to end. It is there from the start for an aborted signal or a bad limit. */
  error: Error | undefined = undefined;
  private readonly startedAt = performance.now();
  /** Ends the wait that is under way. An evaluation waits for one thing at a time. */
  private interrupt: ((error: Error) => void) | undefined = undefined;
  private stopTimer: Cancel | undefined = undefined;
  private stopListening: Cancel | undefined = undefined;

  /** @param configured The `evaluationTimeout`, which applies to a call that has no `timeout`. */
  constructor(
    private readonly flagKey: string,
    private readonly configured: number,
    private readonly timeout: number | undefined,
    signal: AbortSignal | undefined,
  ) {
    try {
      check.duration('timeout', timeout, 1);
      if (signal !== undefined) this.follow(signal);
    } catch (error) {
      this.expire(`was refused. ${messageOf(error)}`, error);
    }
  }

  /** Throws if the evaluation has to end. */
  check(): void {
    if (this.error) throw this.error;
  }

  /** Settles as `pending` does, or rejects as soon as the evaluation has to end. */
  race<T>(pending: MaybePromise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.interrupt = reject;
      if (this.error) reject(this.error);
      Promise.resolve(pending).then((value) => {
        this.interrupt = undefined;
        resolve(value);
      }, reject);
      // A timer costs more than a whole evaluation, and an answer that is already there needs none.
      if (!this.stopTimer) RESOLVED.then(() => this.interrupt && this.startTimer());
    });
  }

  /** To be called when the evaluation has ended. */
  clear(): void {
    this.interrupt = undefined;
    this.stopTimer?.();
    this.stopListening?.();
  }

  private follow(signal: AbortSignal): void {
    check.signal(signal);
    const abort = (): void => this.expire(`was aborted by its signal: ${messageOf(signal.reason)}`, signal.reason);
    if (signal.aborted) abort();
    else this.stopListening = onAbort(signal, abort);
  }

  private startTimer(): void {
    if (this.error) return;
    const [name, ms] = this.timeout === undefined ? ['evaluationTimeout', this.configured] : ['timeout', this.timeout];
    const left = Math.max(0, ms - Math.floor(performance.now() - this.startedAt));
    this.stopTimer ??= after(left, () => this.expire(`timed out: it took longer than its ${name} of ${ms} ms.`));
  }

  private expire(what: string, cause?: unknown): void {
    this.error ??= new GeneralError(`The evaluation of flag ${describe(this.flagKey)} ${what}`, { cause });
    this.interrupt?.(this.error);
  }
}
