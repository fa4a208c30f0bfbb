import { after, type Cancel } from '../support/timers';
import { type Call as CallOf, Roster } from './call';
import type { OperationInfo } from './inspection';
import { Operation, type OperationStatus } from './operation';
import { interruption } from './operation-error';
import type { OperationContext } from './options';
import type { Ticket } from './waiting-line';

export type Call = CallOf<SharedOperation>;

/** What an operation needs from its queue. */
export interface Owner {
  readonly timeout: number | undefined;
  /** Puts a waiting operation into the line or takes it out, as its holds demand. */
  schedule(operation: SharedOperation): void;
  invoke(call: Call, context: OperationContext<unknown>): unknown;
  end(operation: SharedOperation, status: OperationStatus, value: unknown): void;
}

/** An operation of an `OperationQueue`, with the calls that it serves. Every field is set, to keep one shape. */
export class SharedOperation extends Operation {
  roster: Roster<SharedOperation> = new Roster<SharedOperation>(this);
  /** How many of its calls wait for dependencies. */
  holds = 0;
  ticket: Ticket<SharedOperation> | undefined = undefined;
  /** Its neighbours among the operations with its key. It starts only when there is no `previous`. */
  previous: SharedOperation | undefined = undefined;
  next: SharedOperation | undefined = undefined;
  /** Whether no must-run operation was called between `previous` and this. */
  adjacent = false;
  /** The value or error that it ended with. */
  value: unknown = undefined;
  /** Gives its slot back. Present once it has started. */
  release: (() => void) | undefined = undefined;
  readonly queuedAt = performance.now();
  startedAt: number | undefined = undefined;
  #chosen?: Call;
  #context?: OperationContext<unknown>;
  /** Ends the maximum wait while it waits, and the timeout while it runs. */
  #cancelTimer?: Cancel;

  constructor(
    private readonly owner: Owner,
    readonly id: number,
    key: string | undefined,
    public priority: number,
  ) {
    super(key);
  }

  /** The call that a bare last-wins call can take over, with nothing else to adjust. */
  get replaceable(): Call | undefined {
    const steady = this.state === 'waiting' && !this.debouncing && this.priority >= 0;
    const { last } = this.roster;
    return steady && !last?.individual ? last : undefined;
  }

  get deserted(): boolean {
    return !this.roster.last;
  }

  get label(): string | undefined {
    return (this.#chosen ?? this.roster.chosen)?.options.label;
  }

  dismiss(call: Call): void {
    this.roster.remove(call);
    // It keeps the label of the last call to leave.
    if (this.deserted) this.#chosen ??= call;
  }

  /** Takes the calls of the operation before it, which come before its own. */
  inherit(previous: SharedOperation): void {
    const [own, inherited] = [this.roster, previous.roster];
    for (const call of own.list()) {
      own.remove(call);
      inherited.add(call);
    }
    [this.roster, previous.roster] = [inherited, own];
    [inherited.operation, own.operation] = [this, previous];
  }

  /** Applies the newest call's debounce. The maximum wait counts from the first call that set one. */
  delay(debounce: number | undefined, maxWait: number | undefined): void {
    const overdue = this.#cancelTimer && !this.debouncing;
    if (!overdue) this.debounce(debounce);
    if (maxWait !== undefined) this.#cancelTimer ??= after(maxWait, () => this.flush());
  }

  /** Its work, retries and timeout all run in the async context of the caller whose work was chosen. */
  start(): void {
    const chosen = this.roster.chosen as Call;
    chosen.scope.runInAsyncScope(() => this.#begin(chosen));
  }

  /** Runs what the operation's own code or listeners will notice, whoever has caused it. */
  inScope(callback: () => void): void {
    const call = this.#chosen ?? this.roster.chosen;
    if (call) call.scope.runInAsyncScope(callback);
    else callback();
  }

  override abort(reason: Error): void {
    this.inScope(() => super.abort(reason));
  }

  #begin(chosen: Call): void {
    const { timeout = this.owner.timeout, retry, label } = chosen.options;
    this.state = 'running';
    this.#chosen = chosen;
    this.stopTimers();
    if (timeout !== undefined) {
      this.#cancelTimer = after(timeout, () => {
        const error = interruption(nameOf(label), timeout);
        this.owner.end(this, 'timeout', error);
        this.abort(error);
      });
    }
    try {
      this.#context = new Context(this, chosen.options.merge ? this.roster.fold() : chosen.input);
    } catch (error) {
      this.settled(false, error);
      return;
    }
    this.attempt(retry);
  }

  stopTimers(): void {
    this.debounce();
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }

  info(now: number): OperationInfo {
    const { id, label, priority, queuedAt, startedAt = now } = this;
    return { id, label, priority, waitTime: startedAt - queuedAt, runTime: now - startedAt };
  }

  protected invoke(): unknown {
    return this.owner.invoke(this.#chosen as Call, this.#context as OperationContext<unknown>);
  }

  protected settled(ok: boolean, value: unknown): void {
    if (this.state !== 'running') return;
    if (this.abortReason) this.owner.end(this, 'cancelled', this.abortReason);
    else this.owner.end(this, ok ? 'completed' : 'failed', value);
  }

  protected due(): void {
    this.owner.schedule(this);
  }
}

class Context implements OperationContext<unknown> {
  readonly #operation: Operation;

  constructor(
    operation: Operation,
    readonly input: unknown,
  ) {
    this.#operation = operation;
  }

  get signal(): AbortSignal {
    return this.#operation.signal;
  }
}

export function nameOf(label: string | undefined): string {
  return label === undefined ? 'The operation' : `The operation "${label}"`;
}
