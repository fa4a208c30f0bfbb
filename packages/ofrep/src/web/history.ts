import type { FlagSet } from './flag-set';

// The order of snapshots and replies. No clock can tell it: a snapshot carries no time, and a prerender may read none.
// What is known is that a reply is newer than every snapshot that the page had when its request left.

/** Flags, and their place in that order. Those from storage have the stamp 0. */
export interface Stamped {
  readonly set: FlagSet;
  readonly stamp: number;
}

/** How many contexts the history of one API holds. */
const CAPACITY = 20;

let lastStamp = 0;
const arrivals = new WeakMap<object, number>();
const histories = new WeakMap<object, Map<string, Stamped>>();

export function nextStamp(): number {
  return ++lastStamp;
}

/** The stamp that a snapshot got when a provider was first given it. */
export function stampOf(snapshot: object): number {
  if (!arrivals.has(snapshot)) arrivals.set(snapshot, nextStamp());
  return arrivals.get(snapshot) as number;
}

export function newest(a: Stamped | undefined, b: Stamped | undefined): Stamped | undefined {
  return a && (!b || a.stamp >= b.stamp) ? a : b;
}

/**
 * The newest flags of each context, among the providers of one API. It outlives them, because a remount or a step back
 * in the browser's history starts a new provider from an old snapshot.
 */
export class History {
  readonly #entries: Map<string, Stamped>;

  constructor(
    api: object,
    private readonly service: string,
  ) {
    this.#entries = histories.get(api) ?? new Map();
    histories.set(api, this.#entries);
  }

  get(id: string): Stamped | undefined {
    return this.#entries.get(this.service + id);
  }

  record(id: string, flags: Stamped): void {
    const latest = newest(flags, this.get(id)) as Stamped;
    this.#entries.delete(this.service + id);
    this.#entries.set(this.service + id, latest);
    const [oldest = ''] = this.#entries.keys();
    if (this.#entries.size > CAPACITY) this.#entries.delete(oldest);
  }

  clear(): void {
    for (const key of this.#entries.keys()) if (key.startsWith(this.service)) this.#entries.delete(key);
  }
}
