import { EVENTS, type Payload, type ProviderEvent } from '../events/names';
import type { AnyProvider, Subscribable } from '../lifecycle/types';
import { guard, noop } from '../support/promises';
import type { Cancel } from '../support/timers';
import { eventFilter } from './quirks';

/** Hears a provider's events for as long as it is asked to. */
export class Subscription {
  #emitter: Subscribable | undefined;
  #cancel: Cancel | undefined;

  constructor(
    private readonly provider: AnyProvider,
    private readonly listener: (event: ProviderEvent, details: Payload) => void,
  ) {}

  keep(wanted: boolean): void {
    if (wanted === !!this.#cancel) return;
    this.#cancel?.();
    this.#cancel = undefined;
    if (!wanted) return;
    const emitter = this.provider.events;
    const isTrue = eventFilter(this.provider);
    const hear = (event: ProviderEvent, details?: Payload): void => {
      if (isTrue(event)) this.listener(event, details ?? {});
    };
    const handlers = EVENTS.map((event) => [event as never, (details?: Payload) => hear(event, details)] as const);
    // Hand-made emitters may know only some events.
    const forEach = (method: keyof Subscribable): void => {
      for (const handler of handlers) guard(() => emitter?.[method](...handler), noop);
    };
    this.#emitter = emitter;
    this.#cancel = () => forEach('removeHandler');
    forEach('addHandler');
  }

  /** Moves to the provider's present emitter, which it may have made in `initialize`. */
  follow(): void {
    if (!this.#cancel || this.provider.events === this.#emitter) return;
    this.keep(false);
    this.keep(true);
  }
}
