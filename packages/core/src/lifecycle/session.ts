import type { EvaluationContext } from '@openfeature/core';
import { problemOfStatus } from '../evaluation/resolution';
import type { Source } from '../evaluation/source';
import type { OperationStatus } from '../queue/operation';
import { messageOf } from '../support/checks';
import { ProviderCall } from './provider-call';
import type { ProviderQueue } from './provider-queue';
import { type Handover, Retirement } from './retirement';
import { StatusKeeper } from './status-keeper';
import type { StoredContext } from './stored-context';
import type { AnyProvider, OperationPhase, OperationType, Payload, ProviderEvent, Settings } from './types';

/** Who runs sessions: the lifecycle of an API instance, or a multi-provider. */
export interface Host {
  readonly settings: Settings;
  /** Passes on an event. The status has already changed. */
  announce(session: Session, event: ProviderEvent, details?: Payload): void;
  report(call: ProviderCall, phase: OperationPhase, status?: OperationStatus): void;
}

/**
 * One provider from its start to its close: the calls that it is owed, and what follows from each one's end.
 * `start`, `change` and `retire` only book calls. `advance` acts on them.
 */
export class Session {
  readonly status: StatusKeeper = new StatusKeeper(this);
  /** The newest context: the one that the provider holds once its queue is empty. */
  context!: StoredContext;
  /** The newest `initialize`. */
  startup?: ProviderCall;
  running?: ProviderCall | undefined;
  retirement?: Retirement;
  /** The predecessors that it waits for. */
  after: readonly Handover[] = [];
  /** The domain that `initialize` is told. */
  domain?: string | undefined;
  /** Every domain that it has served or is to serve. */
  readonly domains = new Set<string>();
  /** Asynchronous evaluations under way. The provider does not close under them. */
  evaluations = 0;
  /** The bounds and logger from before a `shutdown`, with which it finishes. */
  kept?: Settings;
  #delivered?: EvaluationContext;

  constructor(
    readonly host: Host,
    readonly provider: AnyProvider,
    readonly queue: ProviderQueue,
  ) {
    queue.session = this;
  }

  /** Its context change that has not started. */
  get waiting(): ProviderCall | undefined {
    for (const call of this.queue.calls) if (call.session === this && call.key && call.state === 'waiting') return call;
    return undefined;
  }

  /** Whether a context change that shows in the status is waiting or running. */
  get changing(): boolean {
    return !!(this.host.settings.web && this.provider.onContextChange && (this.running?.key || this.waiting));
  }

  /** Whether setting the provider starts it: it never was started, or its start failed and it has not recovered. */
  get startable(): boolean {
    const state = this.startup?.state;
    return !state || ((state === 'failed' || state === 'timeout') && !this.status.announced);
  }

  start(context: StoredContext, domain: string, after: readonly Handover[] = []): void {
    this.context = context;
    this.domain = domain || undefined;
    this.after = after.filter(({ done }) => !done);
    if (this.after.length) Promise.all(this.after.map(({ promise }) => promise)).then(() => this.advance());
    this.status.reset();
    this.provider['~adopt']?.(this.host.settings);
    this.startup = this.#add('initialize', context);
    if (this.provider.initialize) this.startup.blocked = () => !this.#firstInLine;
    else {
      this.status.listen();
      this.status.ready();
    }
  }

  /** Returns the call that will deliver the context, or a newer one. */
  change(context: StoredContext, debounce?: number): ProviderCall {
    let call = this.queue.change;
    this.context = context;
    if (call?.state === 'waiting') {
      this.host.report(call, 'skipped');
      call.renew(context);
      this.host.report(call, 'queued');
    } else call = this.#add('onContextChange', context);
    call.debounce(debounce);
    if (this.running?.key) this.running.replaced = true;
    // A change that starts at once shows for itself whether it is synchronous.
    if (call.debouncing || this.queue.held || this.queue.calls.size > 1) this.status.waiting();
    return call;
  }

  /** Books the close. See `Retirement` for the arguments. */
  retire(allowance: number, flush: boolean): Retirement {
    if (this.retirement) this.retirement.hurry(allowance);
    else {
      const close = this.#add('onClose');
      const retirement = new Retirement(close, allowance, flush, () => this.advance());
      close.blocked = () => !this.#firstInLine || (this.evaluations && !retirement.expired);
      this.retirement = retirement;
    }
    return this.retirement;
  }

  advance(): void {
    const { retirement } = this;
    if (retirement?.expired) while (this.waiting) this.waiting.giveUp();
    this.running?.reconsider();
    this.queue.advance();
    // Once a call has been made, this session is at the front of its provider's queue.
    if (this.#delivered && this.#firstInLine) retirement?.count();
  }

  readonly lease = { acquire: (): void => void this.evaluations++, release: (): void => this.evaluated() };

  get source(): Source {
    const problem = problemOfStatus(this.status.value);
    return { provider: this.provider, problem, outdated: false, overrides: undefined, latest: () => this.source };
  }

  /** Ends an evaluation that was counted in `evaluations`. */
  evaluated(): void {
    if (!--this.evaluations && this.retirement) this.advance();
  }

  /** A call is starting. Returns the arguments of the provider's method. */
  starting(call: ProviderCall): unknown[] {
    const previous = call.repairs?.copy() ?? this.#delivered;
    this.running = call;
    this.host.report(call, 'started');
    if (!call.context) {
      if (this.provider.initialize) this.status.reset();
      return [];
    }
    this.#delivered = call.context.copy();
    if (call.key) return [previous, this.#delivered];
    if (!this.retirement && call === this.startup) this.status.listen();
    return [this.#delivered, this.domain];
  }

  /** A call has returned a promise. */
  pending(call: ProviderCall): void {
    this.status.pending(call);
    this.advance();
  }

  ended(call: ProviderCall, status: OperationStatus, error: unknown, abandoned: boolean): void {
    const { host, queue, provider, waiting } = this;
    const { type, key, replaced, result } = call;
    const reported = status === 'completed' ? this.status.reportedError(call) : undefined;
    if (this.running === call) this.running = undefined;
    // A caller whose change was cut short settles with the one that took its place, as a skipped caller does.
    if (status === 'cancelled' && replaced && waiting) {
      result.resolve(waiting.result.promise.then((winner) => ({ ...winner, superseded: true })));
    } else if (status === 'completed' && !reported) result.resolve({ status, superseded: replaced });
    else result.resolve({ status: reported ? 'failed' : status, superseded: replaced, error: reported ?? error });
    if (type === 'onClose') this.retirement?.release();
    // The queue stands still until handlers have seen the status that this call left.
    queue.finish(call, () => {
      host.report(call, abandoned ? 'abandoned' : 'ended', reported ? 'failed' : status);
      this.status.ended(call, status, error);
      // A failed start goes to whoever set the provider.
      if (type !== 'initialize' && (status === 'failed' || status === 'timeout')) {
        const { name } = provider.metadata;
        const what = key ? `running ${name}'s context change handler` : `during shutdown of provider ${name}`;
        (this.kept ?? host.settings).logger.error(`Error ${what}: ${messageOf(error)}`, error);
      }
    });
  }

  /** An abandoned call has settled after all. */
  landed(call: ProviderCall, resolved: boolean, succeeded: boolean): void {
    const { queue, provider } = this;
    const current = queue.session as Session;
    const { context } = call;
    if (!context) return;
    if (current.retirement) {
      const closed = current.retirement.close.state !== 'waiting';
      if (closed && resolved && !call.key) current.#add('onClose', undefined, context);
    } else {
      if (call.id < queue.settled && context !== current.context && provider.onContextChange) current.#repair(context);
      // A provider that is READY by now has said so itself.
      if (succeeded && this.status.value !== 'READY') queue.finish(call, () => this.status.ended(call, 'completed'));
    }
    current.advance();
  }

  /** Flags of `stray` may have overwritten newer ones. A waiting call will put that right, or else one has to be made. */
  #repair(stray: StoredContext): void {
    if (!this.running) this.#delivered &&= stray.copy();
    if (!this.waiting && this.startup?.state !== 'waiting') this.#add('onContextChange', this.context, stray);
  }

  get #firstInLine(): boolean {
    return this.after.every(({ done }) => done);
  }

  #add(type: OperationType, context?: StoredContext, repairs?: StoredContext): ProviderCall {
    const call = new ProviderCall(this, type, context);
    call.repairs = repairs;
    this.queue.add(call);
    this.host.report(call, 'queued');
    return call;
  }
}
