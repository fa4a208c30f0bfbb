/** Why the queue ended or refused an operation. */
export type OperationErrorCode = 'cancelled' | 'timeout' | 'dependency' | 'full' | 'deadlock';

/**
 * An error that comes from the queue, not from the work. Recognise it by `code`: `instanceof` fails where `import`
 * and `require` each load a copy. Like the platform's errors, its `name` is `AbortError` after a cancellation and
 * `TimeoutError` after a timeout.
 */
export class OperationError extends Error {
  constructor(
    /** Why the operation ended. */
    readonly code: OperationErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
    this.name = code === 'cancelled' ? 'AbortError' : code === 'timeout' ? 'TimeoutError' : 'OperationError';
  }
}

/** The error for something that ran past `timeout`, or else was cancelled. */
export function interruption(subject: string, timeout?: number, options?: { cause?: unknown }): OperationError {
  return timeout
    ? new OperationError('timeout', `${subject} timed out after ${timeout} ms.`)
    : new OperationError('cancelled', `${subject} was cancelled.`, options);
}
