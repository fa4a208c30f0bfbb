import { JoinedWork } from './joined-work';
import { type Loader, type Subject, subjectOf } from './loader';

const CONCURRENCY = 3;

/** Fills the cache, a few contexts at a time. A switch shares its requests, and never waits for one of its slots. */
export class Prefetcher {
  readonly #prefetches = new JoinedWork<void>('The prefetch');
  /** Each is called when a slot is handed to it, the oldest first. */
  readonly #waiting = new Set<() => void>();
  #slotsTaken = 0;
  #round?: AbortController | undefined;

  constructor(private readonly loader: Loader) {}

  async run(context: unknown, callerSignal: AbortSignal | undefined): Promise<void> {
    const subject = subjectOf(context);
    this.#round ??= new AbortController();
    await this.#prefetches.run(subject.hash, (signal) => this.#load(subject, signal), callerSignal, this.#round.signal);
  }

  cancelAll(): void {
    const round = this.#round;
    this.#round = undefined;
    round?.abort();
  }

  async #load(subject: Subject, signal: AbortSignal): Promise<void> {
    if (this.#slotsTaken < CONCURRENCY) this.#slotsTaken++;
    else await new Promise<void>((resolve) => this.#waiting.add(resolve));
    try {
      if (!signal.aborted && !(await this.loader.cached(subject))) await this.loader.request(subject, signal);
    } finally {
      const [next] = this.#waiting;
      if (next) this.#waiting.delete(next);
      else this.#slotsTaken--;
      next?.();
    }
  }
}
