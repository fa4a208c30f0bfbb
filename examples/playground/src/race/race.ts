import { USERS, type User } from '../users';
import { halyardLane, type Lane, officialLane } from './lanes';
import { LastReplyProvider } from './last-reply-provider';
import { SimulatedService } from './simulated-service';
import { Store } from './store';
import { isOpen } from './timeline';

/** Milliseconds between the switches of a burst. */
export const BURST_GAP = 100;

/** What a visitor can do. Each action makes the same call on both SDKs, in the same tick. */
export class Race {
  readonly service = new SimulatedService();
  readonly lanes = [halyardLane(), officialLane()] as const;
  readonly user = new Store<User>('guest');
  /** The name of the provider that is set. */
  readonly provider = new Store<string | undefined>(undefined);
  #providersMade = 0;
  #burst: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.switchTo(this.user.get());
    this.swapProvider();
  }

  switchTo(user: User): void {
    this.#play([user]);
  }

  /** Goes through all the other users, in the order in which the page lists them. */
  fireBurst(): void {
    const current = USERS.indexOf(this.user.get());
    this.#play([...USERS.slice(current + 1), ...USERS.slice(0, current)]);
  }

  swapProvider(): void {
    const name = String.fromCharCode(65 + (this.#providersMade++ % 26));
    this.#act(({ sdk, observe }) => sdk.OpenFeature.setProvider(new LastReplyProvider(name, this.service, observe)));
    this.provider.set(name);
  }

  clearProvider(): void {
    this.#act(({ sdk }) => sdk.OpenFeature.clearProviders());
    this.provider.set(undefined);
  }

  #play([user, ...rest]: readonly User[]): void {
    if (!user) return;
    clearTimeout(this.#burst);
    this.#act(({ sdk }) => sdk.OpenFeature.setContext({ targetingKey: user }));
    this.user.set(user);
    this.#burst = rest.length ? setTimeout(() => this.#play(rest), BURST_GAP) : undefined;
  }

  /** An action that follows a lull starts on clean timelines. */
  #act(action: (lane: Lane) => unknown): void {
    // A call that hangs in the official SDK never ends, so only Halyard's can be waited for.
    const [halyard] = this.lanes;
    const lull = !this.#burst && !this.service.repliesDue && !halyard.timeline.get().some(isOpen);
    for (const lane of this.lanes) {
      if (lull) lane.timeline.set([]);
      action(lane);
    }
  }
}
