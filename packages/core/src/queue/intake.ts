import { onAbort } from '../support/abort';
import { check, messageOf } from '../support/checks';
import { isThenable } from '../support/promises';
import { Call as CallOf } from './call';
import { DeadlockTrap } from './deadlock';
import { Dispatcher } from './dispatcher';
import { interruption, OperationError } from './operation-error';
import {
  checkCallOptions,
  coalescingKey,
  isBareLastWins,
  LAST_WINS,
  type OperationOptions,
  type OperationQueueOptions,
  type Work,
} from './options';
import { type Call, nameOf, type SharedOperation } from './shared-operation';

export type AnyWork = Work<unknown, unknown>;
export type AnyOptions = OperationOptions<unknown>;

export const MUST_RUN: AnyOptions = {};

/** The callers' side of an `OperationQueue`: it finds each call its operation, and takes it off again if it is cancelled. */
export class Intake {
  readonly dispatcher: Dispatcher;
  readonly #maxSize: number;

  constructor(options: OperationQueueOptions) {
    this.dispatcher = new Dispatcher(options);
    this.#maxSize = options.maxSize ?? Number.POSITIVE_INFINITY;
  }

  /** Guards a promise that running work has asked of its own queue. */
  watch<T>(promise: Promise<T>, fail: (error: OperationError) => void): Promise<T> {
    const { inside } = this.dispatcher;
    if (!inside || this.dispatcher.scheduler.slots.concurrency > 1) return promise;
    inside.trap ??= new DeadlockTrap();
    const message =
      'Deadlock: an operation waits for its own serial queue. Do the work directly, or enqueue it with add().';
    return inside.trap.watch(promise, () => fail(new OperationError('deadlock', message)));
  }

  /** @param handled Whether the caller gets a handle. */
  submit(work: AnyWork, options: AnyOptions, handled: boolean): Call {
    check.function('work', work);
    const { dispatcher } = this;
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
      const call = new CallOf<SharedOperation>(work, options, true);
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
      return refuse(new CallOf<SharedOperation>(work, options, true), new OperationError('full', message));
    }

    const operation = shares ? peer : dispatcher.create(key, priority);
    let call = operation.roster.last;
    if (!individual && call?.absorbs(options)) {
      try {
        call.absorb(work, options);
      } catch (error) {
        return refuse(new CallOf<SharedOperation>(work, options, true), error);
      }
    } else {
      call = new CallOf<SharedOperation>(work, options, individual);
      operation.roster.add(call);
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
      if (each) call.cleanups.push(onAbort(each, () => this.cancel(call, each.reason)));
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
        this.dispatcher.schedule(operation);
      },
      (cause: unknown) => {
        const message = `${nameOf(label)} did not run, because a dependency failed: ${messageOf(cause)}`;
        this.withdraw(call, new OperationError('dependency', message, { cause }));
      },
    );
  }

  cancel(call: Call, reason: unknown): void {
    if (call.operation) this.withdraw(call, cancelled(call, reason));
  }

  /** Rejects one call. Its operation goes on if it has other callers. */
  withdraw(call: Call, error: OperationError): void {
    const { dispatcher } = this;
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
  winner.inherit(operation);
  operation.abort(new OperationError('cancelled', `${nameOf(label)} was interrupted by a newer one.`));
}

function cancelled({ options }: Call, cause: unknown): OperationError {
  return interruption(nameOf(options.label), undefined, { cause });
}

function refuse(call: Call, error: unknown): Call {
  call.result.reject(error);
  return call;
}
