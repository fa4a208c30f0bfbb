import type { Logger } from '@openfeature/core';
import { Driver } from '../driver/driver';
import type { Host } from '../driver/performer';
import { defaultSettings } from '../lifecycle/settings';
import type { AnyProvider, Observer, Policy, Settings } from '../lifecycle/types';
import { noop } from '../support/promises';

/** Gives the children of a provider the lifecycle's guarantees: each its own queue, patience, timeout and repair. */
export class Family {
  /** What the children go by. */
  settings!: Settings;
  #outer!: Settings;
  #observer: Observer = noop;

  constructor(
    policy: Policy,
    private readonly parentName: string,
  ) {
    // A parent that no SDK adopts is inside some other provider, and the SDK gates that one as a whole.
    this.adopt({ ...defaultSettings(policy), previousUser: 'always' }, noop);
  }

  /** The logger of the SDK that runs the parent. */
  get logger(): Logger {
    return this.#outer.logger;
  }

  /** Follows the SDK's settings. A child's failure fails the parent's call, which the SDK logs and retries. */
  adopt(outer: Settings, observer: Observer = noop): void {
    const logger: Logger = { error: noop, warn: (...args) => outer.logger.warn(...args), info: noop, debug: noop };
    this.settings = Object.create(outer, { retry: { value: undefined }, logger: { value: logger } });
    this.#outer = outer;
    this.#observer = observer;
  }

  createDriver(provider: AnyProvider, parent: Pick<Host, 'announce' | 'rested'>, closesAgain?: boolean): Driver {
    const settings = (): Settings => this.settings;
    const observer: Observer = (describe, user) =>
      this.#observer(() => ({ parent: this.parentName, ...describe() }), user);
    const host: Host = {
      ...parent,
      get settings() {
        return settings();
      },
      observer,
      report: (ticket, phase, status) => observer(() => ticket.describe(phase, status), ticket.user),
    };
    return new Driver(provider, host, closesAgain);
  }
}
