import { OperationQueue } from '@halyard/core';
import { onAbort } from '@halyard/core/internal';

/** Runs requests at once, each within the timeout. Callers with one key share a request, which ends when all leave. */
export class SharedRequests {
  readonly #queue: OperationQueue;

  constructor(timeout = 10_000) {
    this.#queue = new OperationQueue({ concurrency: Number.POSITIVE_INFINITY, timeout });
  }

  run<T>(key: string, request: (signal: AbortSignal) => Promise<T>, callerSignal?: AbortSignal): Promise<T> {
    return this.#queue.run(
      // Users' code may ignore the signal, and must not hold up the next request with this key.
      ({ signal }) =>
        new Promise<T>((resolve, reject) => {
          onAbort(signal, () => reject(signal.reason));
          request(signal).then(resolve, reject);
        }),
      { join: true, key, signal: callerSignal, label: 'flag request' },
    );
  }
}
