import { type BaseHook, DefaultLogger } from '@openfeature/core';
import type { Handler } from '../events/event-hub';
import { eventOf } from '../events/names';
import { Bindings, DEFAULT } from '../lifecycle/bindings';
import { Lifecycle } from '../lifecycle/lifecycle';
import type { AnyProvider, ProviderEvent, Settings } from '../lifecycle/types';
import { check } from '../support/checks';
import type { Cancel } from '../support/timers';
import { OverrideLink } from './override-link';
import type { Route } from './route';

export interface WatchEvent {
  readonly event: ProviderEvent;
  readonly flagsChanged?: readonly string[];
}

/** The state that an API instance shares with its clients. */
export class Runtime<Api = unknown> extends Bindings {
  /** Replaced, never changed, so that a running evaluation keeps the hooks that it started with. */
  hooks: BaseHook[] = [];
  /** The debounce of a `setContext`: see `debounced`. */
  debounce: number | undefined;
  readonly lifecycle: Lifecycle = new Lifecycle(this);
  readonly overrides: OverrideLink = new OverrideLink(this.settings, (keys) => this.flagsChanged(keys));

  constructor(
    readonly api: Api,
    web: boolean,
    noProvider: AnyProvider,
  ) {
    super(defaultSettings(web), noProvider);
  }

  /** What the clients of a domain read now. */
  route(domain: string): Route {
    const session = this.session(domain);
    const { status, lease, retirement } = session;
    const source = this.overrides.over(session.source);
    const unstarted = status.value === 'NOT_READY' && session !== this.vacant && !retirement;
    const starting = unstarted || (status.value === 'RECONCILING' && !status.announced);
    return { ...source, status: status.value, context: this.context(domain).frozen, starting, gated: false, lease };
  }

  /** Renews every route, and raises CONFIGURATION_CHANGED in every domain if there are keys. */
  private flagsChanged(flagsChanged: string[]): void {
    this.version++;
    if (!flagsChanged.length) return;
    this.events.batch(() => {
      for (const domain of new Set([DEFAULT, ...this.sessions.keys()])) {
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

  /** Adds an event handler of a client or, for `undefined`, of the API. It runs at once for a status already reached. */
  addHandler(domain: string | undefined, event: string, handler: Handler, signal?: AbortSignal): void {
    check.function('handler', handler);
    if (signal?.aborted) return;
    this.events.add(event as ProviderEvent, domain, handler, signal);
    for (const each of domain === undefined ? new Set([DEFAULT, ...this.sessions.keys()]) : [domain]) {
      if (eventOf(this.session(each).status.value) === event) this.events.run(handler, this.details(each));
    }
  }

  removeHandler(domain: string | undefined, event: string, handler: Handler): void {
    this.events
      .list(event as ProviderEvent, domain)
      .findLast((each) => each.handler === handler)
      ?.cancel?.();
  }

  getHandlers<H>(domain: string | undefined, event: string): H[] {
    return this.events.list(event as ProviderEvent, domain).map(({ handler }) => handler as H);
  }
}

export function defaultSettings(web: boolean): Settings {
  return {
    web,
    timeout: web ? 15_000 : 60_000,
    patience: 1000,
    evaluationTimeout: Infinity,
    retry: undefined,
    contextSchema: undefined,
    overrides: undefined,
    logger: new DefaultLogger(),
  };
}
