import { GeneralError } from '@openfeature/core';
import { interruption } from '../queue/operation-error';
import { defer, noop } from '../support/promises';
import { after } from '../support/timers';
import type { Handover } from './retirement';
import type { Session } from './session';

/** A provider that starts beside the one it is to replace, and takes over only once it is READY. */
export class Replacement {
  /** Done once the candidate has taken over or lost its chance. The domain's next candidate waits for it. */
  readonly result: Handover;
  readonly #outcome = defer<void>();
  readonly #earlier: Handover | undefined;
  readonly #decide: (takeOver: boolean) => void;

  constructor(
    readonly domain: string,
    readonly session: Session,
    earlier: Handover | undefined,
    decide: (takeOver: boolean) => void,
  ) {
    this.#earlier = earlier;
    this.#decide = decide;
    this.result = { done: false, promise: this.#outcome.promise.catch(noop) };
  }

  /** Resolves at the switch. */
  run(): Promise<void> {
    this.#prepare().then(noop, (error) => this.#end(false, error));
    return this.#outcome.promise;
  }

  /** The lifecycle closes the candidate. */
  cancel(): void {
    this.result.done = true;
    this.#outcome.reject(interruption(this.#name));
  }

  async #prepare(): Promise<void> {
    const { session } = this;
    const { timeout } = session.host.settings;
    // Read now: a later replacement may start the provider again, and that start waits for this one's end.
    const { startup } = session;
    await this.#earlier?.promise;
    let result = await startup?.result.promise;
    if (result?.status !== 'completed' && !session.status.announced) throw result?.error;
    // Contexts that never stop coming must not keep the call pending.
    const timedOut = (): void => this.#end(false, interruption(this.#name, timeout));
    const cancel = after(timeout, timedOut, true);
    while (session.changing && !this.result.done) result = await (session.waiting ?? session.running)?.result.promise;
    cancel();
    const { value } = session.status;
    if (value !== 'READY') throw result?.error ?? new GeneralError(`${this.#name} failed: it is ${value}.`);
    this.#end(true);
  }

  #end(takeOver: boolean, error?: unknown): void {
    if (this.result.done) return;
    this.result.done = true;
    if (takeOver) this.#outcome.resolve();
    else this.#outcome.reject(error);
    this.#decide(takeOver);
  }

  get #name(): string {
    return `The switch to provider '${this.session.provider.metadata.name}'`;
  }
}
