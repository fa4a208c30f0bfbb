import { Driver } from '../driver/driver';
import { type Audience, EventHub } from '../events/event-hub';
import { CONFIGURATION_CHANGED, eventOf, type Payload, type ProviderEvent } from '../events/names';
import type { User } from '../machine/state';
import type { Gate } from '../machine/users';
import { Operations } from './operations';
import { StoredContext } from './stored-context';
import type { AnyProvider, Settings } from './types';

/** The default provider and the global context are filed under this domain. */
export const DEFAULT = '';

/** What each domain's clients read, and who hears what. It changes only through `Lifecycle`. */
export class Bindings {
  readonly contexts = new Map<string, StoredContext>([[DEFAULT, new StoredContext()]]);
  /** Rises with every change and every event, so that readers can keep what they looked up. */
  version = 0;
  readonly events: EventHub;
  readonly operations: Operations;
  /** Stands in while there is no default provider. It is never started, and so stays NOT_READY. */
  readonly vacant: Driver;
  readonly #bound = new Map<string, Driver>();
  /** The place of each bound domain in the order in which domains hear an event. */
  readonly #ranks = new Map<string, number>();
  #lastRank = 0;
  readonly #domains = new WeakMap<Driver, Set<string>>();
  /** How each domain's gate stood at its last event, unless it was open. */
  readonly #toldGates = new Map<string, Gate>();

  constructor(
    readonly settings: Settings,
    noProvider: AnyProvider,
  ) {
    this.events = new EventHub(settings);
    this.operations = new Operations(this.events);
    this.vacant = this.createDriver(noProvider);
  }

  /** The domains that have a provider of their own. */
  get bound(): ReadonlyMap<string, Driver> {
    return this.#bound;
  }

  createDriver(provider: AnyProvider): Driver {
    const { settings, operations, events } = this;
    const domains = new Set<string>();
    const driver: Driver = new Driver(provider, {
      settings,
      observer: operations.observer,
      announce: (event, details) =>
        events.batch(() => {
          for (const domain of this.#inOrder(domains)) this.emit(domain, event, details);
        }),
      report: (ticket, phase, status) => operations.report(driver, ticket, phase, status),
      stepped: () => void this.version++,
      rested: () => {
        for (const domain of domains) this.tellGates(domain);
      },
    });
    this.#domains.set(driver, domains);
    return driver;
  }

  /** Gives a domain a provider, or with `undefined` none. Returns the one that it had. */
  bind(domain: string, driver: Driver | undefined): Driver | undefined {
    const previous = this.#bound.get(domain);
    if (previous && previous !== driver) this.#domains.get(previous)?.delete(domain);
    if (driver) {
      this.#bound.set(domain, driver);
      this.#domains.get(driver)?.add(domain);
      if (!previous) this.#ranks.set(domain, ++this.#lastRank);
    } else {
      this.#bound.delete(domain);
      this.#ranks.delete(domain);
    }
    return previous;
  }

  domainsOf(driver: Driver): ReadonlySet<string> {
    return this.#domains.get(driver) as Set<string>;
  }

  /** The provider that serves a domain: its own, or else the default one. */
  driver(domain: string): Driver {
    return this.#bound.get(domain) ?? this.#bound.get(DEFAULT) ?? this.vacant;
  }

  context(domain = DEFAULT): StoredContext {
    return this.contexts.get(domain) ?? (this.contexts.get(DEFAULT) as StoredContext);
  }

  /** Whom a domain's clients work for. One that borrows the default provider and names no user goes by the global one. */
  viewer(domain: string, user: User = this.context(domain).identify(this.settings)): User {
    const borrows = domain !== DEFAULT && !this.#bound.has(domain);
    return user === undefined && borrows ? this.viewer(DEFAULT) : user;
  }

  /**
   * Raises an event of the provider that serves `domain`. The default provider's events also reach the clients of
   * domains that have none of their own.
   *
   * @param clientsOnly Leaves out the API's handlers.
   */
  emit(domain: string, event: ProviderEvent, payload?: Payload, clientsOnly?: boolean): void {
    const details = this.details(domain, payload);
    this.version++;
    this.#noteGate(domain);
    if (domain === DEFAULT) for (const borrower of this.#borrowers()) this.#noteGate(borrower);
    this.events.batch(() => {
      if (this.events.has('watch')) this.events.emit('watch', { ...details, event }, this.#audience(domain, true));
      this.events.emit(event, details, this.#audience(domain, !clientsOnly));
    });
  }

  /** Tells a domain's watchers of a change that has no event. What concerns the default domain may concern any. */
  touch(domain: string): void {
    this.version++;
    this.events.emit('watch', undefined, domain === DEFAULT ? () => true : [undefined, domain]);
  }

  /** Tells a domain's clients the status of a provider that they have just been given. */
  introduce(domain: string, clientsOnly?: boolean): void {
    const event = eventOf(this.driver(domain).status);
    if (event) this.emit(domain, event, undefined, clientsOnly);
  }

  /** Tells the domains that hear this one's events if their gate has moved with no event to say so. */
  tellGates(domain: string): void {
    if (!this.settings.policy.staticContext) return;
    this.#tellGate(domain);
    if (domain === DEFAULT) for (const borrower of this.#borrowers()) this.#tellGate(borrower);
  }

  details(domain: string, payload?: Payload): Payload {
    const name = domain || undefined;
    return { ...payload, clientName: name, domain: name, providerName: this.driver(domain).provider.metadata.name };
  }

  #inOrder(domains: Iterable<string>): string[] {
    return Array.from(domains).sort((a, b) => (this.#ranks.get(a) as number) - (this.#ranks.get(b) as number));
  }

  #tellGate(domain: string): void {
    const driver = this.driver(domain);
    // A provider that is at work will ask again when it rests.
    if (driver.busy) return;
    const told = this.#toldGates.get(domain) ?? 'open';
    const gate = driver.gate(this.viewer(domain));
    if (gate === told) return;
    this.#noteGate(domain);
    const flagsDiffer = (gate === 'closed' || told === 'closed') && driver.status !== 'NOT_READY';
    if (flagsDiffer) this.emit(domain, CONFIGURATION_CHANGED, undefined, !this.#bound.has(domain));
    else this.touch(domain);
  }

  #noteGate(domain: string): void {
    const gate = this.driver(domain).gate(this.viewer(domain));
    if (gate === 'open') this.#toldGates.delete(domain);
    else this.#toldGates.set(domain, gate);
  }

  /** The domains that use the default provider with a context, and so a gate, of their own. */
  #borrowers(): string[] {
    if (this.contexts.size === 1) return [];
    return [...this.contexts.keys()].filter((domain) => domain !== DEFAULT && !this.#bound.has(domain));
  }

  #audience(domain: string, withApi: boolean): Audience {
    if (domain !== DEFAULT) return withApi ? [undefined, domain] : [domain];
    return (owner) => (owner === undefined ? withApi : owner === DEFAULT || !this.#bound.has(owner));
  }
}
