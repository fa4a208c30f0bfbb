import { check, hashContext, isThenable, type ProviderCallOptions, ProviderEmitter } from '@halyard/core/internal';
import {
  type ClientProviderEvents,
  ErrorCode,
  type EvaluationContext,
  type FlagValue,
  type FlagValueType,
  type JsonValue,
  type ResolutionDetails,
} from '@openfeature/core';
import { failure, resolveFlag, showsOutage } from '../protocol/flag-result';
import { parseSnapshot } from './flag-set';
import { Loader, type Subject, subjectOf } from './loader';
import { checkWebOptions, type OfrepWebProviderOptions } from './options';
import { type Served, Subscription } from './subscription';

/** How the prefetch of one context ended. */
export interface PrefetchResult {
  /** `completed` if its flags are in the cache. */
  readonly status: 'completed' | 'failed' | 'cancelled';
  /** Why it did not complete. */
  readonly error?: unknown;
}

const NOTHING: Served = { set: undefined, cached: false, error: undefined };

/**
 * A web provider for any OFREP service. It looks for a context's flags in memory, then in storage, then with one
 * request, and keeps them fresh. It never serves one context's flags for another.
 *
 * @example
 * await OpenFeature.setProviderAndWait(new OfrepWebProvider({ baseUrl: 'https://flags.example.com' }), context);
 */
export class OfrepWebProvider {
  /** Names the provider in events and logs. */
  readonly metadata = { name: 'ofrep-web' } as const;
  /** It is for web SDKs. */
  readonly runsOn = 'client';
  /** A newer context cancels the older request. */
  readonly abortable = true;
  /** It holds one context at a time, so each domain needs an instance of its own. */
  readonly domainScoped = true;
  /** What the SDK listens to. Add handlers to `OpenFeature` or a client. */
  readonly events: ProviderEmitter<ClientProviderEvents> = new ProviderEmitter();
  readonly #options: OfrepWebProviderOptions;
  readonly #loader: Loader;
  #snapshot: unknown;
  #current: Subscription | undefined;
  /** The newest lifecycle call, unless it was synchronous. */
  #opening: Promise<void> | undefined;
  /** What `#served` was found for: a frozen context, or the JSON of one that may change. */
  #seen: EvaluationContext | string | undefined;
  #served = NOTHING;

  /** Throws a `TypeError` for a bad option. Makes no request. */
  constructor(options: OfrepWebProviderOptions) {
    checkWebOptions(options);
    this.#options = { ...options, snapshot: undefined };
    this.#loader = new Loader(this.#options);
    this.#snapshot = options.snapshot;
  }

  /** Called by the SDK. Settles at once with a snapshot or cached flags, and otherwise after one request. */
  async initialize(context: EvaluationContext = {}, domain?: string, options?: ProviderCallOptions): Promise<void> {
    const subject = subjectOf(context);
    const set = this.#snapshot ? parseSnapshot(this.#snapshot, subject.context) : undefined;
    this.#snapshot = undefined;
    this.#loader.bind(domain);
    if (!set) return this.#open(subject, options?.signal);
    const subscription = this.#subscribe(subject);
    this.#loader.remember(subject.hash, set);
    subscription.adopt(set);
    // The server's provider was down when it made the snapshot, and may be back.
    if (showsOutage([...set.flags.values()])) subscription.refresh();
  }

  /** Called by the SDK. Synchronous if the new context's flags are cached, and otherwise settles after one request. */
  onContextChange(
    _oldContext: EvaluationContext,
    newContext: EvaluationContext,
    options?: ProviderCallOptions,
  ): Promise<void> | void {
    return this.#open(subjectOf(newContext), options?.signal);
  }

  /** Called by the SDK. Ends all requests, streams and timers. The cache stays, and the provider can be set again. */
  async onClose(): Promise<void> {
    this.#loader.cancelPrefetches();
    this.#current?.close();
    this.#current = this.#opening = this.#seen = undefined;
  }

  /**
   * Loads the flags of contexts that are not cached yet, three at a time, so that a switch to one of them need not
   * wait. Never rejects: it resolves with one result for each context.
   *
   * @example
   * provider.prefetch(accounts.map(({ id }) => ({ targetingKey: id })), { signal });
   */
  prefetch(contexts: readonly EvaluationContext[], options: { signal?: AbortSignal } = {}): Promise<PrefetchResult[]> {
    check(Array.isArray(contexts), 'contexts', 'an array', contexts);
    check.options(options, ['signal']);
    check.signal(options.signal);
    return Promise.all(
      contexts.map((context) =>
        this.#loader.prefetch(context, options.signal).then<PrefetchResult, PrefetchResult>(
          () => ({ status: 'completed' }),
          (error) => ({ status: error?.code === 'cancelled' ? 'cancelled' : 'failed', error }),
        ),
      ),
    );
  }

  /**
   * Asks for the current context's flags now, even after a refusal such as a 401. Never rejects: the outcome shows in
   * the provider's status and events.
   */
  async refresh(): Promise<void> {
    const current = this.#current;
    // A request that is already under way may miss the change that the caller knows of.
    await current?.refresh({});
    await current?.settled;
  }

  /**
   * Forgets this service's cached flags, in memory and in storage, and cancels prefetches: for logout. The current
   * flags are served until the context is next set. Never rejects.
   */
  clearCache(): Promise<void> {
    this.#seen = undefined;
    return this.#loader.clear();
  }

  /** Called by the SDK. */
  resolveBooleanEvaluation(key: string, fallback: boolean, context: EvaluationContext): ResolutionDetails<boolean> {
    return this.#resolve('boolean', key, fallback, context);
  }

  /** Called by the SDK. */
  resolveStringEvaluation(key: string, fallback: string, context: EvaluationContext): ResolutionDetails<string> {
    return this.#resolve('string', key, fallback, context);
  }

  /** Called by the SDK. */
  resolveNumberEvaluation(key: string, fallback: number, context: EvaluationContext): ResolutionDetails<number> {
    return this.#resolve('number', key, fallback, context);
  }

  /** Called by the SDK. The value is frozen. */
  resolveObjectEvaluation<T extends JsonValue>(
    key: string,
    fallback: T,
    context: EvaluationContext,
  ): ResolutionDetails<T> {
    return this.#resolve('object', key, fallback, context);
  }

  #resolve<T extends FlagValue>(
    type: FlagValueType,
    key: string,
    fallback: T,
    context: EvaluationContext = {},
  ): ResolutionDetails<T> {
    if (context !== this.#seen) this.#select(context);
    const { set, cached, error } = this.#served;
    const flag = set?.flags.get(key);
    if (flag) return resolveFlag(flag, type, fallback, cached);
    if (set) return failure(fallback, ErrorCode.FLAG_NOT_FOUND, `Flag '${key}' was not found.`, set.metadata);
    if (error) return failure(fallback, error.code, error.message);
    return failure(fallback, ErrorCode.PROVIDER_NOT_READY, 'The flags of this context have not been loaded.');
  }

  /**
   * Finds the flags of the context that a resolver was given. That may be ahead of the last `onContextChange`, or
   * belong to another domain. Halyard passes one frozen object per change; other SDKs pass a copy each time.
   */
  #select(context: EvaluationContext): void {
    const seen = Object.isFrozen(context) ? context : jsonOf(context);
    if (seen && seen === this.#seen) return;
    const hash = hashContext(context);
    const current = this.#current;
    if (current?.subject.hash === hash) this.#served = current;
    else if (!current || this.#options.cacheMode === 'network-first') this.#served = NOTHING;
    else this.#served = { set: this.#loader.inMemory(hash), cached: true, error: undefined };
    this.#seen = seen;
  }

  #open(subject: Subject, signal: AbortSignal | undefined): Promise<void> | undefined {
    const subscription = this.#subscribe(subject);
    const opened = subscription.open(signal);
    this.#opening = isThenable(opened)
      ? Promise.resolve(opened).catch((error: unknown) => {
          if (signal || this.#current === subscription) throw error;
          // An SDK that passes no signal lets calls overlap, and takes its status from whichever ends last.
          return this.#opening;
        })
      : undefined;
    return this.#opening;
  }

  #subscribe(subject: Subject): Subscription {
    const current = this.#current;
    if (current?.subject.hash === subject.hash && current.generation === this.#loader.generation) return current;
    current?.close();
    this.#seen = undefined;
    this.#current = new Subscription(subject, this.#loader, this.events, this.#options);
    return this.#current;
  }
}

function jsonOf(context: EvaluationContext): string | undefined {
  try {
    return JSON.stringify(context);
  } catch {
    return undefined;
  }
}
