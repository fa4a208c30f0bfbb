import { Line } from '../queue/line';
import type { ProviderCall } from './provider-call';
import type { Session } from './session';

/** The key of a context change, the lifecycle's only last-wins operation. */
export const CHANGE = 'change';

/**
 * The serial queue of one provider instance. It outlives the provider's sessions, so that a provider which is closed
 * and set again still gets one call at a time.
 *
 * Adding a call starts nothing: the lifecycle finishes its bookkeeping first, and then calls `advance`. A provider or
 * handler that calls back into the API therefore always finds it consistent.
 */
export class ProviderQueue {
  readonly calls = new Line<ProviderCall>();
  /** The newest session of this provider. */
  session?: Session;
  /** The id of the newest `initialize` or `onContextChange` to have settled. */
  settled = 0;
  /** Above zero while the queue is in a provider or a handler. A call that they add starts when they return. */
  held = 0;

  /** The waiting or running context change that a newer one replaces. */
  get change(): ProviderCall | undefined {
    return this.calls.peer(CHANGE);
  }

  add(call: ProviderCall): void {
    for (const sealed of this.calls.add(call)) sealed.flush();
  }

  /** Removes a call that has ended. Nothing starts until `settle` has returned. */
  finish(call: ProviderCall, settle: () => void): void {
    this.calls.remove(call);
    this.#hold(settle);
    this.advance();
  }

  /** Starts calls in order, until one is still running or is not yet due. */
  advance(): void {
    if (this.held) return;
    this.#hold(() => {
      for (const call of this.calls) {
        if (call.state === 'waiting' && !call.debouncing && !call.blocked?.()) call.start();
        if (this.calls.first === call) break;
      }
    });
  }

  #hold(action: () => void): void {
    this.held++;
    try {
      action();
    } finally {
      this.held--;
    }
  }
}
