import { type AsyncContext, captureContext } from '../support/async-context';
import { type Deferred, defer } from '../support/promises';
import type { Cancel } from '../support/timers';
import type { OperationOptions, Work } from './options';

/**
 * A caller of an operation. A run of callers who cannot be cancelled one by one shares a single `Call`, which is why
 * waiting memory does not grow with the number of skipped calls.
 */
export class Call<O> {
  readonly result: Deferred<unknown> = defer();
  /** How many callers this stands for. */
  callers = 1;
  input: unknown;
  /** That of the caller whose work this holds. */
  scope: AsyncContext = captureContext();
  /** The operation that will serve the call. Absent once it has its answer. */
  operation: O | undefined = undefined;
  /** Stops listening to its signals and dependencies. */
  cleanups: Cancel[] | undefined = undefined;

  constructor(
    public work: Work<unknown, unknown>,
    public options: OperationOptions<unknown>,
    /** Whether it can leave its operation alone: by signal, handle, group or failed dependency. */
    readonly individual: boolean,
  ) {
    this.input = options.input;
  }

  /** Whether it can stand for one more caller who cannot be cancelled. A call that replaces stays one that replaces. */
  absorbs(options: OperationOptions<unknown>): boolean {
    return !this.individual && !(options.merge && !this.options.merge);
  }

  /** Takes one more caller. If `merge` throws, nothing has changed. */
  absorb(work: Work<unknown, unknown>, options: OperationOptions<unknown>): void {
    if (!options.join) {
      this.input = options.merge ? options.merge(this.input, options.input) : options.input;
      this.work = work;
      this.scope = captureContext();
      this.options = options;
    }
    this.callers++;
  }

  /** After this, nothing can cancel the call. */
  detach(): void {
    this.operation = undefined;
    if (this.cleanups) for (const cleanup of this.cleanups) cleanup();
  }
}
