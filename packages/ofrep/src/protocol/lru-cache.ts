/** A map whose entries expire, and that drops the least recently used past its capacity. It has no timers. */
export class LruCache<V> {
  /** Least recently used first. */
  readonly #entries = new Map<string, { value: V; savedAt: number }>();

  constructor(
    private readonly capacity: number,
    private readonly ttl: number,
    private readonly now = (): number => Date.now(),
  ) {}

  get(key: string): V | undefined {
    const entry = this.#entries.get(key);
    this.#entries.delete(key);
    if (!entry || this.now() - entry.savedAt >= this.ttl) return undefined;
    this.#entries.set(key, entry);
    return entry.value;
  }

  set(key: string, value: V, savedAt = this.now()): void {
    this.#entries.delete(key);
    this.#entries.set(key, { value, savedAt });
    // An expired entry that nobody asks for again would otherwise hold its memory until the cache is full.
    for (const [oldest, entry] of this.#entries) {
      if (this.#entries.size <= this.capacity && this.now() - entry.savedAt < this.ttl) break;
      this.#entries.delete(oldest);
    }
  }

  delete(key: string): void {
    this.#entries.delete(key);
  }

  clear(): void {
    this.#entries.clear();
  }
}
