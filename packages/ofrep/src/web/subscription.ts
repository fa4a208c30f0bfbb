import { type Cancel, isThenable, type MaybePromise, onAbort, type ProviderEmitter } from '@halyard/core/internal';
import { ErrorCode, ClientProviderEvents as Events } from '@openfeature/core';
import { noop } from '../protocol/noop';
import { retryDelay } from '../protocol/retry-timing';
import { ServiceError, toServiceError } from '../protocol/service-error';
import { changedFlags, type FlagSet } from './flag-set';
import { nextStamp } from './history';
import { inBackground, refreshLater } from './host';
import type { Loader, Subject } from './loader';
import type { OfrepWebProviderOptions } from './options';
import { RefreshTriggers } from './refresh-triggers';
import type { Trigger } from './source';

/** What evaluations for one context are answered from. */
export interface Served {
  readonly set: FlagSet | undefined;
  /** Whether the flags come from the cache, and the service has yet to confirm them. */
  readonly cached: boolean;
  /** Why the last request failed, if it did. */
  readonly error: ServiceError | undefined;
  /** The flags of the same user's earlier context, which stand in while there is no `set`. */
  readonly previous?: FlagSet | undefined;
}

interface Attempt {
  readonly controller: AbortController;
  /** Never rejects. */
  readonly done: Promise<void>;
  /** Came while the request was under way, whose reply may therefore be out of date. */
  next?: Trigger;
}

/**
 * Keeps the flags of one context up to date, from the switch to that context until the switch away from it. It has at
 * most one request under way, and is silent once closed.
 */
export class Subscription implements Served {
  set: FlagSet | undefined;
  cached = false;
  error: ServiceError | undefined;
  previous: FlagSet | undefined;
  /** The loader's generation when this began. */
  readonly generation: number;
  readonly #triggers: RefreshTriggers;
  #closed = false;
  #attempt: Attempt | undefined;
  #failures = 0;
  /** The stamp of the last reply that changed this user's flags. */
  #changedAt = 0;
  /** The next poll or retry. */
  #cancelTimer: Cancel = noop;
  #cancelReport: Cancel = noop;
  /** How many lifecycle calls wait for the request. The SDK announces how those end, so no event is due. */
  #waiting = 0;
  /** The status that the SDK shows, as far as this has told it. */
  #announced: Events = Events.Ready;

  constructor(
    readonly subject: Subject,
    private readonly loader: Loader,
    private readonly events: ProviderEmitter<Events>,
    private readonly options: OfrepWebProviderOptions,
  ) {
    this.generation = loader.generation;
    this.#triggers = new RefreshTriggers(subject, loader, options, (trigger) => this.refresh(trigger));
  }

  /** Takes over from the same user's earlier context, whose flags stand in until there are others. */
  succeed(earlier: Subscription, flags: FlagSet): void {
    this.previous = flags;
    this.#changedAt = earlier.#changedAt;
  }

  /** Whether this user has seen a change since a context's flags were cached, which serving those might undo. */
  outdates(hash: string): boolean {
    return this.loader.stampInMemory(hash) < this.#changedAt;
  }

  /** Serves flags that are known to be fresh. */
  adopt(set: FlagSet): void {
    this.set = set;
    this.cached = false;
    this.error = this.previous = undefined;
    this.#failures = 0;
    this.#cancelReport();
    this.#triggers.follow(set.streams);
    if (this.options.pollInterval) this.#schedule(this.options.pollInterval);
  }

  /** Serves flags that the service has yet to confirm, unless it has others. */
  serveCached(known: FlagSet): void {
    if (this.set) return;
    this.set = known;
    this.cached = true;
    this.previous = undefined;
  }

  /** Does the work of `initialize` or `onContextChange`: synchronously if flags are at hand, else by one attempt. */
  open(signal: AbortSignal | undefined): MaybePromise<void> {
    const known = this.set ?? this.loader.cached(this.subject);
    if (!isThenable(known)) return this.#proceed(known, signal);
    return untilAborted(known, signal).then((set) => this.#proceed(set, signal));
  }

  /** Makes a request, unless one is under way. Resolves when that one has ended, and never rejects. */
  refresh(trigger?: Trigger, known = this.set): Promise<void> {
    if (this.#closed) return Promise.resolve();
    if (this.#attempt) {
      if (trigger) this.#attempt.next = { ...this.#attempt.next, ...trigger };
      return this.#attempt.done;
    }
    this.#cancelTimer();
    const controller = new AbortController();
    const done = this.loader.request(this.subject, controller.signal, known, trigger).then(
      (set) => {
        if (this.#attempt === attempt) this.#succeeded(set, attempt.next);
      },
      (error: unknown) => {
        if (this.#attempt === attempt) this.#failed(error);
      },
    );
    const attempt: Attempt = { controller, done };
    this.#attempt = attempt;
    return done;
  }

  /** Resolves when the request that is under way has ended. */
  get settled(): Promise<void> | undefined {
    return this.#attempt?.done;
  }

  close(): void {
    this.#closed = true;
    this.#abandon();
    this.#cancelTimer();
    this.#cancelReport();
    this.#triggers.close();
  }

  #proceed(known: FlagSet | undefined, signal: AbortSignal | undefined): MaybePromise<void> {
    if (this.previous && this.outdates(this.subject.hash)) return this.#wait(undefined, signal);
    if (!known || this.#closed || signal?.aborted || this.options.cacheMode === 'network-first') {
      return this.#wait(known, signal);
    }
    this.serveCached(known);
    this.#announced = Events.Ready;
    this.refresh();
  }

  async #wait(known: FlagSet | undefined, signal: AbortSignal | undefined): Promise<void> {
    const aborted = (): void => {
      this.#abandon();
      if (this.#closed) return;
      // After the SDK's own timeout no other call need follow, and the provider has to recover by itself.
      if (signal?.reason?.name === 'TimeoutError') this.#failed(signal.reason);
      // React Native's signals do not say why they aborted.
      else if (signal?.reason === undefined) this.#schedule(retryDelay(++this.#failures));
    };
    this.#cancelReport();
    this.#waiting++;
    if (signal?.aborted) aborted();
    else {
      const stopListening = signal && onAbort(signal, aborted);
      await this.refresh(undefined, known);
      stopListening?.();
    }
    this.#waiting--;
    this.#announced = Events.Error;
    if (signal?.aborted || this.#closed) {
      throw signal?.reason ?? new ServiceError(ErrorCode.GENERAL, 'The context was replaced, or the provider closed.');
    }
    const { error } = this;
    if (error && (error.permanent || !known)) {
      throw this.#isFatal ? new ServiceError(ErrorCode.PROVIDER_FATAL, error.message, { status: error.status }) : error;
    }
    this.#announced = Events.Ready;
    if (error && known) {
      this.serveCached(known);
      this.#report(error);
    }
  }

  #succeeded(set: FlagSet, next: Trigger | undefined): void {
    const flagsChanged = changedFlags(this.set ?? this.previous, set);
    if (this.set && flagsChanged.length) this.#changedAt = nextStamp();
    this.#attempt = undefined;
    this.adopt(set);
    if (next) this.refresh(next);
    if (this.#waiting) return;
    this.#announce(Events.Ready);
    // A READY handler may have switched the context.
    if (flagsChanged.length && !this.#closed) this.events.emit(Events.ConfigurationChanged, { flagsChanged });
  }

  #failed(cause: unknown): void {
    const error = toServiceError(cause);
    this.#attempt = undefined;
    this.error = error;
    if (error.permanent) this.#triggers.follow([]);
    if (this.#shouldRetry(error)) {
      this.#schedule(Math.max(retryDelay(++this.#failures), (error.retryAt ?? 0) - Date.now()));
    }
    if (!this.#waiting) this.#report(error);
  }

  /** A refusal can pass, as when a token is renewed. A page that is meant to stay live finds that out by itself. */
  #shouldRetry({ permanent, unsendable }: ServiceError): boolean {
    const { pollInterval, streaming = true } = this.options;
    return !unsendable && (!permanent || streaming || !!pollInterval);
  }

  /** Reports in a task of its own, so that the READY of a call which has just returned cannot come after it. */
  #report(error: ServiceError): void {
    const event = this.set && !error.permanent ? Events.Stale : Events.Error;
    const errorCode = this.#isFatal ? ErrorCode.PROVIDER_FATAL : error.code;
    this.#cancelReport();
    this.#cancelReport = inBackground(0, () => this.#announce(event, { message: error.message, errorCode }));
  }

  #announce(event: Events, details?: { message: string; errorCode: ErrorCode }): void {
    if (this.#announced === event && details?.errorCode !== ErrorCode.PROVIDER_FATAL) return;
    this.#announced = event;
    this.events.emit(event, details);
  }

  /** FATAL stops all evaluation, so a provider with flags to serve is only in ERROR. */
  get #isFatal(): boolean {
    return !!this.error?.denied && !this.set && !this.previous;
  }

  #schedule(delay: number): void {
    this.#cancelTimer();
    this.#cancelTimer = refreshLater(delay, this);
  }

  #abandon(): void {
    const attempt = this.#attempt;
    this.#attempt = undefined;
    attempt?.controller.abort();
  }
}

/** The value, or `undefined` as soon as the signal aborts. */
function untilAborted<T>(promise: PromiseLike<T>, signal: AbortSignal | undefined): Promise<T | undefined> {
  return new Promise((resolve) => {
    const stopListening = signal && onAbort(signal, () => resolve(undefined));
    promise.then((value) => {
      stopListening?.();
      resolve(value);
    });
  });
}
