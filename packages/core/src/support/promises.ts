export type MaybePromise<T> = T | PromiseLike<T>;

export interface Deferred<T> {
  readonly promise: Promise<T>;
  resolve(value: MaybePromise<T>): void;
  reject(reason: unknown): void;
}

export function noop(): void {}

export function defer<T>(): Deferred<T> {
  let resolve!: Deferred<T>['resolve'];
  let reject!: Deferred<T>['reject'];
  const promise = new Promise<T>((onValue, onError) => {
    resolve = onValue;
    reject = onError;
  });
  return { promise, resolve, reject };
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Continues with `next` in the same tick, unless `value` has to be awaited. */
export function andThen<T, U>(value: MaybePromise<T>, next: (value: T) => MaybePromise<U>): MaybePromise<U> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<T>).then(next) : next(value);
}

/** Runs users' code whose result nobody awaits. Both a throw and a rejection go to `onError`. */
export function guard(callback: () => unknown, onError: (error: unknown) => void): void {
  try {
    const result = callback();
    if (isThenable(result)) result.then(undefined, onError);
  } catch (error) {
    onError(error);
  }
}
