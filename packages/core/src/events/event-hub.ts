import type { Payload, ProviderEvent, Settings } from '../lifecycle/types';
import { listenForAbort } from '../support/abort';
import { guard } from '../support/promises';
import type { Cancel } from '../support/timers';

export type Handler = (details: never) => unknown;

/** Beside provider events: every lifecycle operation, and everything that may change what a domain's clients read. */
type Topic = ProviderEvent | 'operation' | 'watch';

interface Registration {
  /** The domain of the client that added it; `undefined` for the API. */
  readonly domain: string | undefined;
  readonly handler: Handler;
  cancel?: Cancel;
}

/**
 * The handlers of one API instance. They run in the order in which things happened, and never in the middle of the
 * lifecycle's bookkeeping: what is raised inside `batch` or inside a handler is delivered after it.
 */
export class EventHub {
  readonly #topics = new Map<Topic, Set<Registration>>();
  readonly #settings: Settings;
  readonly #due: (() => void)[] = [];
  #busy = false;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  add(topic: Topic, domain: string | undefined, handler: Handler, signal?: AbortSignal): Cancel {
    const registration: Registration = { domain, handler };
    const registrations = this.#topics.get(topic) ?? new Set();
    this.#topics.set(topic, registrations.add(registration));
    const remove = (): void => {
      registrations.delete(registration);
      stopListening?.();
    };
    const stopListening = signal?.addEventListener && listenForAbort(signal, remove);
    registration.cancel = remove;
    return remove;
  }

  has(topic: Topic): unknown {
    return this.#topics.get(topic)?.size;
  }

  list(topic: Topic, domain: string | undefined): Registration[] {
    return [...(this.#topics.get(topic) ?? [])].filter((each) => each.domain === domain);
  }

  /** Removes the API's event handlers, or `everything` but the watchers of mounted views. */
  clear(everything?: boolean): void {
    for (const [topic, registrations] of this.#topics) {
      for (const { domain, cancel } of registrations) {
        if (everything ? topic !== 'watch' : topic !== 'operation' && domain === undefined) cancel?.();
      }
    }
  }

  /** Raises `details` for the handlers that exist now, and whose domain is `wanted`. */
  emit(topic: Topic, details: Payload | undefined, wanted: (domain: string | undefined) => unknown): void {
    const registrations = this.#topics.get(topic);
    if (!registrations?.size) return;
    const recipients = [...registrations].filter(({ domain }) => wanted(domain));
    this.batch(() =>
      this.#due.push(() => {
        for (const each of recipients) if (registrations.has(each)) this.run(each.handler, details);
      }),
    );
  }

  run(handler: Handler, details: Payload | undefined): void {
    guard(
      () => handler(details as never),
      (error) => this.#settings.logger.error('Error running event handler:', error),
    );
  }

  batch<T>(action: () => T): T {
    if (this.#busy) return action();
    this.#busy = true;
    try {
      return action();
    } finally {
      for (const deliver of this.#due) deliver();
      this.#due.length = 0;
      this.#busy = false;
    }
  }
}
