import { GeneralError } from '@openfeature/core';
import { onAbort } from '../support/abort';
import { check, describe, messageOf } from '../support/checks';
import { type MaybePromise, noop } from '../support/promises';
import { after, type Cancel } from '../support/timers';

/** What may cut one evaluation short. */
export interface Limits {
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
}

/** Ends the waits of one evaluation when its time is up or its signal aborts. */
export class Deadline {
  /** Why the evaluation has to end. It is there from the start for an aborted signal or a bad limit. */
  error: Error | undefined = undefined;
  /** Ends the wait that is under way. An evaluation waits for one thing at a time. */
  private interrupt: (error: Error) => void = noop;
  private stopTimer: Cancel = noop;
  private stopListening: Cancel = noop;

  /** @param configured The `evaluationTimeout`, which applies to a call that has no `timeout`. */
  constructor(flagKey: string, configured: number, timeout: number | undefined, signal: AbortSignal | undefined) {
    const expire = (what: string, cause?: unknown): void => {
      this.error ??= new GeneralError(`The evaluation of flag ${describe(flagKey)} ${what}`, { cause });
      this.interrupt(this.error);
    };
    try {
      check.duration('timeout', timeout, 1);
      check.signal(signal);
      if (signal) {
        const abort = (): void => expire(`was aborted by its signal: ${messageOf(signal.reason)}`, signal.reason);
        if (signal.aborted) abort();
        else this.stopListening = onAbort(signal, abort);
      }
    } catch (error) {
      expire(`was refused. ${messageOf(error)}`, error);
    }
    if (this.error) return;
    const ms = timeout ?? configured;
    const name = timeout === undefined ? 'evaluationTimeout' : 'timeout';
    this.stopTimer = after(ms, () => expire(`timed out: it took longer than its ${name} of ${ms} ms.`));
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
      Promise.resolve(pending).then(resolve, reject);
    });
  }

  /** To be called when the evaluation has ended. */
  clear(): void {
    this.stopTimer();
    this.stopListening();
  }
}
