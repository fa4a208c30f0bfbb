import { OperationGroup, OperationQueue } from '@halyard/core';
import { hashContext, isThenable, type MaybePromise, StoredContext } from '@halyard/core/internal';
import type { EvaluationContext } from '@openfeature/core';
import { LruCache } from '../protocol/lru-cache';
import { SharedRequests } from '../protocol/shared-requests';
import type { FlagSet } from './flag-set';
import { FlagStore } from './flag-store';
import type { OfrepWebProviderOptions } from './options';
import { pageStorage } from './page';
import { createSource, type Source, type Trigger } from './source';
import type { StoredEntry } from './stored-format';

const WEEK = 7 * 86_400_000;

/** A context that flags are loaded for: a frozen copy, and its hash. */
export interface Subject {
  readonly context: EvaluationContext;
  readonly hash: string;
}

export function subjectOf(given: unknown): Subject {
  const context = new StoredContext(given).frozen;
  return { context, hash: hashContext(context) };
}

/** Finds a context's flags: in memory, then in storage, then by one shared request. */
export class Loader {
  /** Rises with each `clear`. What was begun before is neither cached nor shared afterwards. */
  generation = 0;
  readonly #source: Source;
  readonly #service: readonly string[];
  readonly #memory: LruCache<FlagSet>;
  readonly #store: FlagStore | undefined;
  readonly #requests: SharedRequests;
  /** A queue of their own, so that a switch never waits for a free slot. */
  readonly #prefetches = new OperationQueue({ concurrency: 3 });
  #prefetchGroup = new OperationGroup();
  /** `undefined` until the provider starts. Storage is not used before, because its keys depend on this. */
  #domain?: string;

  constructor(options: OfrepWebProviderOptions) {
    const { storage = pageStorage(), cacheKey = '', cacheTtl: ttl = WEEK } = options;
    const { maxCacheEntries: entries = 20, maxStorageSize: size = 2_000_000 } = options;
    this.#source = createSource(options);
    this.#service = [this.#source.id, cacheKey];
    this.#memory = new LruCache(entries, ttl);
    this.#store = storage ? new FlagStore(storage, this.#service, { ttl, entries, size }) : undefined;
    this.#requests = new SharedRequests(options.timeout);
  }

  bind(domain = ''): void {
    if (this.#domain !== undefined && this.#domain !== domain) this.#memory.clear();
    this.#domain = domain;
  }

  inMemory(hash: string): FlagSet | undefined {
    return this.#memory.get(hash);
  }

  /** Keeps flags in memory only. */
  remember(hash: string, set: FlagSet): void {
    this.#memory.set(hash, set);
  }

  /** Synchronous unless an asynchronous storage has to be asked. Never rejects. */
  cached({ hash }: Subject): MaybePromise<FlagSet | undefined> {
    const remembered = this.#memory.get(hash);
    const store = this.#boundStore;
    if (!store) return remembered;
    const { generation } = this;
    const id = this.#idOf(hash);
    const found = (entry?: StoredEntry): FlagSet | undefined => {
      // A request may have brought newer flags in the meantime.
      const newer = this.#memory.get(hash);
      if (generation !== this.generation || !(newer || entry)) return newer;
      if (!newer && entry) this.#memory.set(hash, entry.set, entry.savedAt);
      store.touch(id);
      return newer ?? entry?.set;
    };
    const entry = remembered ? undefined : store.read(id);
    return isThenable(entry) ? Promise.resolve(entry).then(found) : found(entry);
  }

  /** Makes or joins a request, and caches what it brings. */
  request({ context, hash }: Subject, callerSignal: AbortSignal, known?: FlagSet, trigger?: Trigger): Promise<FlagSet> {
    const { generation } = this;
    const load = async (signal: AbortSignal): Promise<FlagSet> => {
      const set = await this.#source.load(context, signal, known, trigger);
      if (!signal.aborted && generation === this.generation) {
        this.#memory.set(hash, set);
        this.#boundStore?.write(this.#idOf(hash), { set, savedAt: Date.now() });
      }
      return set;
    };
    return this.#requests.run(`${generation} ${hash} ${!!trigger}`, load, callerSignal);
  }

  async prefetch(context: unknown, callerSignal: AbortSignal | undefined): Promise<void> {
    const subject = subjectOf(context);
    await this.#prefetches.run(async ({ signal }) => (await this.cached(subject)) ?? this.request(subject, signal), {
      join: true,
      key: subject.hash,
      signal: callerSignal,
      group: this.#prefetchGroup,
      label: 'prefetch',
    });
  }

  cancelPrefetches(): void {
    this.#prefetchGroup.cancel();
    this.#prefetchGroup = new OperationGroup();
  }

  async clear(): Promise<void> {
    this.generation++;
    this.cancelPrefetches();
    this.#memory.clear();
    await this.#store?.clear();
  }

  get #boundStore(): FlagStore | undefined {
    return this.#domain === undefined ? undefined : this.#store;
  }

  #idOf(hash: string): string {
    return hashContext([...this.#service, this.#domain, hash]);
  }
}
