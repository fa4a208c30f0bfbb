import { GeneralError } from '@openfeature/core';
import type { Driver } from '../driver/driver';
import type { Ticket } from '../driver/ticket';
import { interruption } from '../queue/operation-error';
import { Latch } from '../support/latch';
import { after, type Cancel } from '../support/timers';
import type { ContextUpdateResult } from './types';

/** A provider that starts beside the one it is to replace, and takes over only once it is READY. */
export class Replacement {
  /** Opens once the candidate has taken over or lost its chance. The domain's next candidate waits for it. */
  readonly decided = new Latch();
  #failure: { error: unknown } | undefined;
  #cancelTimer: Cancel | undefined;

  /** @param decide Makes the switch, or lets the candidate go. It is not called after `cancel`. */
  constructor(
    readonly domain: string,
    readonly driver: Driver,
    private readonly decide: (takeOver: boolean) => void,
  ) {}

  /** Resolves at the switch. */
  async run(earlier: Latch | undefined, timeout: number): Promise<void> {
    // Read now: a later replacement may start the provider again, and that start waits for this one's end.
    const start = this.driver.lastStart as Ticket;
    const onceStarted = (result: ContextUpdateResult): void => {
      if (this.decided.done) return;
      if (result.status !== 'completed' && this.driver.startup) {
        this.#end({ error: result.error });
        return;
      }
      // Contexts that never stop coming must not keep the call pending.
      this.#cancelTimer = after(timeout, () => this.#end({ error: interruption(this.#name, timeout) }), true);
      this.#onceCurrent(result);
    };
    const onceFirst = (): void => start.result.later(onceStarted);
    if (earlier) earlier.later(onceFirst);
    else Promise.resolve().then(onceFirst);

    await this.decided.promise();
    if (this.#failure) throw this.#failure.error;
  }

  /** The lifecycle closes the candidate. */
  cancel(): void {
    this.#conclude({ error: interruption(this.#name) });
  }

  #onceCurrent(result: ContextUpdateResult): void {
    const { pendingChange, status } = this.driver;
    if (this.decided.done) return;
    if (pendingChange) pendingChange.result.later((next) => this.#onceCurrent(next));
    else if (status === 'READY') this.#end(undefined);
    else this.#end({ error: result.error ?? new GeneralError(`${this.#name} failed: it is ${status}.`) });
  }

  #end(failure: { error: unknown } | undefined): void {
    this.#conclude(failure);
    this.decide(!failure);
  }

  #conclude(failure: { error: unknown } | undefined): void {
    this.#cancelTimer?.();
    this.#failure = failure;
    this.decided.open();
  }

  get #name(): string {
    return `The switch to provider '${this.driver.provider.metadata.name}'`;
  }
}
