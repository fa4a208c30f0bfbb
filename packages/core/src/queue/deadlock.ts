import { isThenable } from '../support/promises';

/**
 * Notices work that waits for its own serial queue before its first `await`. Later than that, JavaScript does not
 * tell who is calling.
 *
 * `await`, `return` and `Promise.all` read a promise's `then` at once and call it in a later tick. Code that merely
 * attaches a callback calls it at once. So a `then` that was read and not called is being waited for.
 */
export class DeadlockTrap {
  readonly #watched: { readonly proxy: unknown; readonly fail: () => void; uncalled: number }[] = [];

  /** A stand-in for a promise that cannot settle while the work runs. */
  watch<T>(promise: Promise<T>, fail: () => void): Promise<T> {
    const proxy = new Proxy(promise, {
      get(_, key): unknown {
        const member = Reflect.get(promise, key);
        if (typeof member !== 'function' || key === 'constructor') return member;
        const reads = key === 'then' ? 1 : 0;
        watched.uncalled += reads;
        return (...args: unknown[]): unknown => {
          watched.uncalled -= reads;
          return member.apply(promise, args);
        };
      },
    });
    const watched = { proxy, fail, uncalled: 0 };
    this.#watched.push(watched);
    return proxy;
  }

  /** Fails what the work waits for, given what it returned. */
  spring(returned: unknown): void {
    const waitedFor = this.#watched.filter(({ proxy, uncalled }) => uncalled > 0 || proxy === returned);
    if (isThenable(returned)) for (const { fail } of waitedFor) fail();
  }
}
