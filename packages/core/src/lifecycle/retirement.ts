import { defer } from '../support/promises';
import { after, type Cancel } from '../support/timers';
import type { ProviderCall } from './provider-call';

/** Something that a successor waits for. It holds no provider, so a domain may keep it. */
export interface Handover {
  done: boolean;
  readonly promise: Promise<void>;
}

/** The clock on a provider that is on its way out. */
export class Retirement {
  /** Whether its time is up: what still runs is abandoned, and waiting changes are dropped. */
  expired = false;
  /** Done once the provider has closed or its time is up and it has been told to. */
  readonly handover: Handover;
  readonly #release: () => void;
  #cancel?: Cancel | undefined;

  constructor(
    readonly close: ProviderCall,
    /** Milliseconds that it gets, once it is first in line. */
    private allowance: number,
    /** Whether `onClose` still gets the full timeout after that. */
    readonly flush: boolean,
    private readonly onExpiry: () => void,
  ) {
    const { promise, resolve } = defer<void>();
    this.handover = { done: false, promise };
    this.#release = resolve;
  }

  /** Starts the clock. Once its time is up and `onClose` has been called, lets the successor go. */
  count(): void {
    if (this.expired && this.close.state !== 'waiting') this.release();
    if (this.#cancel || this.expired || this.handover.done) return;
    const expire = (): void => {
      this.expired = true;
      this.onExpiry();
    };
    if (this.allowance) this.#cancel = after(this.allowance, expire);
    else expire();
  }

  /** Cuts the allowance. The next `count` starts the clock anew. */
  hurry(allowance: number): void {
    if (allowance >= this.allowance) return;
    this.allowance = allowance;
    this.#cancel?.();
    this.#cancel = undefined;
  }

  release(): void {
    this.#cancel?.();
    this.handover.done = true;
    this.#release();
  }
}
