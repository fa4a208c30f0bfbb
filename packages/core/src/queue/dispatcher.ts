import { type Deferred, defer } from '../support/promises';
import type { DeadlockTrap } from './deadlock';
import { Line } from './line';
import { Listeners } from './listeners';
import { countEnding, createTally, type OperationStatus } from './operation';
import type { OperationContext, OperationQueueOptions } from './options';
import { type Runner, Scheduler } from './scheduler';
import { type Call, type Owner, SharedOperation } from './shared-operation';

/** Takes the operations of an `OperationQueue` from waiting through running to their end, and keeps the books. */
export class Dispatcher implements Owner, Runner<SharedOperation> {
  readonly line = new Line<SharedOperation>();
  readonly scheduler: Scheduler<SharedOperation>;
  readonly listeners = new Listeners();
  readonly stats = { ...createTally(), waitTime: 0, runTime: 0 };
  readonly timeout: number | undefined;
  waitingCount = 0;
  /** Present during the synchronous part of an operation's work. */
  inside: { trap?: DeadlockTrap } | undefined = undefined;
  readonly #direction: 1 | -1;
  /** The newest operation of each key, on either side of a must-run one. */
  readonly #newest = new Map<string | undefined, SharedOperation>();
  readonly #running = new Set<SharedOperation>();
  /** Operations that have ended, and whose slot has yet to be freed. */
  #releasing = 0;
  #idle?: Deferred<void>;
  #lastId = 0;

  constructor(options: OperationQueueOptions) {
    this.scheduler = new Scheduler(options, this);
    this.timeout = options.timeout;
    this.#direction = options.order === 'lifo' ? -1 : 1;
  }

  /** The waiting or the running operations; waiting ones in the order in which they would start if none were held. */
  list(state: 'waiting' | 'running'): SharedOperation[] {
    if (state === 'running') return [...this.#running].sort((a, b) => a.id - b.id);
    const waiting = [...this.line].filter((operation) => operation.state === state);
    return waiting.sort((a, b) => b.priority - a.priority || (a.id - b.id) * this.#direction);
  }

  /** A new waiting operation, not yet in the line. */
  create(key: string | undefined, priority: number): SharedOperation {
    const operation = new SharedOperation(this, ++this.#lastId, key, priority);
    if (key !== undefined) {
      const previous = this.#newest.get(key);
      this.#newest.set(key, operation);
      if (previous) {
        previous.next = operation;
        operation.previous = previous;
        operation.adjacent = this.line.peer(key) === previous;
      }
    }
    this.waitingCount++;
    return operation;
  }

  enqueue(operation: SharedOperation): void {
    // No further call can reach a sealed operation, so its debounce would only let the must-run one overtake it.
    for (const sealed of this.line.add(operation)) sealed.flush();
  }

  schedule(operation: SharedOperation): void {
    if (operation.state !== 'waiting') return;
    const { ticket, priority, id } = operation;
    const held = operation.holds > 0 || operation.debouncing || operation.previous;
    if (ticket && !held && ticket.priority === priority) return;
    if (ticket) this.scheduler.withdraw(ticket);
    operation.ticket = undefined;
    if (held) return;
    operation.ticket = { operation, priority, rank: id * this.#direction };
    this.scheduler.add(operation.ticket);
  }

  invoke(call: Call, context: OperationContext<unknown>): unknown {
    const outer = this.inside;
    const inside: Dispatcher['inside'] = {};
    this.inside = inside;
    let returned: unknown;
    try {
      const { work } = call;
      returned = work(context);
      return returned;
    } finally {
      this.inside = outer;
      inside.trap?.spring(returned);
    }
  }

  end(operation: SharedOperation, status: OperationStatus, value: unknown): void {
    const { previous, next, ticket, startedAt, key } = operation;
    const now = performance.now();
    operation.state = status;
    operation.value = value;
    operation.stopTimers();
    if (startedAt === undefined) {
      this.waitingCount--;
      if (ticket) this.scheduler.withdraw(ticket);
    } else {
      this.#releasing++;
      this.stats.runTime += now - startedAt;
      // Cancellations are counted by the call.
      if (status !== 'cancelled') countEnding(this.stats, status);
      this.#running.delete(operation);
      for (let call = operation.roster.first; call; call = call.later) call.detach();
      operation.release?.();
    }
    if (key !== undefined) {
      if (previous) previous.next = next;
      if (next) next.previous = previous;
      else if (previous) this.#newest.set(key, previous);
      else this.#newest.delete(key);
      if (next && !operation.adjacent) next.adjacent = false;
      operation.previous = operation.next = undefined;
    }
    this.line.remove(operation, operation.adjacent ? previous : undefined);
    if (this.listeners.any) {
      const settled = { ...operation.info(now), status, [status === 'completed' ? 'value' : 'error']: value };
      operation.inScope(() => this.listeners.settled(settled));
    }
    if (next) this.schedule(next);
    this.listeners.changed();
    this.#checkIdle();
  }

  onIdle(): Promise<void> {
    this.#idle ??= defer();
    const { promise } = this.#idle;
    this.#checkIdle();
    return promise;
  }

  start(operation: SharedOperation, release: () => void): void {
    this.#running.add(operation);
    operation.release = release;
    operation.startedAt = performance.now();
    this.waitingCount--;
    this.stats.executed++;
    this.stats.waitTime += operation.startedAt - operation.queuedAt;
    this.stats.skipped += Math.max(0, operation.roster.countNewcomers() - 1);
    operation.start();
    if (operation.state === 'running') this.listeners.changed();
  }

  /** Callers hear only once the slot is free, so that what they run next starts in their own tick. */
  released(operation: SharedOperation): void {
    const { roster } = operation;
    // Each is unlinked, so that a handle which is kept holds no other call.
    for (let call = roster.first; call; call = roster.first) {
      const { result } = call;
      roster.remove(call);
      if (operation.state === 'completed') result.resolve(operation.value);
      else result.reject(operation.value);
    }
    this.#releasing--;
    this.#checkIdle();
  }

  #checkIdle(): void {
    if (this.line.size > 0 || this.#releasing > 0) return;
    this.#idle?.resolve();
    this.#idle = undefined;
  }
}
