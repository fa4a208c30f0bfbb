import type { FlagValue } from '@openfeature/core';

/** Options of `createOverrides`. */
export interface OverridesOptions {
  /**
   * Where the overrides are kept between page loads: `localStorage`, `sessionStorage`, or any object with these
   * synchronous methods. Default: memory only.
   */
  storage?: OverrideStorage | null | undefined;
}

export interface OverrideStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
}

/** Values that stand in for a provider's, by flag key. Made by `createOverrides`. */
export interface Overrides {
  /**
   * Forces a flag to a copy of `value`.
   *
   * @throws TypeError if `value` is no JSON value, and RangeError if the stored text would pass 1,000,000 characters.
   */
  set(key: string, value: FlagValue): void;
  /** Gives a flag back to its provider. */
  delete(key: string): void;
  /** Gives every flag back to its provider. */
  clear(): void;
  /** A copy of each override, as `[key, value]`. */
  entries(): [key: string, value: FlagValue][];
  /** Calls `listener` with the keys of each change, here or in another tab. Returns a function that stops it. */
  subscribe(listener: (keys: string[]) => unknown): () => void;
}
