import type { OperationCounts, OperationStatus } from './operation';

/** A waiting or running operation, at the moment of asking. */
export interface OperationInfo {
  /** Unique in its queue, and rising in call order. */
  readonly id: number;
  /** The `label` of the call whose work runs. */
  readonly label: string | undefined;
  /** The highest that any of its callers gave. */
  readonly priority: number;
  /** Milliseconds from its first call to its start, or to now. */
  readonly waitTime: number;
  /** Milliseconds since its start; 0 if it has not started. */
  readonly runTime: number;
}

/** An operation that has ended. */
export interface SettledOperation extends OperationInfo {
  /** How it ended. */
  readonly status: OperationStatus;
  /** What the work returned, if it completed. */
  readonly value?: unknown;
  /** Why it did not complete. */
  readonly error?: unknown;
}

/** A queue's totals. */
export interface OperationQueueStats extends OperationCounts {
  /** Milliseconds that the executed operations waited, summed. */
  readonly waitTime: number;
  /** Milliseconds that the ended operations ran, summed. */
  readonly runTime: number;
}

/** What `OperationQueue.on` can listen to. */
export interface OperationQueueEvents {
  /** An operation completed. */
  success: SettledOperation;
  /** An operation failed or timed out. Cancellation is no error. */
  error: SettledOperation;
  /** An operation ended in any way. */
  settled: SettledOperation;
  /** Something that the queue's getters show has changed. */
  change: undefined;
}
