import {
  constructAggregateError,
  type EvaluationContext,
  type Logger,
  type RegisteredProvider,
} from '@openfeature/core';
import { defaultSettings } from '../api/runtime';
import type { ProviderCall } from '../lifecycle/provider-call';
import { ProviderQueue } from '../lifecycle/provider-queue';
import { type Host, Session } from '../lifecycle/session';
import { StoredContext } from '../lifecycle/stored-context';
import type { AnyProvider, Payload, ProviderEvent, Settings } from '../lifecycle/types';
import { onAbort } from '../support/abort';
import { isEqual } from '../support/is-equal';
import { noop } from '../support/promises';
import { type Emit, MultiStatus } from './multi-status';

const SILENT = { error: noop, warn: noop, info: noop, debug: noop };

/**
 * Runs a multi-provider's children as sessions of their own, so that each has the lifecycle's guarantees: its own
 * queue, patience, timeout, signal and repair.
 */
export class MultiChildren implements Host {
  settings!: Settings;
  /** The logger of the SDK that runs the multi-provider. */
  logger!: () => Logger;
  readonly report = noop;
  readonly #entries: readonly RegisteredProvider<AnyProvider>[];
  /** One for each instance, even if it is listed twice. */
  readonly #sessions = new Map<AnyProvider, Session>();
  readonly #status: MultiStatus;

  constructor(web: boolean, entries: readonly RegisteredProvider<AnyProvider>[], emit: Emit) {
    this.adopt(defaultSettings(web));
    this.#entries = entries;
    this.#status = new MultiStatus(() => [...this.#sessions.values()], emit);
    for (const { provider } of entries) this.#open(provider, new ProviderQueue());
  }

  /** Follows the SDK's settings. A child's failure fails the multi-provider's call, which the SDK logs and retries. */
  adopt(outer: Settings): void {
    this.settings = Object.create(outer, { retry: { value: undefined }, logger: { value: SILENT } });
    this.logger = () => outer.logger;
  }

  sessionOf(provider: AnyProvider): Session {
    return this.#sessions.get(provider) as Session;
  }

  /** Starts the children that are not running. After a failed start, those that did start only get the context. */
  start(context: EvaluationContext | undefined, domain = '', signal?: AbortSignal): Promise<void> {
    const stored = new StoredContext(context);
    for (const { provider, queue, retirement } of this.#sessions.values()) if (retirement) this.#open(provider, queue);
    const book = (session: Session): ProviderCall | undefined => {
      if (session.startable) session.start(stored, domain);
      else if (!isEqual(session.context.frozen, stored.frozen)) return session.change(stored);
      return session.status.announced ? undefined : session.startup;
    };
    return this.#status.during(() => this.#all(book, signal), signal);
  }

  change(context: EvaluationContext, signal?: AbortSignal): Promise<void> {
    const stored = new StoredContext(context);
    const call = (): Promise<void> =>
      this.#all((session) => (session.startup && !session.retirement ? session.change(stored) : undefined), signal);
    // On the server, a context change alters no status.
    return this.settings.web ? this.#status.during(call, signal) : call();
  }

  close(): Promise<void> {
    return this.#all((session) => {
      session.status.mute();
      return session.retire(this.settings.patience, true).close;
    });
  }

  announce(session: Session, event: ProviderEvent, details?: Payload): void {
    this.#status.hear(session, event, details);
  }

  #open(provider: AnyProvider, queue: ProviderQueue): void {
    this.#sessions.set(provider, new Session(this, provider, queue));
  }

  /** Books a call for each child and waits for all, or only until `signal` aborts. */
  async #all(book: (session: Session) => ProviderCall | undefined, signal?: AbortSignal): Promise<void> {
    const sessions = [...this.#sessions.values()];
    const calls = new Map(sessions.map((session) => [session.provider, book(session)]));
    const failures = this.#entries.map(async ({ name, provider }) => {
      const result = await calls.get(provider)?.result.promise;
      return result && result.status !== 'completed' ? [{ providerName: name, error: result.error }] : [];
    });
    const errors = await new Promise<Awaited<(typeof failures)[number]>[]>((resolve, reject) => {
      const stopListening = signal && onAbort(signal, () => reject(signal.reason));
      Promise.all(failures).then(resolve).then(stopListening);
      for (const session of sessions) session.advance();
    });
    if (!errors.flat().length) return;
    throw Object.assign(constructAggregateError(errors.flat()), this.#status.fatal && { code: 'PROVIDER_FATAL' });
  }
}
