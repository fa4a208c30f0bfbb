import type { Logger } from '@openfeature/core';
import { onAbort } from '../support/abort';
import { guard } from '../support/promises';
import type { Cancel } from '../support/timers';
import { EVENTS, type ProviderEvent } from './names';

export type Handler = (details: never) => unknown;

/**
 * Beside provider events: lifecycle operations for `onOperation` (plain and verbose) and for tools (`trace`), and
 * everything that may change what a domain's clients read (`watch`).
 */
type Topic = ProviderEvent | 'operation' | 'verbose' | 'trace' | 'watch';

/** The domain of the client that added a handler; `undefined` for the API. */
type Owner = string | undefined;

/** Who hears something: these owners, or all that pass a test. */
export type Audience = readonly Owner[] | ((owner: Owner) => boolean);

interface Registration {
  readonly order: number;
  readonly handler: Handler;
  readonly cancel: Cancel;
}

/** One owner's handlers for one topic, in order and by function. */
interface Bucket {
  readonly all: Set<Registration>;
  readonly byHandler: Map<Handler, Registration[]>;
}

/**
 * The handlers of one API instance. They run in the order in which things happened, and never in the middle of the
 * lifecycle's bookkeeping: what is raised inside `batch` or inside a handler is delivered after it.
 */
export class EventHub {
  readonly #topics = new Map<Topic, Map<Owner, Bucket>>();
  readonly #settings: { readonly logger: Logger };
  readonly #due: (() => void)[] = [];
  #busy = false;
  #lastOrder = 0;

  constructor(settings: { readonly logger: Logger }) {
    this.#settings = settings;
  }

  add(topic: Topic, owner: Owner, handler: Handler, signal?: AbortSignal): Cancel {
    const buckets = this.#topics.get(topic) ?? new Map<Owner, Bucket>();
    const bucket: Bucket = buckets.get(owner) ?? { all: new Set(), byHandler: new Map() };
    const twins = bucket.byHandler.get(handler) ?? [];
    const cancel = (): void => {
      if (!bucket.all.delete(registration)) return;
      twins.splice(twins.lastIndexOf(registration), 1);
      if (!twins.length) bucket.byHandler.delete(handler);
      if (!bucket.all.size) buckets.delete(owner);
      stopListening?.();
    };
    const registration: Registration = { order: ++this.#lastOrder, handler, cancel };
    twins.push(registration);
    bucket.all.add(registration);
    bucket.byHandler.set(handler, twins);
    this.#topics.set(topic, buckets.set(owner, bucket));
    const stopListening = signal?.addEventListener && onAbort(signal, cancel);
    return cancel;
  }

  /** Removes the newest registration of a handler. */
  remove(topic: Topic, owner: Owner, handler: Handler): void {
    this.#topics.get(topic)?.get(owner)?.byHandler.get(handler)?.at(-1)?.cancel();
  }

  has(topic: Topic): boolean {
    return !!this.#topics.get(topic)?.size;
  }

  list(topic: Topic, owner: Owner): Registration[] {
    return [...(this.#topics.get(topic)?.get(owner)?.all ?? [])];
  }

  /** Removes the API's event handlers, or `everything` but what mounted views and tools listen with. */
  clear(everything?: boolean): void {
    for (const topic of everything ? [...EVENTS, 'operation' as const, 'verbose' as const] : EVENTS) {
      for (const owner of everything ? (this.#topics.get(topic)?.keys() ?? []) : [undefined]) {
        for (const { cancel } of this.list(topic, owner)) cancel();
      }
    }
  }

  /** Raises `details` for those of the handlers that exist now which belong to the audience. */
  emit(topic: Topic, details: object | undefined, audience: Audience): void {
    const buckets = this.#topics.get(topic);
    if (!buckets?.size) return;
    const owners = typeof audience === 'function' ? [...buckets.keys()].filter(audience) : audience;
    const recipients: [Registration, Bucket][] = [];
    for (const owner of owners) {
      const bucket = buckets.get(owner);
      if (bucket) for (const registration of bucket.all) recipients.push([registration, bucket]);
    }
    recipients.sort(([a], [b]) => a.order - b.order);
    this.batch(() =>
      this.#due.push(() => {
        for (const [each, { all }] of recipients) if (all.has(each)) this.run(each.handler, details);
      }),
    );
  }

  run(handler: Handler, details: object | undefined): void {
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
