import type { Cancel } from './domain';
import { useSyncExternalStore } from './react';

/** Gives a value, or a promise to suspend on. */
export type Read<T> = () => T | Promise<void>;

/** `useSyncExternalStore` with suspense. A thrown promise is the one way to suspend that React 18 and 19 share. */
export function useStore<T>(subscribe: (onChange: () => void) => Cancel, read: Read<T>, readOnServer: Read<T>): T {
  const result = useSyncExternalStore(subscribe, read, readOnServer);
  if (result instanceof Promise) throw result;
  return result;
}
