import { Operation, type OperationStatus } from '../queue/operation';
import { interruption, type OperationError } from '../queue/operation-error';
import { defer, noop } from '../support/promises';
import { after, awaited, type Cancel } from '../support/timers';
import { CHANGE } from './provider-queue';
import type { Session } from './session';
import type { StoredContext } from './stored-context';
import type { ContextUpdateResult, OperationType } from './types';

let lastId = 0;

/** One call into a provider, with the two bounds on how long it may hold the queue: timeout and patience. */
export class ProviderCall extends Operation {
  id = ++lastId;
  /** Never rejects. */
  readonly result = defer<ContextUpdateResult>();
  /** Whether it has to go on waiting, though it is first in line. */
  blocked?: () => unknown;
  /** For a call that the SDK made by itself: the context of the call that landed late. */
  repairs?: StoredContext | undefined;
  /** Whether a newer context was set while this change ran. */
  replaced = false;
  /** True until the synchronous part of the provider's method has returned. */
  invoking = false;
  #args: unknown[] = [];
  #timers: Cancel[] = [];
  #outOfPatience = false;
  #done?: Promise<void>;

  constructor(
    readonly session: Session,
    readonly type: OperationType,
    public context?: StoredContext,
  ) {
    super(type === 'onContextChange' ? CHANGE : undefined);
  }

  /** Resolves when the call has ended in any way. All its callers share this, so skipped ones take no memory. */
  get done(): Promise<void> {
    this.#done ??= awaited(this.result.promise.then(noop));
    return this.#done;
  }

  /** Takes over for a newer context while waiting. To observers, that is a new operation. */
  renew(context: StoredContext): void {
    this.id = ++lastId;
    this.context = context;
    this.repairs = undefined;
  }

  start(): void {
    const { session, type } = this;
    const { timeout, patience, retry } = session.kept ?? session.host.settings;
    this.state = 'running';
    this.invoking = true;
    this.#args = session.starting(this);
    // A fatal error is by definition not worth another attempt.
    this.attempt(
      type === 'onClose' ? undefined : (failures, error) => (isFatal(error) ? undefined : retry?.(failures, error)),
    );
    if (this.state !== 'running') return;
    this.#timers.push(after(timeout, () => this.giveUp(timeout), true));
    if (this.key) {
      const runOut = (): void => {
        this.#outOfPatience = true;
        this.reconsider();
      };
      if (patience) this.#timers.push(after(patience, runOut));
      else this.#outOfPatience = true;
    }
    session.pending(this);
  }

  /** Acts on what happened while the call ran: aborts it if it is pointless, and abandons it if its time is up. */
  reconsider(): void {
    if (this.state !== 'running' || this.invoking) return;
    const { provider, retirement } = this.session;
    const closing = this.type === 'onClose';
    if (this.replaced || (retirement && !closing)) {
      this.supersede();
      if (provider.abortable && !this.abortReason) this.abort(this.#error());
    }
    const outOfTime = retirement?.expired && !(closing && retirement.flush);
    if (outOfTime || (this.#outOfPatience && this.replaced)) {
      this.giveUp();
    }
  }

  /**
   * Ends the call without the provider. One that is running is abandoned: it may still land.
   *
   * @param timeout The time that it has run past. Without one, it is cancelled.
   */
  giveUp(timeout?: number): void {
    const error = this.#error(timeout);
    const status = error.code as OperationStatus;
    const abandoned = this.state === 'running';
    this.state = status;
    if (abandoned) this.abort(error);
    this.#end(status, error, abandoned);
  }

  protected invoke(): unknown {
    const { provider, status } = this.session;
    const args = provider.abortable && this.context ? [...this.#args, { signal: this.signal }] : this.#args;
    status.attempting(this);
    this.invoking = true;
    try {
      return (provider[this.type] as ((...args: unknown[]) => unknown) | undefined)?.(...args);
    } finally {
      this.invoking = false;
      // After a retry, act on what the provider asked of the API meanwhile.
      if (this.#timers.length) this.session.advance();
    }
  }

  protected settled(ok: boolean, error: unknown): void {
    const { session, abortReason } = this;
    // An aborted call may resolve without having done its work.
    const aborted = abortReason && session.provider.abortable;
    if (this.context && session.provider[this.type]) session.queue.settled = Math.max(session.queue.settled, this.id);
    if (this.state !== 'running') session.landed(this, ok, ok && !aborted);
    else if (aborted) this.#end('cancelled', abortReason);
    else this.#end(ok ? 'completed' : 'failed', ok ? undefined : error);
  }

  protected due(): void {
    // If a must-run call ended the debounce, it is still being booked and will advance the queue itself.
    if (this.session.queue.change === this) this.session.queue.advance();
  }

  #end(status: OperationStatus, error: unknown, abandoned = false): void {
    this.state = status;
    this.debounce();
    for (const cancel of this.#timers) cancel();
    this.session.ended(this, status, error, abandoned);
  }

  #error(timeout?: number): OperationError {
    return interruption(`The ${this.type} of provider '${this.session.provider.metadata.name}'`, timeout);
  }
}

export function isFatal(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === 'PROVIDER_FATAL';
}
