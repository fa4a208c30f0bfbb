import { type BaseHook, DefaultLogger } from '@openfeature/core';
import type { Handler } from '../events/event-hub';
import { eventOf } from '../events/names';
import { Bindings, DEFAULT } from '../lifecycle/bindings';
import type { AnyProvider, ProviderEvent, Settings } from '../lifecycle/types';
import { check } from '../support/checks';

/** The state that an API instance shares with its clients. */
export class Runtime<Api = unknown> extends Bindings {
  /** Replaced, never changed, so that a running evaluation keeps the hooks that it started with. */
  hooks: BaseHook[] = [];

  constructor(
    readonly api: Api,
    web: boolean,
    noProvider: AnyProvider,
  ) {
    super(defaultSettings(web), noProvider);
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
    retry: undefined,
    contextSchema: undefined,
    logger: new DefaultLogger(),
  };
}
