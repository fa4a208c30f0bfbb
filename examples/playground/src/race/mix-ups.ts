import type { User } from '../users';
import { Store } from './store';

/** A stretch of time in which a shop showed `owner`'s flags to someone else. Times are from `performance.now()`. */
export interface MixUp {
  readonly owner: User;
  readonly from: number;
  readonly to?: number;
}

/** The mix-ups of one shop, oldest first. Only the last can still be going on. */
export class MixUps extends Store<readonly MixUp[]> {
  constructor() {
    super([]);
  }

  /** Returns the function that ends it. */
  begin(owner: User): () => void {
    this.set([...this.get(), { owner, from: performance.now() }]);
    return () => this.set(this.get().map((mixUp) => ({ to: performance.now(), ...mixUp })));
  }

  /** Forgets the past. A mix-up that goes on counts from now. */
  clear(): void {
    const going = this.get().filter(({ to }) => to === undefined);
    this.set(going.map(({ owner }) => ({ owner, from: performance.now() })));
  }
}
