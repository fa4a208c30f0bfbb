import type { AnyProvider, ContextUpdateResult, VerboseOperationEvent } from '../lifecycle/types';
import type { OperationPhase } from '../machine/messages';
import type { Call, Held, User } from '../machine/state';
import type { OperationStatus } from '../queue/operation';
import { interruption } from '../queue/operation-error';
import { type AsyncContext, captureContext } from '../support/async-context';
import { Latch } from '../support/latch';
import { noop } from '../support/promises';
import { awaited, type Cancel } from '../support/timers';
import type { Tenure } from './tenure';

let lastId = 0;

/** The outside of one entry in a machine's line: its callers' result, its signal, and its name for observers. */
export class Ticket {
  /** It changes when a newer call takes the entry over. */
  id = 0;
  user: User;
  readonly result = new Latch<ContextUpdateResult>();
  /** The arguments of the provider's method, the same for every attempt. */
  args: unknown[] | undefined;
  /** The number of the attempt whose reply counts. */
  attempts = 0;
  /** Stops the keeper's watch over that attempt. */
  release: Cancel | undefined;
  /** True for one microtask after the abort. A reply that comes in that time was given before it. */
  justAborted = false;
  #cause: 'caller' | 'repair' | 'redelivery' = 'caller';
  #scope: AsyncContext | undefined;
  #controller: AbortController | undefined;
  #abortReason: unknown;
  #done: Promise<void> | undefined;

  constructor(
    readonly subject: Call | Held,
    readonly tenure: Tenure,
    private readonly provider: AnyProvider,
  ) {}

  /** Resolves when the call has ended in any way. All its callers share this, so skipped ones take no memory. */
  get done(): Promise<void> {
    this.#done ??= awaited(this.result.promise().then(noop));
    return this.#done;
  }

  /** Made on first use: a controller costs more than the rest of a call. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#abortReason) this.#controller.abort(this.#abortReason);
    return this.#controller.signal;
  }

  /** Takes note of the call that has just been given this place. */
  assign(keepAsyncContext: boolean): void {
    const { subject } = this;
    this.id = ++lastId;
    this.#scope = keepAsyncContext ? captureContext() : undefined;
    if (subject.type === 'onClose') this.#cause = subject.repair ? 'repair' : 'caller';
    else this.user = subject.type === 'track' ? subject.user : subject.context.user;
    if (subject.type === 'onContextChange') this.#cause = subject.cause.tag;
  }

  /** Does the caller's work in the caller's async context. */
  run(work: () => void): void {
    if (this.#scope) this.#scope.runInAsyncScope(work);
    else work();
  }

  /** Takes note of a reply, and tells whether it counts. */
  answers(attempt: number): boolean {
    if (attempt === this.attempts) this.release?.();
    return attempt === this.attempts;
  }

  /** Lets go of all that belongs to the request which made the last attempt. */
  forgetAttempt(): void {
    this.attempts++;
    this.#controller = undefined;
  }

  abort(reason: unknown = this.interruption()): void {
    if (!this.#abortReason) {
      this.justAborted = true;
      Promise.resolve().then(() => (this.justAborted = false));
    }
    this.#abortReason ??= reason;
    this.#controller?.abort(reason);
  }

  /** The error of a call that ran past `timeout`, or else was cancelled. */
  interruption(timeout?: number): unknown {
    const reason = timeout ? undefined : this.#abortReason;
    return reason ?? interruption(`The ${this.subject.type} of provider '${this.provider.metadata.name}'`, timeout);
  }

  describe(phase: OperationPhase, status: OperationStatus | undefined): VerboseOperationEvent {
    return {
      id: this.id,
      type: this.subject.type,
      phase,
      providerName: this.provider.metadata.name,
      domain: this.tenure.domain,
      repair: this.#cause === 'repair',
      status,
      ...(this.#cause === 'redelivery' && { redelivery: true }),
    };
  }
}
