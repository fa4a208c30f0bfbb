import { GeneralError } from '@openfeature/core';
import {
  CONFIGURATION_CHANGED,
  CONTEXT_CHANGED,
  ERROR,
  EVENTS,
  READY,
  RECONCILING,
  STALE,
  type Status,
} from '../events/names';
import type { OperationStatus } from '../queue/operation';
import { messageOf } from '../support/checks';
import { guard, noop } from '../support/promises';
import type { Cancel } from '../support/timers';
import { isFatal, type ProviderCall } from './provider-call';
import type { Session } from './session';
import type { Payload, ProviderEvent, Subscribable } from './types';

/**
 * The one owner of a session's status. It folds two sources, the provider's events and the ends of its calls, into
 * one event per transition. READY means: started, and holding the newest context.
 */
export class StatusKeeper {
  value: Status = 'NOT_READY';
  /** Whether the provider has been READY since it was last started. */
  announced = false;
  readonly #session: Session;
  /** Present while listening. A keeper that is not listening is silent. */
  #unsubscribe?: Cancel | undefined;
  #emitter?: Subscribable | undefined;
  /** The newest call that decides the status. Only it may do so when it lands late. */
  #latest?: ProviderCall;
  /** The ERROR or STALE that the provider emitted during that call, unless it took it back. */
  #verdict?: Payload | undefined;
  /** Whether handlers miss a READY: they have seen an ERROR or STALE since the last, or have just been bound. */
  #faulted = false;
  /** Events that wait for the end of the pending change. */
  #withheld: { [READY]?: Payload; [CONTEXT_CHANGED]?: Payload | undefined } = {};

  constructor(session: Session) {
    this.#session = session;
  }

  /** Subscribes to the provider's events, or follows it to a new emitter. */
  listen(): void {
    const emitter = this.#session.provider.events;
    if (this.#unsubscribe && emitter === this.#emitter) return;
    this.mute();
    this.#emitter = emitter;
    const handlers = EVENTS.map(
      (event) => [event as never, (details?: Payload) => this.#heard(event, details ?? {})] as const,
    );
    // Hand-made emitters may know only some events.
    const forEach = (method: keyof Subscribable): void => {
      for (const handler of handlers) guard(() => emitter?.[method](...handler), noop);
    };
    this.#unsubscribe = () => forEach('removeHandler');
    forEach('addHandler');
  }

  mute(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  /** The one step that has no event. */
  reset(): void {
    this.mute();
    this.value = 'NOT_READY';
    this.announced = false;
    this.#withheld = {};
    (this.#session.host as unknown as { version: number }).version++;
  }

  /** Makes a provider READY that has nothing to wait for. */
  ready(): void {
    this.#set(READY);
  }

  /** A provider method is about to be called. */
  attempting(call: ProviderCall): void {
    if (!this.#decides(call)) return;
    this.#latest = call;
    this.#verdict = this.#withheld[CONTEXT_CHANGED] = undefined;
  }

  /** A call has returned a promise. */
  pending(call: ProviderCall): void {
    // The provider may have made its emitter in `initialize`.
    if (!call.key && this.#unsubscribe) this.listen();
    // It may also have reported a failure already.
    if (call.key && !this.#verdict) this.#reconcile();
  }

  /** Has the pending change end with READY as well, for a domain that has yet to hear it. */
  oweReady(): void {
    this.#faulted = true;
    this.#withheld[READY] ??= {};
  }

  /** A change has to wait. */
  waiting(): void {
    if (this.value === 'READY') this.#reconcile();
  }

  /** The error that the provider reported by event for a change which then resolved. */
  reportedError(call: ProviderCall): Error | undefined {
    const failed = call.key && call === this.#latest && this.#verdict && this.#inError;
    return failed ? new GeneralError(messageOf(this.#verdict?.message ?? 'The provider emitted an error.')) : undefined;
  }

  /** A call has ended, or has landed late with success. */
  ended(call: ProviderCall, status: OperationStatus, error?: unknown): void {
    const { provider, changing, waiting, host } = this.#session;
    const own = provider.emitsLifecycleEvents;
    if (call.type === 'onClose') {
      // A provider without `initialize` stays usable, and its dropped change must not leave it RECONCILING.
      if (this.value === 'RECONCILING') this.#set(READY);
    } else if (call.key && !provider.onContextChange) {
      if (host.settings.web && !waiting) this.#announce(CONTEXT_CHANGED);
    } else if (call !== this.#latest || status === 'cancelled') {
      // Its successor decides.
    } else if (status !== 'completed') {
      const fatal = isFatal(error);
      const reported = own || (this.#verdict && (this.value === 'FATAL' || (this.#inError && !fatal)));
      if (!call.key) this.announced = false;
      if (status === 'failed' && (reported || (call.key && changing))) return;
      const prefix = call.key ? `Error running ${provider.metadata.name}'s context change handler: ` : '';
      this.#set(ERROR, { message: prefix + messageOf(error), errorCode: fatal ? 'PROVIDER_FATAL' : 'GENERAL' });
    } else if (changing) {
      if (waiting?.debouncing) this.#reconcile();
    } else if (call.key) this.#changed();
    else if (!own && !this.announced && this.value !== 'FATAL') this.#set(READY);
  }

  get #inError(): boolean {
    return this.value === 'ERROR' || this.value === 'FATAL';
  }

  /** On the server, a context change alters no status. */
  #decides({ key, type }: ProviderCall): unknown {
    const { provider, host } = this.#session;
    return type !== 'onClose' && provider[type] && (!key || host.settings.web);
  }

  #reconcile(): void {
    const { changing, provider } = this.#session;
    if (changing && !provider.emitsLifecycleEvents && this.value !== 'RECONCILING') this.#set(RECONCILING);
  }

  /** The last change of a burst has succeeded. */
  #changed(): void {
    if (this.#verdict) return;
    const { [READY]: ready, [CONTEXT_CHANGED]: changed } = this.#withheld;
    const own = this.#session.provider.emitsLifecycleEvents;
    const first = !this.announced;
    // After a start that ran into a change, READY is the burst's one final event.
    const readyIsFinal = own ? !changed : first && this.value === 'RECONCILING';
    this.#withheld = {};
    if (ready ? first || this.#faulted || readyIsFinal : first && !own) this.#set(READY, ready);
    // A READY handler may have set the next context.
    if (!readyIsFinal && !this.#session.changing) this.#set(CONTEXT_CHANGED, changed);
  }

  #heard(event: ProviderEvent, details: Payload): void {
    const { running, changing } = this.#session;
    if (event === READY || event === CONTEXT_CHANGED) {
      this.#verdict = undefined;
      if (changing) {
        this.#withheld[event] = details;
        return;
      }
    } else if (event === ERROR || event === STALE) {
      const starting = event === STALE && running?.key && running.invoking && changing;
      if (starting || (running?.abortReason && running.key)) return;
      this.#verdict = details;
      this.#withheld = {};
    } else if (event === RECONCILING) {
      this.#verdict = undefined;
      if (this.value === 'RECONCILING') return;
    }
    if (event === CONFIGURATION_CHANGED) this.#announce(event, details);
    else this.#set(event, details);
  }

  #set(event: ProviderEvent, details?: Payload): void {
    if (!this.#unsubscribe) return;
    if (event === READY || event === CONTEXT_CHANGED) {
      this.value = 'READY';
      this.announced = true;
      this.#faulted &&= event !== READY;
    } else if (event === RECONCILING) this.value = 'RECONCILING';
    else {
      this.value = event === STALE ? 'STALE' : details?.errorCode === 'PROVIDER_FATAL' ? 'FATAL' : 'ERROR';
      this.#faulted = true;
    }
    this.#announce(event, details);
  }

  #announce(event: ProviderEvent, details?: Payload): void {
    if (this.#unsubscribe) this.#session.host.announce(this.#session, event, details);
  }
}
