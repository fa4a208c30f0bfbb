import { defer, noop } from '../support/promises';
import type { OperationInfo, OperationQueueEvents, OperationQueueStats } from './inspection';
import { type AnyOptions, type AnyWork, Intake, MUST_RUN } from './intake';
import { OperationError } from './operation-error';
import {
  checkCount,
  checkQueueOptions,
  type OperationHandle,
  type OperationOptions,
  type OperationQueueOptions,
  type Work,
} from './options';

/**
 * A queue for work that newer work may replace.
 *
 * By default it runs one operation at a time, in call order. Must-run operations are never skipped, and nothing
 * coalesces across one. Every promise settles once, and a failure reaches only its own callers.
 *
 * @example
 * const queue = new OperationQueue();
 * await queue.run(({ signal }) => connect(signal)); // must-run
 * await queue.run(() => save(draft), { lastWins: true }); // may be skipped
 */
export class OperationQueue {
  /** A function, so that the queue works behind a Proxy, and what it keeps is not wrapped in turn. */
  private readonly internals: () => Intake;

  constructor(options: OperationQueueOptions = {}) {
    checkQueueOptions(options);
    const intake = new Intake(options);
    this.internals = () => intake;
  }

  /**
   * Enqueues the work; an idle queue starts it before returning. Settles with the work's result or, if the call was
   * skipped, with that of the work that ran in its place. A bad option throws.
   */
  run<T, I = undefined>(work: Work<T, I>, options?: OperationOptions<I>): Promise<T> {
    const intake = this.internals();
    const call = intake.submit(work as AnyWork, (options as AnyOptions | undefined) ?? MUST_RUN, false);
    const promise = call.result.promise as Promise<T>;
    return intake.dispatcher.inside ? intake.watch(promise, (error) => intake.withdraw(call, error)) : promise;
  }

  /** As `run`, but returns a handle: to cancel the call, or to name it in another call's `after`. */
  add<T, I = undefined>(work: Work<T, I>, options?: OperationOptions<I>): OperationHandle<T> {
    const call = this.internals().submit(work as AnyWork, (options as AnyOptions | undefined) ?? MUST_RUN, true);
    const result = call.result.promise as Promise<T>;
    result.catch(noop);
    return { result, cancel: (reason) => this.internals().cancel(call, reason) };
  }

  /** Cancels every waiting call. Running operations go on. */
  clear(): void {
    const error = new OperationError('cancelled', 'The operation was cancelled: its queue was cleared.');
    // Newest first, so that none starts because the one before it has gone.
    const waiting = this.internals()
      .dispatcher.list('waiting')
      .sort((a, b) => a.id - b.id);
    for (const call of waiting.flatMap(({ roster }) => roster.list()).reverse()) this.internals().withdraw(call, error);
  }

  /** Starts nothing more until `start()`. Running operations go on, and waiting calls still coalesce. */
  pause(): void {
    this.internals().dispatcher.scheduler.slots.pause();
    this.internals().dispatcher.listeners.changed();
  }

  /** Ends a pause. */
  start(): void {
    this.internals().dispatcher.scheduler.slots.start();
    this.internals().dispatcher.listeners.changed();
  }

  /** Resolves when nothing waits or runs. */
  onIdle(): Promise<void> {
    const idle = this.internals().dispatcher.onIdle();
    if (!this.internals().dispatcher.inside) return idle;
    const { promise, resolve, reject } = defer<void>();
    idle.then(resolve);
    return this.internals().watch(promise, reject);
  }

  /** Listens to the queue. Returns a function that stops listening. */
  on<E extends keyof OperationQueueEvents>(
    event: E,
    listener: (payload: OperationQueueEvents[E]) => unknown,
  ): () => void {
    return this.internals().dispatcher.listeners.add(event, listener);
  }

  /** How many operations may run at once. Lowering it stops none that are running. */
  get concurrency(): number {
    return this.internals().dispatcher.scheduler.slots.concurrency;
  }

  set concurrency(concurrency: number) {
    checkCount('concurrency', concurrency);
    this.internals().dispatcher.scheduler.slots.concurrency = concurrency;
    this.internals().dispatcher.listeners.changed();
  }

  /** Whether the queue is paused. */
  get isPaused(): boolean {
    return this.internals().dispatcher.scheduler.slots.isPaused;
  }

  /** How many operations wait. Calls that share an operation count once. */
  get size(): number {
    return this.internals().dispatcher.waitingCount;
  }

  /** The waiting operations, by priority and then in the queue's `order`. */
  get waiting(): OperationInfo[] {
    return this.inspect('waiting');
  }

  /** The running operations, in call order. */
  get running(): OperationInfo[] {
    return this.inspect('running');
  }

  /** Counts and times since the queue was made. */
  get stats(): OperationQueueStats {
    return { ...this.internals().dispatcher.stats };
  }

  private inspect(state: 'waiting' | 'running'): OperationInfo[] {
    const now = performance.now();
    return this.internals()
      .dispatcher.list(state)
      .map((operation) => operation.info(now));
  }
}
