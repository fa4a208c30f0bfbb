import type { EvaluationContext } from '@openfeature/core';
import type { Driver } from '../driver/driver';
import { CONFIGURATION_CHANGED } from '../events/names';
import { identify } from '../lifecycle/stored-context';
import type { User } from '../machine/state';
import type { Gate } from '../machine/users';
import { after, type Cancel } from '../support/timers';
import type { Family } from './family';
import type { Emit } from './multi-status';

/** The gate of each of a multi-provider's children. One that has the user's flags answers, whatever its siblings hold. */
export class MultiGates {
  /** The user of the newest context. The children get that context only when the multi-provider's change begins. */
  #expected: User;
  /** Whether the switch to that user has yet to end. A child may still be loading when the multi-provider times out. */
  #loading = false;
  /** Which gates were closed when handlers last heard of the multi-provider. */
  #told = new Set<Driver>();
  #cancelCheck: Cancel | undefined;
  #last: { context: EvaluationContext; identity: unknown; user: User } | undefined;

  constructor(
    private readonly family: Family,
    private readonly drivers: () => Driver[],
    private readonly emit: Emit,
  ) {}

  expect(user: User): void {
    const idle = this.drivers().every(({ state }) => !state.line.size);
    this.#loading ||= user !== this.#expected;
    this.#expected = user;
    for (const { provider } of this.drivers()) provider['~expect']?.(user);
    // The first change of a burst is announced as RECONCILING.
    if (idle) this.told();
    else this.check();
  }

  userOf(context: EvaluationContext): User {
    const { settings } = this.family;
    if (!settings.policy.staticContext) return undefined;
    if (this.#last?.context !== context || this.#last.identity !== settings.identity) {
      this.#last = { context, identity: settings.identity, user: identify(context, settings) };
    }
    return this.#last.user;
  }

  gate(driver: Driver, context: EvaluationContext): Gate {
    // A domain that names no user goes by the newest context.
    return this.#gateOf(driver, this.userOf(context) ?? this.#expected);
  }

  /** The multi-provider's call for this user has ended. The SDK announces that, and handlers read every child anew. */
  ended(user: User): void {
    if (user === this.#expected) this.#loading = false;
    this.told();
  }

  /** Handlers are about to hear of the multi-provider anyway. */
  told(): void {
    this.#cancelCheck?.();
    this.#cancelCheck = undefined;
    this.#told = new Set(this.drivers().filter((driver) => this.#isClosed(driver)));
  }

  /** These children's gates may have moved. If no event follows in this task, one has to say so. */
  check(drivers = this.drivers()): void {
    if (!this.#moved(drivers)) return;
    this.#cancelCheck ??= after(0, () => {
      const moved = this.#moved(this.drivers());
      this.told();
      if (moved) this.emit(CONFIGURATION_CHANGED);
    });
  }

  #gateOf(driver: Driver, viewer: User): Gate {
    const gate = driver.gate(viewer, viewer === this.#expected);
    return gate === 'outdated' && !this.#loading ? 'closed' : gate;
  }

  #isClosed(driver: Driver): boolean {
    return this.#gateOf(driver, this.#expected) === 'closed';
  }

  #moved(drivers: Driver[]): boolean {
    return drivers.some((driver) => this.#isClosed(driver) !== this.#told.has(driver));
  }
}
