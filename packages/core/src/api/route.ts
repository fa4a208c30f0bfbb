import type { EvaluationContext } from '@openfeature/core';
import type { Source } from '../evaluation/source';
import type { Status } from '../events/names';

/**
 * All that the clients of one domain read, worked out beforehand so that an evaluation decides nothing. It never
 * changes: whatever happens to the domain makes a new one.
 */
export interface Route extends Source {
  readonly status: Status;
  /** Deeply frozen, and the same object until the next change. */
  readonly context: EvaluationContext;
  /** Whether a start is under way. One that runs into a context change lasts until that change has ended. */
  readonly starting: boolean;
  /** Whether the provider may hold another user's flags, and is not asked for that reason. */
  readonly gated: boolean;
  /** The same object for as long as the provider stays open. */
  readonly lease: Lease;
}

/** Keeps a provider from closing under its asynchronous evaluations. */
export interface Lease {
  acquire(): void;
  release(): void;
}
