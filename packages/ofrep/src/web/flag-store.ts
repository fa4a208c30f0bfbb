import { after, hashContext, isThenable, type MaybePromise } from '@halyard/core/internal';
import { noop } from '../protocol/noop';
import type { FlagStorage } from './options';
import { changeInTurn } from './storage-writer';
import {
  KEY_PREFIX,
  type Listing,
  readEntry,
  readIndex,
  type StoredEntry,
  writeEntry,
  writeIndex,
} from './stored-format';
import { keysOf, sweep, unlist } from './sweep';

export interface Limits {
  readonly ttl: number;
  readonly entries: number;
  readonly size: number;
}

/** How long an asynchronous store may take to answer before that counts as a miss. */
const READ_TIMEOUT = 1000;
/** How far ahead an entry's time may be: clocks get adjusted. */
const CLOCK_TOLERANCE = 60_000;

/**
 * One service's entries in a storage, with an index that bounds them, since not every storage can list its keys.
 * It never throws or rejects: whatever goes wrong is a miss.
 */
export class FlagStore {
  readonly #storage: FlagStorage;
  readonly #limits: Limits;
  readonly #service: string;
  readonly #prefix: string;
  #clearing = 0;
  #swept = false;

  constructor(storage: FlagStorage, service: unknown, limits: Limits) {
    this.#storage = storage;
    this.#limits = limits;
    this.#service = hashContext(service).slice(0, 16);
    this.#prefix = `${KEY_PREFIX}${this.#service}.`;
  }

  /** Synchronous if the storage is. */
  read(id: string): MaybePromise<StoredEntry | undefined> {
    if (this.#clearing) return undefined;
    const open = (text: unknown): StoredEntry | undefined => {
      const entry = readEntry(id, text);
      return entry && this.#isCurrent(entry) ? entry : undefined;
    };
    try {
      const text = this.#storage.getItem(this.#prefix + id);
      if (!isThenable(text)) return open(text);
      return new Promise((resolve) => {
        const cancel = after(READ_TIMEOUT, () => resolve(undefined));
        Promise.resolve(text).then(resolve, resolve).finally(cancel);
      }).then(open);
    } catch {
      return undefined;
    }
  }

  write(id: string, entry: StoredEntry): void {
    if (!this.#swept)
      changeInTurn(this.#storage, undefined, () => sweep(this.#storage, this.#service, this.#limits.ttl));
    this.#swept = true;
    changeInTurn(this.#storage, `write ${id}`, async () => {
      const text = writeEntry(id, entry);
      const others = (await this.#index()).filter((listing) => listing.id !== id);
      // Flags that cannot be stored still make the ones that they replace obsolete.
      if (text.length <= this.#limits.size && (await this.#add({ id, savedAt: entry.savedAt }, text, others))) return;
      await this.#remove(id);
      await this.#list(others);
    });
  }

  /** Marks an entry as the most recently used. */
  touch(id: string): void {
    changeInTurn(this.#storage, `touch ${id}`, async () => {
      const index = await this.#index();
      const position = index.findIndex((listing) => listing.id === id);
      if (position < 0 || position === index.length - 1) return;
      index.push(...index.splice(position, 1));
      await this.#list(index);
    });
  }

  async clear(): Promise<void> {
    this.#clearing++;
    this.#swept = false;
    await changeInTurn(this.#storage, undefined, async () => {
      const listed = (await this.#index()).map(({ id }) => id);
      await Promise.allSettled([...listed, ...(await this.#visibleIds())].map((id) => this.#remove(id)));
      await this.#remove('index');
      await unlist(this.#storage, this.#service);
    });
    this.#clearing--;
  }

  /** Stores an entry, and evicts from `others` until it is within the limits and the storage's quota. */
  async #add(entry: Omit<Listing, 'size'>, text: string, others: Listing[]): Promise<boolean> {
    const { entries, size } = this.#limits;
    const evict = (listing: Listing): Promise<void> => {
      others.splice(others.indexOf(listing), 1);
      return this.#remove(listing.id);
    };
    const used = (): number => others.reduce((sum, listing) => sum + listing.size, text.length);
    for (const listing of others.filter((each) => !this.#isCurrent(each))) await evict(listing);
    while (others[0] && (others.length + 1 > entries || used() > size)) await evict(others[0]);
    for (;;) {
      try {
        // The index first, so that no entry exists which `clear` would not find.
        await this.#list([...others, { ...entry, size: text.length }]);
        await this.#storage.setItem(this.#prefix + entry.id, text);
        return true;
      } catch (error) {
        if (!others[0] || (error as Error | undefined)?.name !== 'QuotaExceededError') return false;
        await evict(others[0]);
      }
    }
  }

  /** A storage that can list its keys shows entries that a damaged index has lost. */
  async #visibleIds(): Promise<string[]> {
    const keys = (await keysOf(this.#storage).catch(noop)) ?? [];
    return keys.filter((key) => key.startsWith(this.#prefix)).map((key) => key.slice(this.#prefix.length));
  }

  #isCurrent({ savedAt }: { savedAt: number }): boolean {
    const age = Date.now() - savedAt;
    return age > -CLOCK_TOLERANCE && age < this.#limits.ttl;
  }

  async #index(): Promise<Listing[]> {
    return readIndex(await this.#storage.getItem(`${this.#prefix}index`)).entries;
  }

  async #list(entries: Listing[]): Promise<void> {
    await this.#storage.setItem(`${this.#prefix}index`, writeIndex({ entries, ttl: this.#limits.ttl }));
  }

  async #remove(id: string): Promise<void> {
    await this.#storage.removeItem(this.#prefix + id);
  }
}
