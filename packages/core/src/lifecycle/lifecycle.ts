import type { Driver } from '../driver/driver';
import type { Ticket } from '../driver/ticket';
import { CONFIGURATION_CHANGED, CONTEXT_CHANGED } from '../events/names';
import type { Latch } from '../support/latch';
import { type Bindings, DEFAULT } from './bindings';
import { Claims } from './claims';
import { Replacement } from './replacement';
import type { StoredContext } from './stored-context';
import type { AnyProvider } from './types';

/** What `setProviderAndWait` waits for. */
export interface Booking {
  /** The provider's start, unless it is READY or has been. */
  readonly startup?: Ticket | undefined;
  /** Whether this call caused that start. */
  readonly fresh?: boolean;
  /** The change that brings the context argument to a provider that was already started. */
  readonly change?: Ticket | undefined;
}

/**
 * Turns the API's calls into changes of the bindings and inputs for each provider's machine.
 *
 * Every change has three steps: book everything, then run handlers, then call providers. So reads are immediate, and
 * code that calls back in never sees half a change.
 */
export class Lifecycle {
  readonly #bindings: Bindings;
  readonly #claims: Claims;
  /** A driver outlives its sessions, so that a provider which is closed and set again still gets one call at a time. */
  readonly #drivers = new WeakMap<AnyProvider, Driver>();
  /** For each domain, the outgoing providers that its next one waits for. */
  readonly #handovers = new Map<string, readonly Latch[]>();
  /** The providers that the current change has booked calls for. */
  #touched: Driver[] = [];

  constructor(bindings: Bindings) {
    this.#bindings = bindings;
    this.#claims = new Claims(bindings);
  }

  /** The domains that a provider serves or is about to serve. */
  domainsOf(provider: AnyProvider): string[] {
    const driver = this.#drivers.get(provider);
    return driver ? [...this.#claims.domainsOf(driver)] : [];
  }

  setProvider(domain: string, provider: AnyProvider, context?: StoredContext): Booking {
    const bindings = this.#bindings;
    return this.#change(domain, () => {
      if (context) bindings.contexts.set(domain, context);
      if (provider === bindings.vacant.provider && !domain && !bindings.bound.has(domain)) {
        return { change: this.#deliver(domain)[0] };
      }
      const driver = this.#driverOf(provider);
      const previous = bindings.bind(domain, driver);
      const dropped = this.#letGo(domain, previous);
      const { startable: fresh } = driver;
      const joins = !fresh && previous !== driver;
      const ready = driver.status === 'READY';
      if (fresh) this.#start(driver, domain, this.#handovers.get(domain));
      else if (joins && !ready) bindings.introduce(domain);
      driver.tenure.domains.add(domain);
      const change = this.#deliver(domain, dropped).find(({ tenure }) => tenure === driver.tenure);
      // A provider that is READY for other domains is so for this one only when it holds the newest context.
      // One that emits its own events is taken at its word.
      if (joins && driver.pendingChange && provider.emitsLifecycleEvents !== true) driver.join();
      else if (joins && ready) bindings.introduce(domain);
      return { startup: driver.startup, fresh, change };
    });
  }

  /** Resolves once the provider has closed or its patience has run out. */
  clearProvider(domain: string): Promise<unknown> {
    return this.#change(domain, () => {
      const previous = this.#bindings.bind(domain, undefined);
      const dropped = this.#letGo(domain, previous);
      if (previous) this.#bindings.introduce(domain, true);
      this.#deliver(domain, dropped);
      return Promise.all(this.#handovers.get(domain)?.map((handover) => handover.promise()) ?? []);
    });
  }

  replaceProvider(domain: string, provider: AnyProvider): Promise<void> {
    return this.#change(domain, () => {
      const driver = this.#driverOf(provider);
      const earlier = this.#claims.replacementsOf(domain).at(-1)?.decided;
      const replacement: Replacement = new Replacement(domain, driver, (takeOver) =>
        this.#decide(replacement, takeOver),
      );
      this.#claims.replacements.add(replacement);
      if (driver.startable) this.#start(driver, domain, earlier ? [earlier] : this.#handovers.get(domain));
      driver.tenure.domains.add(domain);
      this.#deliver(domain);
      return replacement.run(earlier, this.#bindings.settings.timeout);
    });
  }

  /** Closes every provider. With `unbind`, the domains lose their providers and their own contexts. */
  close(unbind: boolean): Promise<unknown> {
    const bindings = this.#bindings;
    const { bound, contexts, operations, settings } = bindings;
    return this.#change(DEFAULT, () => {
      this.#cancelReplacements(undefined);
      // Providers that are already on their way out get no more than their patience either.
      for (const driver of new Set(operations.pending.values())) {
        driver.hurry(settings.patience);
        this.#touched.push(driver);
      }
      for (const driver of this.#claims.driversOf()) {
        driver.close(settings.patience, true, driver.provider.initialize || unbind ? 'stop' : 'stay');
        this.#touched.push(driver);
      }
      for (const [domain, driver] of bound) this.#queueBehind(domain, driver);
      if (unbind) {
        for (const domain of bound.keys()) bindings.bind(domain, undefined);
        for (const domain of contexts.keys()) if (domain) contexts.delete(domain);
      }
      return Promise.all([...operations.pending.keys()].map(({ result }) => result.promise()));
    });
  }

  /** Sets a domain's own context, or with `undefined` removes it. Returns the calls that deliver it. */
  setContext(domain: string, context: StoredContext | undefined, debounce?: number): Ticket[] {
    const bindings = this.#bindings;
    return this.#change(domain, () => {
      if (context) bindings.contexts.set(domain, context);
      else bindings.contexts.delete(domain);
      const driver = bindings.bound.get(domain);
      // No provider call will announce this. A closed provider that is still usable gets none either.
      const unheard = !driver || (driver.closed && !driver.provider.initialize);
      if (bindings.settings.policy.staticContext && unheard) {
        bindings.emit(domain, CONTEXT_CHANGED, undefined, !driver && domain !== DEFAULT);
      }
      return this.#deliver(domain, [], driver, debounce);
    });
  }

  /** Resolves when no call is waiting or running for the domain, or for any. */
  async whenIdle(domain?: string): Promise<void> {
    const { bound, operations } = this.#bindings;
    const relevant = ({ tenure: { domains } }: Ticket | Driver): boolean =>
      domain === undefined || domains.has(domain) || (!bound.has(domain) && domains.has(DEFAULT));
    for (;;) {
      const calls = [...operations.pending.keys()].filter(relevant).map(({ result }) => result);
      const switches = [...this.#claims.replacements].filter(({ driver }) => relevant(driver));
      if (!calls.length && !switches.length) return;
      this.#bindings.settings.policy.keeper?.attend(true);
      await Promise.all([...calls, ...switches.map(({ decided }) => decided)].map((each) => each.promise()));
    }
  }

  #change<T>(domain: string, book: () => T): T {
    const bindings = this.#bindings;
    const touched: Driver[] = [];
    const outer = this.#touched;
    this.#touched = touched;
    const result = bindings.events.batch(() => {
      const booked = book();
      this.#touched = outer;
      bindings.touch(domain);
      return booked;
    });
    for (const driver of touched) driver.advance();
    for (const driver of touched) {
      for (const other of bindings.domainsOf(driver)) if (other !== domain) bindings.tellGates(other);
    }
    bindings.tellGates(domain);
    bindings.settings.policy.keeper?.attend(true);
    return result;
  }

  #driverOf(provider: AnyProvider): Driver {
    const driver = this.#drivers.get(provider) ?? this.#bindings.createDriver(provider);
    this.#drivers.set(provider, driver);
    return driver;
  }

  #start(driver: Driver, domain: string, after: readonly Latch[] | undefined): void {
    driver.start(this.#claims.newestContext(driver) as StoredContext, domain, after);
    this.#touched.push(driver);
    for (const other of this.#bindings.domainsOf(driver)) {
      driver.tenure.domains.add(other);
      if (other !== domain) this.#bindings.touch(other);
    }
  }

  /** Lets a candidate take over, or lets it go. */
  #decide(replacement: Replacement, takeOver: boolean): void {
    const bindings = this.#bindings;
    const { domain, driver } = replacement;
    this.#change(domain, () => {
      const previous = bindings.bound.get(domain);
      const wasReady = bindings.driver(domain).status === 'READY';
      this.#claims.replacements.delete(replacement);
      if (takeOver && previous !== driver) {
        bindings.bind(domain, driver);
        // Nothing waits for the old provider, so it may take the full timeout to finish its evaluations.
        this.#retire(previous, bindings.settings.timeout, true);
        if (!wasReady) bindings.introduce(domain);
        bindings.emit(domain, CONFIGURATION_CHANGED);
      } else this.#retire(driver, bindings.settings.patience, false);
      this.#deliver(domain, previous ? [previous, driver] : [driver]);
    });
  }

  /** Ends what a domain had before a `setProvider` or `clearProvider`. Returns the providers that have lost it. */
  #letGo(domain: string, previous: Driver | undefined): Driver[] {
    const candidates = this.#cancelReplacements(domain);
    if (!previous) return candidates;
    if (this.#retire(previous, this.#bindings.settings.patience, false)) this.#queueBehind(domain, previous);
    // A provider that stays open for other domains would otherwise remember every one that it has ever had.
    else if (!previous.state.line.size) previous.tenure.domains.delete(domain);
    return [previous, ...candidates];
  }

  #cancelReplacements(domain: string | undefined): Driver[] {
    return this.#claims.replacementsOf(domain).map((replacement) => {
      this.#claims.replacements.delete(replacement);
      replacement.cancel();
      this.#retire(replacement.driver, this.#bindings.settings.patience, false);
      return replacement.driver;
    });
  }

  /** Closes a provider, unless some domain still needs it. Returns whether it does. */
  #retire(driver: Driver | undefined, allowance: number, flush: boolean): boolean {
    if (!driver || this.#claims.isClaimed(driver)) return false;
    driver.close(allowance, flush, 'drain');
    this.#touched.push(driver);
    return true;
  }

  /** Has the domain's next provider wait for this one as well. What this one waits for needs no second mention. */
  #queueBehind(domain: string, { tenure: { handover, after } }: Driver): void {
    const others = this.#handovers.get(domain)?.filter((each) => !each.done && !after.includes(each));
    this.#handovers.set(domain, [...(others ?? []), handover]);
    handover.when(() => {
      if (this.#handovers.get(domain)?.every(({ done }) => done)) this.#handovers.delete(domain);
    });
  }

  /**
   * After a change to one domain, brings each open provider that it concerns the newest context of its domains, if it
   * does not have it or is `forced`. The global context concerns them all.
   *
   * @param dropped The providers that have just lost the domain.
   */
  #deliver(domain: string, dropped: Driver[] = [], forced?: Driver, debounce?: number): Ticket[] {
    const changed = domain === DEFAULT ? undefined : domain;
    const drivers = this.#claims.driversOf(changed);
    const tickets: Ticket[] = [];
    for (const driver of dropped) drivers.add(driver);
    for (const driver of drivers) {
      const context = driver.closed ? undefined : this.#claims.newestContext(driver, changed);
      if (!context || (context === driver.context && driver !== forced)) continue;
      tickets.push(driver.change(context, debounce));
      this.#touched.push(driver);
    }
    return tickets;
  }
}
