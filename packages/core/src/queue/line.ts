/** What a line needs to know of its entries. */
export interface Entry {
  /** Entries with one key are last-wins among themselves. One without a key is must-run. */
  readonly key?: string | undefined;
  /** Only a `'waiting'` entry can still be taken over. */
  readonly state: string;
}

const NONE: readonly never[] = [];

/**
 * The rule of every Halyard queue, as plain data with no timer or promise in it.
 *
 * Entries keep their call order. A must-run call always gets an entry of its own. A last-wins call takes over the
 * waiting entry of its key, so only the newest runs, and the skipped callers settle with it because they share that
 * entry. No call takes over an entry from the other side of a must-run one.
 */
export class Line<E extends Entry> implements Iterable<E> {
  private readonly entries = new Set<E>();
  /** The newest entry of each key since the last must-run one. */
  private readonly open = new Map<string | undefined, E>();

  /** How many entries wait or run. */
  get size(): number {
    return this.entries.size;
  }

  /** The oldest entry. */
  get first(): E | undefined {
    return this.entries.values().next().value;
  }

  [Symbol.iterator](): Iterator<E> {
    return this.entries.values();
  }

  /** The entry, waiting or running, that a call with this key comes directly after. */
  peer(key: string): E | undefined {
    return this.open.get(key);
  }

  /** The entry that a last-wins call with this key takes over. If there is none, the call needs one of its own. */
  shared(key: string): E | undefined {
    const peer = this.open.get(key);
    return peer?.state === 'waiting' ? peer : undefined;
  }

  /** Adds an entry at the end. Returns the entries that no later call can reach because of it. */
  add(entry: E): readonly E[] {
    this.entries.add(entry);
    if (entry.key !== undefined) this.open.set(entry.key, entry);
    if (entry.key !== undefined || !this.open.size) return NONE;
    const sealed = [...this.open.values()];
    this.open.clear();
    return sealed;
  }

  /** @param uncovered The entry of the same key that came directly before it, which calls can then reach again. */
  remove(entry: E, uncovered?: E): void {
    this.entries.delete(entry);
    if (this.open.get(entry.key) !== entry) return;
    if (uncovered) this.open.set(entry.key, uncovered);
    else this.open.delete(entry.key);
  }
}
