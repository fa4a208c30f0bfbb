/**
 * A result that comes once. Unlike a promise it can be read at any time, and belongs to no request: workerd drops the
 * callbacks of a promise when the request that made it ends.
 */
export class Latch<T = void> {
  done = false;
  #value!: T;
  #callbacks: ((value: T) => void)[] = [];

  open(value: T): void {
    if (this.done) return;
    this.done = true;
    this.#value = value;
    for (const callback of this.#callbacks.splice(0)) callback(value);
  }

  /** Calls back the moment that the result is there, which may be in the middle of its maker's work. */
  when(callback: (value: T) => void): void {
    if (this.done) callback(this.#value);
    else this.#callbacks.push(callback);
  }

  /** Calls back a microtask after that. */
  later(callback: (value: T) => void): void {
    this.when((value) => void Promise.resolve(value).then(callback));
  }

  /** A promise of the caller's own. */
  promise(): Promise<T> {
    return new Promise((resolve) => this.when(resolve));
  }
}
