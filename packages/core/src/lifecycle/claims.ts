import type { Driver } from '../driver/driver';
import { isEqual } from '../support/is-equal';
import type { Bindings } from './bindings';
import type { Replacement } from './replacement';
import type { StoredContext } from './stored-context';

/** Which domains each provider serves or is about to serve, and which context it is to hold for them. */
export class Claims {
  readonly replacements = new Set<Replacement>();
  readonly #warned = new WeakSet<object>();

  constructor(private readonly bindings: Bindings) {}

  domainsOf(driver: Driver): ReadonlySet<string> {
    const bound = this.bindings.domainsOf(driver);
    if (!this.replacements.size) return bound;
    const awaited = [...this.replacements].filter((each) => each.driver === driver).map(({ domain }) => domain);
    return awaited.length ? new Set([...bound, ...awaited]) : bound;
  }

  isClaimed(driver: Driver): boolean {
    return this.domainsOf(driver).size > 0;
  }

  /** The providers that serve the domain or are about to; with no argument, any domain. */
  driversOf(domain?: string): Set<Driver> {
    const { bound } = this.bindings;
    const drivers = new Set<Driver>();
    const own = domain === undefined ? bound.values() : [bound.get(domain)];
    for (const driver of own) if (driver) drivers.add(driver);
    for (const each of this.replacements) if (domain === undefined || each.domain === domain) drivers.add(each.driver);
    return drivers;
  }

  replacementsOf(domain: string | undefined): Replacement[] {
    return [...this.replacements].filter((each) => domain === undefined || each.domain === domain);
  }

  /**
   * The newest context among a provider's domains, if it has any.
   *
   * @param changed The only domain whose provider or context has changed since the provider was last given a context.
   * Knowing it spares a look at every other.
   */
  newestContext(driver: Driver, changed?: string): StoredContext | undefined {
    const { bindings } = this;
    const given = changed === undefined ? undefined : driver.context;
    const claimed = changed !== undefined && this.driversOf(changed).has(driver);
    let newest = claimed ? bindings.context(changed) : undefined;
    for (const domain of this.domainsOf(driver)) {
      if (domain === changed) continue;
      const context = bindings.context(domain);
      // A closed provider is about to start again, and is warned of once it has.
      if (newest && !driver.closed) this.#warnIfUnlike(driver, newest, context);
      if (!newest || context.stamp > newest.stamp) newest = context;
      if (given && newest.stamp >= given.stamp) break;
    }
    return newest;
  }

  #warnIfUnlike({ tenure, provider }: Driver, one: StoredContext, other: StoredContext): void {
    if (this.#warned.has(tenure) || isEqual(one.frozen, other.frozen)) return;
    this.#warned.add(tenure);
    this.bindings.settings.logger.warn(
      `Provider '${provider.metadata.name}' serves domains with different contexts, and holds only the newest.`,
    );
  }
}
