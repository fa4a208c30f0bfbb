import { check } from '../support/checks';
import { guard } from '../support/promises';
import type { Cancel } from '../support/timers';
import type { OperationQueueEvents, SettledOperation } from './inspection';

type EventName = keyof OperationQueueEvents;

const EVENTS: readonly EventName[] = ['success', 'error', 'settled', 'change'];

/** A queue's listeners. One that throws is reported on the console and harms no other. */
export class Listeners {
  readonly #entries = new Set<{ readonly event: EventName; readonly listener: (payload: never) => unknown }>();

  get any(): boolean {
    return this.#entries.size > 0;
  }

  add(event: EventName, listener: (payload: never) => unknown): Cancel {
    check(EVENTS.includes(event), 'event', `one of ${EVENTS.join(', ')}`, event);
    check.function('listener', listener);
    const entry = { event, listener };
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  }

  changed(): void {
    if (this.any) this.#emit('change');
  }

  settled(operation: SettledOperation): void {
    if (operation.status !== 'cancelled') this.#emit(operation.status === 'completed' ? 'success' : 'error', operation);
    this.#emit('settled', operation);
  }

  #emit(event: EventName, payload?: SettledOperation): void {
    for (const entry of [...this.#entries]) {
      if (entry.event !== event || !this.#entries.has(entry)) continue;
      guard(
        () => entry.listener(payload as never),
        (error) => console.error(`A queue's "${event}" listener failed:`, error),
      );
    }
  }
}
