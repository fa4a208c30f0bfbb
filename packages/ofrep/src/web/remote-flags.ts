import { hashContext, isRecord, isThenable, type ProviderEmitter } from '@halyard/core/internal';
import {
  type ClientProviderEvents,
  ErrorCode,
  type EvaluationContext,
  type FlagValue,
  type FlagValueType,
  type ResolutionDetails,
} from '@openfeature/core';
import { failure, resolveFlag, showsOutage } from '../protocol/flag-result';
import { type FlagSet, parseSnapshot, type Snapshot } from './flag-set';
import { type Stamped, stampOf } from './history';
import { Loader, type Subject, subjectOf } from './loader';
import type { OfrepWebProviderOptions } from './options';
import { Prefetcher } from './prefetcher';
import { SdkLink } from './sdk-link';
import { type Served, Subscription } from './subscription';

const NOTHING: Served = { set: undefined, cached: false, error: undefined };

/** The state behind `OfrepWebProvider`: the current context's subscription, and what answers each evaluation. */
export class RemoteFlags {
  readonly sdk: SdkLink = new SdkLink();
  readonly prefetcher: Prefetcher;
  readonly #options: OfrepWebProviderOptions;
  readonly #events: ProviderEmitter<ClientProviderEvents>;
  readonly #loader: Loader;
  /** Until the first start. */
  #snapshot: { readonly json: unknown; readonly stamp: number } | undefined;
  /** What the current subscription took from a snapshot. It enters the cache only when that ends, which takes a clock. */
  #seed: Stamped | undefined;
  #current: Subscription | undefined;
  /** The newest lifecycle call, unless it was synchronous. */
  #opening: Promise<void> | undefined;
  /** What `#served` was found for: a frozen context, or the JSON of one that may change. */
  #seen: EvaluationContext | string | undefined;
  #served = NOTHING;

  constructor({ snapshot, ...options }: OfrepWebProviderOptions, events: ProviderEmitter<ClientProviderEvents>) {
    this.#options = options;
    this.#events = events;
    this.#loader = new Loader(options, this.sdk);
    this.prefetcher = new Prefetcher(this.#loader);
    this.#snapshot = isRecord(snapshot) ? { json: snapshot, stamp: stampOf(snapshot) } : undefined;
  }

  start(context: EvaluationContext, domain: string | undefined, signal?: AbortSignal): Promise<void> | undefined {
    const subject = subjectOf(context);
    const snapshot = this.#snapshot && parseSnapshot(this.#snapshot.json, this.#snapshot.stamp);
    this.#snapshot = undefined;
    this.#loader.bind(domain);
    if (snapshot?.hash === subject.hash) {
      this.#startFrom(snapshot, subject);
      return undefined;
    }
    // The application may be about to set the context that it was made for.
    if (snapshot) this.#loader.remember(snapshot.hash, this.#loader.weigh(snapshot));
    return this.#open(subject, signal);
  }

  switchTo(context: EvaluationContext, signal?: AbortSignal): Promise<void> | undefined {
    return this.#open(subjectOf(context), signal);
  }

  close(): void {
    this.prefetcher.cancelAll();
    this.#leave();
    this.#opening = undefined;
  }

  async refresh(): Promise<void> {
    const current = this.#current;
    // A request that is already under way may miss the change that the caller knows of.
    await current?.refresh({});
    await current?.settled;
  }

  clearCache(): Promise<void> {
    this.#seen = this.#seed = this.#snapshot = undefined;
    this.prefetcher.cancelAll();
    return this.#loader.clear();
  }

  resolve<T extends FlagValue>(
    type: FlagValueType,
    key: string,
    fallback: T,
    context: EvaluationContext = {},
  ): ResolutionDetails<T> {
    if (context !== this.#seen) this.#select(context);
    const { set, cached, error, previous } = this.#served;
    const flag = (set ?? previous)?.flags.get(key);
    if (flag) return resolveFlag(flag, type, fallback, set ? cached || !!set.inherited?.has(key) : 'STALE');
    if (set) return failure(fallback, ErrorCode.FLAG_NOT_FOUND, `Flag '${key}' was not found.`, set.metadata);
    if (error) return failure(fallback, error.code, error.message);
    return failure(fallback, ErrorCode.PROVIDER_NOT_READY, 'The flags of this context have not been loaded.');
  }

  #startFrom(snapshot: Snapshot, subject: Subject): void {
    const flags = this.#loader.weigh(snapshot);
    const { set } = flags;
    const subscription = this.#subscribe(subject);
    const superseded = flags.stamp !== snapshot.stamp;
    this.#seed = flags;
    if (superseded) subscription.serveCached(set);
    else subscription.adopt(set);
    const doubtful = superseded || !!set.inherited?.size || showsOutage([...set.flags.values()]);
    // Only a reply names the streams.
    const { streaming = true } = this.#options;
    if ((streaming || doubtful) && !this.#loader.source.unreachable) subscription.refresh({});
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
    if (!current || current.subject.hash === hash) this.#served = current ?? NOTHING;
    else {
      const previous = this.#standIn(context);
      const passOver = this.#options.cacheMode === 'network-first' || (previous && current.outdates(hash));
      this.#served = {
        set: passOver ? undefined : this.#loader.inMemory(hash),
        cached: true,
        error: undefined,
        previous,
      };
    }
    this.#seen = seen;
  }

  /** The current flags, if they may be served for another context until its own have come. */
  #standIn(context: EvaluationContext): FlagSet | undefined {
    const current = this.#current;
    if (!this.#options.keepPreviousFlags || current?.generation !== this.#loader.generation) return undefined;
    return this.sdk.isSameUser(current.subject.context, context) ? (current.set ?? current.previous) : undefined;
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
    const previous = this.#standIn(subject.context);
    this.#leave();
    this.#current = new Subscription(subject, this.#loader, this.#events, this.#options);
    if (current && previous) this.#current.succeed(current, previous);
    return this.#current;
  }

  #leave(): void {
    const current = this.#current;
    if (current && this.#seed && current.set === this.#seed.set)
      this.#loader.remember(current.subject.hash, this.#seed);
    this.#current = this.#seen = this.#seed = undefined;
    current?.close();
  }
}

function jsonOf(context: EvaluationContext): string | undefined {
  try {
    return JSON.stringify(context);
  } catch {
    return undefined;
  }
}
