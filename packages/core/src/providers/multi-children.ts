import { constructAggregateError, type EvaluationContext, type RegisteredProvider } from '@openfeature/core';
import type { Driver } from '../driver/driver';
import type { Ticket } from '../driver/ticket';
import type { Source } from '../evaluation/source';
import { StoredContext } from '../lifecycle/stored-context';
import type { AnyProvider, Policy } from '../lifecycle/types';
import { onAbort } from '../support/abort';
import { isEqual } from '../support/is-equal';
import { Family } from './family';
import { MultiGates } from './multi-gates';
import { type Emit, MultiStatus } from './multi-status';

/** Runs each of a multi-provider's children on a machine of its own. */
export class MultiChildren {
  readonly family: Family;
  readonly gates: MultiGates;
  readonly #entries: readonly RegisteredProvider<AnyProvider>[];
  /** One for each instance, even if it is listed twice. */
  readonly #drivers = new Map<AnyProvider, Driver>();
  readonly #status: MultiStatus;

  constructor(policy: Policy, entries: readonly RegisteredProvider<AnyProvider>[], emit: Emit) {
    const drivers = (): Driver[] => [...this.#drivers.values()];
    this.family = new Family(policy, 'MultiProvider');
    this.gates = new MultiGates(this.family, drivers, emit);
    this.#entries = entries;
    this.#status = new MultiStatus(drivers, (event, details) => {
      this.gates.told();
      emit(event, details);
    });
    for (const provider of new Set(entries.map((entry) => entry.provider))) {
      const driver: Driver = this.family.createDriver(provider, {
        announce: (event, details) => this.#status.hear(driver, event, details),
        rested: () => this.gates.check([driver]),
      });
      this.#drivers.set(provider, driver);
      // Whoever calls a multi-provider by hand may never call `initialize`.
      driver.attach(new StoredContext());
    }
  }

  driverOf(provider: AnyProvider): Driver {
    return this.#drivers.get(provider) as Driver;
  }

  /** Where an evaluation with this context gets a child's answer. */
  source(provider: AnyProvider, context: EvaluationContext): Source {
    const driver = this.driverOf(provider);
    return driver.source(() => this.gates.gate(driver, context));
  }

  /** Starts the children that are not running. After a failed start, those that did start only get the context. */
  start(context: EvaluationContext | undefined, domain = '', signal?: AbortSignal): Promise<void> {
    const stored = new StoredContext(context);
    const book = (driver: Driver): Ticket | undefined => {
      if (driver.startable) driver.start(stored, domain);
      else if (!isEqual(driver.context.frozen, stored.frozen)) return driver.change(stored);
      return driver.startup;
    };
    return this.#during(() => this.#all(book, signal), stored, signal);
  }

  change(old: EvaluationContext, context: EvaluationContext, signal?: AbortSignal): Promise<void> {
    const stored = new StoredContext(context);
    const book = (driver: Driver): Ticket | undefined => {
      if (!driver.state.session.start) driver.attach(new StoredContext(old));
      return driver.closed ? undefined : driver.change(stored);
    };
    const call = (): Promise<void> => this.#all(book, signal);
    // On the server, a context change alters no status.
    return this.family.settings.policy.staticContext ? this.#during(call, stored, signal) : call();
  }

  close(): Promise<void> {
    this.gates.told();
    return this.#all((driver) => driver.close(this.family.settings.patience, true, 'drain'));
  }

  #during(call: () => Promise<void>, context: StoredContext, signal: AbortSignal | undefined): Promise<void> {
    const ended = (): void => this.gates.ended(context.identify(this.family.settings));
    // At a timeout, handlers hear of the end before the call has settled.
    const stopListening = signal && onAbort(signal, () => signal.reason?.code === 'timeout' && ended());
    const settled = (): void => {
      stopListening?.();
      if (!signal?.aborted) ended();
    };
    const result = this.#status.during(call, signal);
    result.then(settled, settled);
    return result;
  }

  /** Books a call for each child and waits for all, or only until `signal` aborts. */
  async #all(book: (driver: Driver) => Ticket | undefined, signal?: AbortSignal): Promise<void> {
    const drivers = [...this.#drivers.values()];
    const tickets = new Map(drivers.map((driver) => [driver.provider, book(driver)]));
    const failures = this.#entries.map(async ({ name, provider }) => {
      const result = await tickets.get(provider)?.result.promise();
      return result && result.status !== 'completed' ? [{ providerName: name, error: result.error }] : [];
    });
    const errors = await new Promise<Awaited<(typeof failures)[number]>[]>((resolve, reject) => {
      const stopListening = signal && onAbort(signal, () => reject(signal.reason));
      Promise.all(failures).then(resolve).then(stopListening);
      for (const driver of drivers) driver.advance();
    });
    if (!errors.flat().length) return;
    throw Object.assign(constructAggregateError(errors.flat()), this.#status.fatal && { code: 'PROVIDER_FATAL' });
  }
}
