/** The part of `AsyncLocalStorage` that every runtime with one has. */
export interface AsyncStorage<Store> {
  getStore(): Store | undefined;
  run<Args extends unknown[], Result>(store: Store, callback: (...args: Args) => Result, ...args: Args): Result;
}

/** Where runtimes offer `AsyncLocalStorage` without a static import, which would fail on those that lack it. */
interface Platform {
  AsyncLocalStorage?: new <Store>() => AsyncStorage<Store>;
  process?: { getBuiltinModule?(id: string): Platform | undefined };
}

/** @throws If the runtime has no `AsyncLocalStorage`. */
export function createAsyncStorage<Store>(): AsyncStorage<Store> {
  const platform = globalThis as Platform;
  const AsyncLocalStorage =
    platform.AsyncLocalStorage ?? platform.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage;
  if (!AsyncLocalStorage) {
    throw new Error(
      'Transaction context needs AsyncLocalStorage, which this runtime does not offer. On Workers, enable nodejs_compat.',
    );
  }
  return new AsyncLocalStorage();
}
