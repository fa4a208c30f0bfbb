import { OperationError } from '@halyard/core';
import { after, onAbort } from '@halyard/core/internal';

interface Work<T> {
  readonly controller: AbortController;
  readonly result: Promise<T>;
  callers: number;
}

/** Callers with one key share one piece of work, which is aborted at its timeout or when the last of them leaves. */
export class JoinedWork<T> {
  readonly #running = new Map<string, Work<T>>();

  /** @param label Names the work in errors. */
  constructor(
    private readonly label: string,
    private readonly timeout = Number.POSITIVE_INFINITY,
  ) {}

  /** @param signals This caller leaves when any of them aborts. */
  run(key: string, start: (signal: AbortSignal) => Promise<T>, ...signals: (AbortSignal | undefined)[]): Promise<T> {
    const cancelled = (cause: unknown): Error =>
      new OperationError('cancelled', `${this.label} was cancelled.`, { cause });
    const aborted = signals.find((signal) => signal?.aborted);
    if (aborted) return Promise.reject(cancelled(aborted.reason));
    const work = this.#running.get(key) ?? this.#start(key, start);
    work.callers++;
    return new Promise((resolve, reject) => {
      const leave = (signal: AbortSignal): void => {
        const error = cancelled(signal.reason);
        stopListening();
        reject(error);
        if (!--work.callers) this.#abort(key, work.controller, error);
      };
      const listeners = signals.map((signal) => signal && onAbort(signal, () => leave(signal)));
      const stopListening = (): void => {
        for (const stop of listeners) stop?.();
      };
      work.result.finally(stopListening).then(resolve, reject);
      // Starting the work ran the application's code, which may have aborted.
      const late = signals.find((signal) => signal?.aborted);
      if (late) leave(late);
    });
  }

  #start(key: string, start: (signal: AbortSignal) => Promise<T>): Work<T> {
    const controller = new AbortController();
    // React Native's signals carry no reason.
    let timedOut: Error | undefined;
    const cancelTimer = after(this.timeout, () => {
      timedOut = new OperationError('timeout', `${this.label} timed out after ${this.timeout} ms.`);
      this.#abort(key, controller, timedOut);
    });
    const result = new Promise<T>((resolve, reject) => {
      // The application's code may ignore the signal, and must not hold up its callers.
      onAbort(controller.signal, () => reject(timedOut));
      start(controller.signal).then(resolve, reject);
    }).finally(() => {
      cancelTimer();
      this.#forget(key, controller);
    });
    const work = { controller, result, callers: 0 };
    this.#running.set(key, work);
    return work;
  }

  #abort(key: string, controller: AbortController, reason: Error): void {
    this.#forget(key, controller);
    controller.abort(reason);
  }

  #forget(key: string, controller: AbortController): void {
    if (this.#running.get(key)?.controller === controller) this.#running.delete(key);
  }
}
