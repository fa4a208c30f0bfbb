import { onAbort } from '../support/abort';
import { check, messageOf } from '../support/checks';
import { defer, isThenable, noop } from '../support/promises';
import { Call as Caller } from './call';
import { DeadlockTrap } from './deadlock';
import { Dispatcher } from './dispatcher';
import type { OperationInfo, OperationQueueEvents, OperationQueueStats } from './inspection';
import { interruption, OperationError } from './operation-error';
import {
  checkCallOptions,
  checkCount,
  checkQueueOptions,
  coalescingKey,
  isBareLastWins,
  LAST_WINS,
  type OperationHandle,
  type OperationOptions,
  type OperationQueueOptions,
  type Work,
} from './options';
import { type Call, nameOf, type SharedOperation } from './shared-operation';

type AnyWork = Work<unknown, unknown>;
type AnyOptions = OperationOptions<unknown>;

const MUST_RUN: AnyOptions = {};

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
  readonly #dispatcher: Dispatcher;
  readonly #maxSize: number;

  constructor(options: OperationQueueOptions = {}) {
    checkQueueOptions(options);
    this.#dispatcher = new Dispatcher(options);
    this.#maxSize = options.maxSize ?? Number.POSITIVE_INFINITY;
  }

  /**
   * Enqueues the work; an idle queue starts it before returning. Settles with the work's result or, if the call was
   * skipped, with that of the work that ran in its place. A bad option throws.
   */
  run<T, I = undefined>(work: Work<T, I>, options?: OperationOptions<I>): Promise<T> {
    const call = this.#submit(work as AnyWork, (options as AnyOptions | undefined) ?? MUST_RUN, false);
    const promise = call.result.promise as Promise<T>;
    if (!this.#dispatcher.inside) return promise;
    return this.#watch(promise, (error) => this.#withdraw(call, error));
  }

  /** As `run`, but returns a handle: to cancel the call, or to name it in another call's `after`. */
  add<T, I = undefined>(work: Work<T, I>, options?: OperationOptions<I>): OperationHandle<T> {
    const call = this.#submit(work as AnyWork, (options as AnyOptions | undefined) ?? MUST_RUN, true);
    const result = call.result.promise as Promise<T>;
    result.catch(noop);
    return { result, cancel: (reason) => call.operation && this.#withdraw(call, cancelled(call, reason)) };
  }

  /** Cancels every waiting call. Running operations go on. */
  clear(): void {
    const error = new OperationError('cancelled', 'The operation was cancelled: its queue was cleared.');
    // Newest first, so that none starts because the one before it has gone.
    const waiting = this.#dispatcher.list('waiting').sort((a, b) => a.id - b.id);
    for (const call of waiting.flatMap(({ calls }) => calls).reverse()) this.#withdraw(call, error);
  }

  /** Starts nothing more until `start()`. Running operations go on, and waiting calls still coalesce. */
  pause(): void {
    this.#dispatcher.scheduler.slots.pause();
    this.#dispatcher.listeners.changed();
  }

  /** Ends a pause. */
  start(): void {
    this.#dispatcher.scheduler.slots.start();
    this.#dispatcher.listeners.changed();
  }

  /** Resolves when nothing waits or runs. */
  onIdle(): Promise<void> {
    const idle = this.#dispatcher.onIdle();
    if (!this.#dispatcher.inside) return idle;
    const { promise, resolve, reject } = defer<void>();
    idle.then(resolve);
    return this.#watch(promise, reject);
  }

  /** Listens to the queue. Returns a function that stops listening. */
  on<E extends keyof OperationQueueEvents>(
    event: E,
    listener: (payload: OperationQueueEvents[E]) => unknown,
  ): () => void {
    return this.#dispatcher.listeners.add(event, listener);
  }

  /** How many operations may run at once. Lowering it stops none that are running. */
  get concurrency(): number {
    return this.#dispatcher.scheduler.slots.concurrency;
  }

  set concurrency(concurrency: number) {
    checkCount('concurrency', concurrency);
    this.#dispatcher.scheduler.slots.concurrency = concurrency;
    this.#dispatcher.listeners.changed();
  }

  /** Whether the queue is paused. */
  get isPaused(): boolean {
    return this.#dispatcher.scheduler.slots.isPaused;
  }

  /** How many operations wait. Calls that share an operation count once. */
  get size(): number {
    return this.#dispatcher.waitingCount;
  }

  /** The waiting operations, by priority and then in the queue's `order`. */
  get waiting(): OperationInfo[] {
    return this.#inspect('waiting');
  }

  /** The running operations, in call order. */
  get running(): OperationInfo[] {
    return this.#inspect('running');
  }

  /** Counts and times since the queue was made. */
  get stats(): OperationQueueStats {
    return { ...this.#dispatcher.stats };
  }

  #inspect(state: 'waiting' | 'running'): OperationInfo[] {
    const now = performance.now();
    return this.#dispatcher.list(state).map((operation) => operation.info(now));
  }

  #watch<T>(promise: Promise<T>, fail: (error: OperationError) => void): Promise<T> {
    const { inside } = this.#dispatcher;
    if (!inside || this.concurrency > 1) return promise;
    inside.trap ??= new DeadlockTrap();
    const message =
      'Deadlock: an operation waits for its own serial queue. Do the work directly, or enqueue it with add().';
    return inside.trap.watch(promise, () => fail(new OperationError('deadlock', message)));
  }

  #submit(work: AnyWork, options: AnyOptions, handled: boolean): Call {
    check.function('work', work);
    const dispatcher = this.#dispatcher;
    // The commonest call in a burst changes nothing but the waiting work.
    const replaced =
      !handled && !dispatcher.inside && isBareLastWins(options) && dispatcher.line.shared(LAST_WINS)?.replaceable;
    if (replaced) {
      replaced.absorb(work, options);
      dispatcher.listeners.changed();
      return replaced;
    }

    if (options !== MUST_RUN) checkCallOptions(options);
    const { signal, group, after, priority = 0 } = options;
    const individual = handled || !!(signal || group || after || dispatcher.inside);
    const aborted = signal?.aborted ? signal : group?.signal.aborted && group.signal;
    if (aborted) {
      const call = new Caller<SharedOperation>(work, options, true);
      dispatcher.stats.cancelled++;
      return refuse(call, cancelled(call, aborted.reason));
    }

    const key = coalescingKey(options);
    const { line } = dispatcher;
    const peer = key === undefined ? undefined : options.join ? line.peer(key) : line.shared(key);
    // Joining an earlier operation would let a call's dependency wait for the call itself.
    const shares = peer && !after?.length && !peer.abortReason;
    if (!shares && dispatcher.waitingCount >= this.#maxSize) {
      const message = `${nameOf(options.label)} was refused: the queue is full (maxSize is ${this.#maxSize}).`;
      return refuse(new Caller<SharedOperation>(work, options, true), new OperationError('full', message));
    }

    const operation = shares ? peer : dispatcher.create(key, priority);
    let call = operation.last;
    if (!individual && call?.absorbs(options)) {
      try {
        call.absorb(work, options);
      } catch (error) {
        return refuse(new Caller<SharedOperation>(work, options, true), error);
      }
    } else {
      call = new Caller<SharedOperation>(work, options, individual);
      operation.admit(call);
      if (individual) this.#bind(call, operation);
    }

    if (operation.state === 'running') dispatcher.stats.skipped++;
    else {
      if (priority > operation.priority) operation.priority = priority;
      if (options.debounce !== undefined || operation.debouncing) operation.delay(options.debounce, options.maxWait);
      if (!shares) dispatcher.enqueue(operation);
      if (operation.previous && operation.adjacent && !options.join) supersede(operation.previous, operation, options);
      dispatcher.schedule(operation);
    }
    dispatcher.listeners.changed();
    return call;
  }

  /** Ties a call to its signals and dependencies. */
  #bind(call: Call, operation: SharedOperation): void {
    const { signal, group, after, label } = call.options;
    call.cleanups = [];
    for (const each of [signal, group?.signal]) {
      if (each) call.cleanups.push(onAbort(each, () => this.#withdraw(call, cancelled(call, each.reason))));
    }
    if (!after?.length) return;
    let holding = true;
    const letGo = (): void => {
      if (holding) operation.holds--;
      holding = false;
    };
    operation.holds++;
    call.cleanups.push(letGo);
    Promise.all(after.map((each) => (isThenable(each) ? each : each.result))).then(
      () => {
        letGo();
        this.#dispatcher.schedule(operation);
      },
      (cause: unknown) => {
        const message = `${nameOf(label)} did not run, because a dependency failed: ${messageOf(cause)}`;
        this.#withdraw(call, new OperationError('dependency', message, { cause }));
      },
    );
  }

  /** Rejects one call. Its operation goes on if it has other callers. */
  #withdraw(call: Call, error: OperationError): void {
    const dispatcher = this.#dispatcher;
    const { operation } = call;
    if (!operation) return;
    const status = error.code === 'cancelled' ? 'cancelled' : 'failed';
    call.detach();
    operation.dismiss(call);
    dispatcher.stats[status] += call.callers;
    call.result.reject(error);
    if (!operation.deserted) dispatcher.schedule(operation);
    else if (operation.state === 'waiting') dispatcher.end(operation, status, error);
    // It keeps its slot until the work ends, so that work which ignores the signal overlaps with no other.
    else operation.abort(error);
    dispatcher.listeners.changed();
  }
}

/** Ends the retries of the operation before `winner`. An interruption also aborts it and hands its callers on. */
function supersede(operation: SharedOperation, winner: SharedOperation, { interrupt, label }: AnyOptions): void {
  operation.supersede();
  // A winner with dependencies might depend on the very callers that it would be handed.
  if (!interrupt || operation.state !== 'running' || operation.abortReason || winner.holds > 0) return;
  const calls = [operation, winner].flatMap((each) => each.calls);
  for (const call of calls) call.operation?.dismiss(call);
  for (const call of calls) winner.admit(call);
  operation.abort(new OperationError('cancelled', `${nameOf(label)} was interrupted by a newer one.`));
}

function cancelled({ options }: Call, cause: unknown): OperationError {
  return interruption(nameOf(options.label), undefined, { cause });
}

function refuse(call: Call, error: unknown): Call {
  call.result.reject(error);
  return call;
}
