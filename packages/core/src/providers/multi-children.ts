import { constructAggregateError, type EvaluationContext, type RegisteredProvider } from '@openfeature/core';
import { defaultSettings } from '../api/runtime';
import { CONFIGURATION_CHANGED, eventOf, READY, RECONCILING, type Status } from '../events/names';
import type { ProviderCall } from '../lifecycle/provider-call';
import { ProviderQueue } from '../lifecycle/provider-queue';
import { type Host, Session } from '../lifecycle/session';
import { StoredContext } from '../lifecycle/stored-context';
import type { AnyProvider, Payload, ProviderEvent, Settings } from '../lifecycle/types';
import { onAbort } from '../support/abort';
import { noop } from '../support/promises';

/** The worst status among the children is that of the whole. */
const WORST_FIRST: readonly Status[] = ['NOT_READY', 'ERROR', 'STALE', 'RECONCILING'];

/**
 * Runs a multi-provider's children as sessions of their own, so that each has the lifecycle's guarantees: its own
 * queue, patience, timeout, signal and repair.
 */
export class MultiChildren<P extends AnyProvider> implements Host {
  settings: Settings;
  readonly report = noop;
  readonly #entries: readonly RegisteredProvider<P>[];
  readonly #emit: (event: ProviderEvent, details?: Payload) => void;
  readonly #queues = new Map<AnyProvider, ProviderQueue>();
  /** How many of the multi-provider's own calls are under way. Their results speak for the children meanwhile. */
  #calls = 0;
  #reported: Status = 'NOT_READY';

  constructor(
    web: boolean,
    entries: readonly RegisteredProvider<P>[],
    emit: (event: ProviderEvent, details?: Payload) => void,
  ) {
    this.settings = defaultSettings(web);
    this.#entries = entries;
    this.#emit = emit;
    for (const { provider } of entries)
      this.#queues.set(provider, new Session(this, provider, new ProviderQueue()).queue);
  }

  sessionOf(provider: AnyProvider): Session {
    return this.#queues.get(provider)?.session as Session;
  }

  /** Starts the children that are not running. After a failed start, those that did start only get the context. */
  start(context: EvaluationContext | undefined, domain = '', signal?: AbortSignal): Promise<void> {
    const stored = new StoredContext(context);
    return this.#all(signal, (previous) => {
      const session = previous.retirement ? new Session(this, previous.provider, previous.queue) : previous;
      if (!session.startable) {
        const change = session.change(stored);
        return session.status.announced ? change : session.startup;
      }
      session.start(stored, domain);
      return session.startup;
    });
  }

  change(context: EvaluationContext, signal?: AbortSignal): Promise<void> {
    const stored = new StoredContext(context);
    return this.#all(signal, (session) =>
      session.startup && !session.retirement ? session.change(stored) : undefined,
    );
  }

  close(): Promise<void> {
    return this.#all(undefined, (session) => {
      if (!session.startup) return undefined;
      session.status.mute();
      return session.retire(this.settings.patience, true).close;
    });
  }

  announce(_: Session, event: ProviderEvent, details?: Payload): void {
    if (event === CONFIGURATION_CHANGED) this.#emit(event, details);
    else if (!this.#calls) this.#report(details);
  }

  /** Books a call for each child and waits for all, or only until `signal` aborts. */
  async #all(signal: AbortSignal | undefined, book: (session: Session) => ProviderCall | undefined): Promise<void> {
    this.#calls++;
    const calls = new Map([...this.#queues].map(([provider]) => [provider, book(this.sessionOf(provider))]));
    for (const [provider] of calls) this.sessionOf(provider).advance();
    const results = await new Promise<(Awaited<ProviderCall['result']['promise']> | undefined)[] | undefined>(
      (resolve) => {
        const stopListening = signal && onAbort(signal, () => resolve(undefined));
        Promise.all(this.#entries.map(({ provider }) => calls.get(provider)?.result.promise))
          .then(resolve)
          .then(stopListening);
      },
    );
    this.#calls--;
    const errors = this.#entries.flatMap(({ name }, index) => {
      const result = results?.[index];
      return result && result.status !== 'completed' ? [{ providerName: name, error: result.error }] : [];
    });
    // What the SDK concludes from this call's end. Later events have to correct that, where the children differ.
    this.#reported = results && !errors.length ? 'READY' : 'ERROR';
    if (!results) throw signal?.reason;
    if (errors.length) throw constructAggregateError(errors);
    if (!this.#calls) this.#report();
  }

  #report(details?: Payload): void {
    const sessions = this.#entries.map(({ provider }) => this.sessionOf(provider));
    const statuses = sessions.map(({ status }) => status.value);
    // One child that is beyond recovery must not stop the others from being asked.
    const fatal = statuses.every((status) => status === 'FATAL');
    const worst = WORST_FIRST.find((each) =>
      statuses.some((status) => (status === 'FATAL' ? 'ERROR' : status) === each),
    );
    const status = fatal && statuses.length ? 'FATAL' : (worst ?? 'READY');
    const event = eventOf(status);
    if (status === this.#reported || !event || sessions.some(({ retirement }) => retirement)) return;
    this.#reported = status;
    const failed = event !== READY && event !== RECONCILING && status !== 'STALE';
    const errorCode = fatal ? 'PROVIDER_FATAL' : 'GENERAL';
    this.#emit(event, failed ? { message: 'A child provider is in error.', ...details, errorCode } : details);
  }
}
