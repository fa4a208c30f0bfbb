import { type FlagValues, flagsFor } from '../flags';
import type { User } from '../users';
import { Store } from './store';

export type Health = 'replies' | 'fails' | 'hangs';

const GOODBYE_TIME = 150;

/** The one flag service behind both panes. It cannot tell which SDK is asking. */
export class SimulatedService {
  readonly health = new Store<Health>('replies');
  /** Milliseconds that a reply takes, by user. */
  readonly latency = new Store<Record<User, number>>({ guest: 400, free: 800, pro: 250, beta: 500, staff: 350 });
  /** Replies on their way. A request that hangs has none. */
  repliesDue = 0;

  async fetchFlags(user: User): Promise<FlagValues> {
    await this.#request(this.latency.get()[user]);
    return flagsFor(user);
  }

  disconnect(): Promise<void> {
    return this.#request(GOODBYE_TIME);
  }

  #request(latency: number): Promise<void> {
    const health = this.health.get();
    return new Promise((resolve, reject) => {
      if (health === 'hangs') return;
      this.repliesDue++;
      setTimeout(() => {
        this.repliesDue--;
        if (health === 'fails') reject(new Error('The simulated flag service failed.'));
        else resolve();
      }, latency);
    });
  }
}
