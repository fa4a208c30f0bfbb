import { hashContext, isThenable, type MaybePromise, StoredContext } from '@halyard/core/internal';
import type { EvaluationContext } from '@openfeature/core';
import { LruCache } from '../protocol/lru-cache';
import { changedFlags, type FlagSet, overlay, type Snapshot } from './flag-set';
import { FlagStore } from './flag-store';
import { History, newest, nextStamp, type Stamped } from './history';
import { pageStorage } from './host';
import { JoinedWork } from './joined-work';
import type { OfrepWebProviderOptions } from './options';
import type { SdkLink } from './sdk-link';
import { createSource, type Source, type Trigger } from './source';
import { DEFAULT_TTL, type StoredEntry } from './stored-format';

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
  readonly source: Source;
  readonly #service: readonly string[];
  readonly #memory: LruCache<Stamped>;
  readonly #store: FlagStore | undefined;
  readonly #requests: JoinedWork<FlagSet>;
  /** `undefined` until the provider starts. Storage is not used before, because its keys depend on this. */
  #domain?: string;
  /** Whether replies go into the history. Only a page with snapshots has a use for them. */
  #hadSnapshot = false;

  constructor(
    private readonly options: OfrepWebProviderOptions,
    readonly sdk: SdkLink,
  ) {
    const { storage = pageStorage(), cacheKey = '', cacheTtl: ttl = DEFAULT_TTL, timeout = 10_000 } = options;
    const { maxCacheEntries: entries = 20, maxStorageSize: size = 2_000_000 } = options;
    this.source = createSource(options);
    this.#service = [this.source.id, cacheKey];
    this.#memory = new LruCache(entries, ttl);
    this.#store = storage ? new FlagStore(storage, this.#service, { ttl, entries, size }) : undefined;
    this.#requests = new JoinedWork('The flag request', timeout);
  }

  bind(domain = ''): void {
    if (this.#domain !== undefined && this.#domain !== domain) this.#memory.clear();
    this.#domain = domain;
  }

  /** What a context's flags go by in storage and among tabs. */
  idOf(hash: string): string {
    return hashContext([...this.#service, this.#domain, hash]);
  }

  inMemory(hash: string): FlagSet | undefined {
    return this.#memory.get(hash)?.set;
  }

  stampInMemory(hash: string): number {
    return this.#memory.get(hash)?.stamp ?? 0;
  }

  /** Keeps flags in memory only, unless it holds newer ones. */
  remember(hash: string, flags: Stamped): void {
    if (newest(this.#memory.get(hash), flags) === flags) this.#memory.set(hash, flags);
  }

  /**
   * The flags to start from with a snapshot: those that are known to be newer, or else the snapshot's, with any cached
   * flags that it lacks. It reads no clock unless something is cached.
   */
  weigh({ hash, set, stamp }: Snapshot): Stamped {
    const id = this.idOf(hash);
    const history = this.#history;
    const known = newest(this.#memory.get(hash), history.get(id));
    this.#hadSnapshot = true;
    if (known && known.stamp >= stamp) return known;
    const entry = this.#store?.read(id);
    const usable = isThenable(entry) || this.options.cacheMode === 'network-first' ? undefined : entry?.set;
    const flags = { set: overlay(known?.set ?? usable, set), stamp };
    history.record(id, flags);
    // A later page that has no snapshot must not start from what this one has outdated.
    const { generation } = this;
    Promise.resolve(entry).then((stored) => {
      if (!stored || generation !== this.generation || history.get(id) !== flags) return;
      const updated = overlay(stored.set, set);
      if (changedFlags(stored.set, updated).length) this.#store?.write(id, { set: updated, savedAt: stored.savedAt });
    });
    return flags;
  }

  /** Synchronous unless an asynchronous storage has to be asked. Never rejects. */
  cached({ hash }: Subject): MaybePromise<FlagSet | undefined> {
    const remembered = this.inMemory(hash);
    const store = this.#boundStore;
    if (!store) return remembered;
    const { generation } = this;
    const id = this.idOf(hash);
    const found = (entry?: StoredEntry): FlagSet | undefined => {
      // A request may have brought newer flags in the meantime.
      const newer = this.inMemory(hash);
      if (generation !== this.generation || !(newer || entry)) return newer;
      if (!newer && entry) this.#memory.set(hash, { set: entry.set, stamp: 0 }, entry.savedAt);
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
      const stamp = nextStamp();
      const set = await this.source.load(context, signal, known, trigger);
      if (signal.aborted || generation !== this.generation) return set;
      // A slow prefetch can be overtaken by a request that left after it.
      const held = this.#memory.get(hash);
      if (held && held.stamp > stamp) return held.set;
      const id = this.idOf(hash);
      this.#memory.set(hash, { set, stamp });
      if (this.#hadSnapshot) this.#history.record(id, { set, stamp });
      this.#boundStore?.write(id, { set, savedAt: Date.now() });
      return set;
    };
    return this.#requests.run(`${generation} ${hash} ${!!trigger}`, load, callerSignal);
  }

  async clear(): Promise<void> {
    this.generation++;
    this.#memory.clear();
    this.#history.clear();
    await this.#store?.clear();
  }

  get #history(): History {
    return new History(this.sdk.settings, JSON.stringify(this.#service));
  }

  get #boundStore(): FlagStore | undefined {
    return this.#domain === undefined ? undefined : this.#store;
  }
}
