import { isOpen } from '@halyard/devtools/internal';
import { OpenFeature } from '@halyard/react';
import { USERS, type User } from '../users';
import { halyardLane, type Lane, officialLane } from './lanes';
import { SimulatedService } from './simulated-service';
import { Store } from './store';

/** Milliseconds between the switches of a burst. */
export const BURST_GAP = 100;

/** The values of Halyard's `previousUser`, the default first. */
export const MODES = ['whileLoading', 'never', 'always'] as const;

export type Mode = (typeof MODES)[number];

/** What a visitor can do. Each action but the choice of a mode makes the same call on both SDKs, in the same tick. */
export class Race {
  readonly service = new SimulatedService();
  readonly lanes = [halyardLane(this.service), officialLane(this.service)] as const;
  readonly user = new Store<User>('guest');
  /** The name of the provider that is set. */
  readonly provider = new Store<string | undefined>(undefined);
  readonly mode = new Store<Mode>(MODES[0]);
  readonly perUser = new Store(false);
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
    this.#act(({ sdk, createProvider }) => sdk.OpenFeature.setProvider(createProvider(name, this.perUser.get())));
    this.provider.set(name);
  }

  clearProvider(): void {
    this.#act(({ sdk }) => sdk.OpenFeature.clearProviders());
    this.provider.set(undefined);
  }

  setMode(previousUser: Mode): void {
    OpenFeature.configure({ previousUser });
    this.mode.set(previousUser);
  }

  /** `perUser` is itself a provider, so it comes and goes with a swap. */
  setPerUser(on: boolean): void {
    this.perUser.set(on);
    if (this.provider.get()) this.swapProvider();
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
    const lull = !this.#burst && !this.service.repliesDue && !halyard.log.bars.some(isOpen);
    for (const lane of this.lanes) {
      if (lull) {
        lane.log.clear();
        lane.mixUps.clear();
      }
      action(lane);
    }
  }
}
