import type { BaseHook, EvaluationContext } from '@openfeature/core';
import type { Source } from '../evaluation/source';
import type { Handler } from '../events/event-hub';
import { eventOf, type ProviderEvent } from '../events/names';
import { Bindings, DEFAULT } from '../lifecycle/bindings';
import { Lifecycle } from '../lifecycle/lifecycle';
import { defaultSettings } from '../lifecycle/settings';
import { identify } from '../lifecycle/stored-context';
import type { AnyProvider, Policy, VerboseOperationEvent } from '../lifecycle/types';
import type { User } from '../machine/state';
import type { Gate } from '../machine/users';
import { check } from '../support/checks';
import type { Cancel } from '../support/timers';
import { OverrideLink } from './override-link';
import { type DomainReport, reportOn } from './report';
import type { Route } from './route';

export interface WatchEvent {
  readonly event: ProviderEvent;
  readonly flagsChanged?: readonly string[];
}

/** The state that an API instance shares with its clients. */
export class Runtime<Api = unknown> extends Bindings {
  /** Only added to or replaced, so that a running evaluation keeps the hooks that it started with. */
  hooks: BaseHook[] = [];
  /** Those of `hooks` that are a tool's. The application neither sees nor clears them. */
  observers: BaseHook[] = [];
  /** The debounce of a `setContext`: see `debounced`. */
  debounce: number | undefined;
  readonly lifecycle: Lifecycle = new Lifecycle(this);
  readonly overrides: OverrideLink = new OverrideLink(this.settings, (keys) => this.flagsChanged(keys));

  constructor(
    readonly api: Api,
    policy: Policy,
    noProvider: AnyProvider,
  ) {
    super(defaultSettings(policy), noProvider);
  }

  /** What the clients of a domain read now. */
  route(domain: string): Route {
    return this.routeFor(domain, this.context(domain).frozen, () => this.viewer(domain), false);
  }

  /**
   * What they would read if `context` were set for the domain at this moment.
   *
   * @param coming Whether it is about to be set. If not, no flags are loading for it.
   */
  preview(domain: string, context: EvaluationContext, coming = true): Route {
    const user = this.identify(context);
    const viewer = user === undefined && domain !== DEFAULT && !this.bound.has(domain) ? this.viewer(DEFAULT) : user;
    // A domain that borrows the default provider never makes it switch.
    return this.routeFor(domain, context, () => viewer, coming && (domain === DEFAULT || this.bound.has(domain)));
  }

  /** Whom a context stands for. It never throws. */
  identify(context: EvaluationContext): User {
    return identify(context, this.settings);
  }

  /** The user for whom a domain's tracking events wait. A provider that holds nobody cannot credit somebody else. */
  trackedUser(domain: string): User {
    const viewer = this.viewer(domain);
    return typeof viewer === 'string' && this.driver(domain).context.user === undefined ? undefined : viewer;
  }

  /** Every domain that has a provider or a context of its own, the default one first. */
  inspect(): DomainReport[] {
    return [...new Set([DEFAULT, ...this.bound.keys(), ...this.contexts.keys()])].map((domain) => {
      const stored = this.context(domain);
      const driver = this.driver(domain);
      const report = reportOn(driver, driver.gate(this.viewer(domain)), stored.frozen);
      return {
        ...report,
        domain: domain || undefined,
        context: stored.frozen,
        identity: stored.identify(this.settings),
      };
    });
  }

  /** Renews every route after a change to how users are told apart, and tells the domains whose gate has moved. */
  reviewGates(): void {
    this.version++;
    for (const domain of new Set([DEFAULT, ...this.bound.keys()])) this.tellGates(domain);
  }

  private routeFor(domain: string, context: EvaluationContext, viewer: () => User, upcoming: boolean): Route {
    const driver = this.driver(domain);
    const { status, tenure, closed, startup } = driver;
    const gate = (): Gate => driver.gate(viewer(), upcoming);
    const starting = !closed && !!startup && (status === 'NOT_READY' || status === 'RECONCILING');
    const source = this.overrides.over(driver.source(gate));
    const { version } = this;
    // Every evaluation with hooks asks for this, and nearly always nothing has happened in between.
    const latest = (): Source => (this.version === version ? source : source.latest());
    // A spread would give each route a hidden class of its own, and every switch would deoptimize evaluation.
    const { provider, problem, outdated, overrides } = source;
    const gated = gate() === 'closed';
    return { provider, problem, outdated, overrides, latest, status, context, starting, gated, lease: tenure };
  }

  /** Renews every route, and raises CONFIGURATION_CHANGED in every domain if there are keys. */
  private flagsChanged(flagsChanged: string[]): void {
    this.version++;
    if (!flagsChanged.length) return;
    this.events.batch(() => {
      for (const domain of new Set([DEFAULT, ...this.bound.keys()])) {
        this.emit(domain, 'PROVIDER_CONFIGURATION_CHANGED', { flagsChanged });
      }
    });
  }

  /** Runs `action` such that each `setContext` in it reaches the provider only at the end of the tick. */
  debounced<T>(action: () => T): T {
    const outer = this.debounce;
    this.debounce = 0;
    try {
      return action();
    } finally {
      this.debounce = outer;
    }
  }

  /** Tells of everything that may change what a domain's clients read: an event, or with none any other change. */
  watch(domain: string, listener: (change?: WatchEvent) => void): Cancel {
    return this.events.add('watch', domain, listener);
  }

  /** As `watch`, for every domain. */
  watchAll(listener: (change?: WatchEvent) => void): Cancel {
    return this.events.add('watch', undefined, listener);
  }

  /** As a verbose `onOperation`, with the user whom each operation is for. It outlives a `shutdown`. */
  watchOperations(listener: (event: VerboseOperationEvent, user: User) => void): Cancel {
    const handler = ({ event, user }: { event: VerboseOperationEvent; user: User }): void => listener(event, user);
    return this.events.add('trace', undefined, handler);
  }

  /** Adds a tool's hook to every evaluation. It outlives `clearHooks` and `shutdown`. */
  watchEvaluations(hook: BaseHook): Cancel {
    this.hooks = [...this.hooks, hook];
    this.observers = [...this.observers, hook];
    return () => {
      this.hooks = this.hooks.filter((each) => each !== hook);
      this.observers = this.observers.filter((each) => each !== hook);
    };
  }

  /** Adds an event handler of a client or, for `undefined`, of the API. It runs at once for a status already reached. */
  addHandler(domain: string | undefined, event: string, handler: Handler, signal?: AbortSignal): void {
    check.function('handler', handler);
    if (signal?.aborted) return;
    this.events.add(event as ProviderEvent, domain, handler, signal);
    for (const each of domain === undefined ? new Set([DEFAULT, ...this.bound.keys()]) : [domain]) {
      if (eventOf(this.driver(each).status) === event) this.events.run(handler, this.details(each));
    }
  }

  removeHandler(domain: string | undefined, event: string, handler: Handler): void {
    this.events.remove(event as ProviderEvent, domain, handler);
  }

  getHandlers<H>(domain: string | undefined, event: string): H[] {
    return this.events.list(event as ProviderEvent, domain).map(({ handler }) => handler as H);
  }
}
