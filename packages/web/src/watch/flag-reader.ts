import {
  type Details,
  type Flag,
  type FlagKind,
  KINDS,
  type Resolution,
  type Route,
  type SnapshotFlag,
  typedKind,
} from '@halyard/core/internal';
import type { FlagValueType } from '@openfeature/core';
import type { Client, FlagEvaluationOptions } from '../client';
import { WebClient } from '../web-client';
import { type DomainFeed, feedOf } from './domain-feed';
import { stateOf } from './link';

const METHODS = {
  boolean: 'getBooleanDetails',
  string: 'getStringDetails',
  number: 'getNumberDetails',
  object: 'getObjectDetails',
} as const;

/** The ways to read one flag through one client. It keeps nothing. */
export class FlagReader {
  readonly feed: DomainFeed;
  readonly kind: FlagKind;

  /** @param type Without one, the flag's default picks the resolver, and its schema applies. */
  constructor(
    private readonly client: Client,
    readonly flag: Flag,
    private readonly options: FlagEvaluationOptions | undefined,
    type?: FlagValueType,
  ) {
    this.feed = feedOf(client);
    this.kind = type ? KINDS[type] : typedKind(flag, true);
  }

  /**
   * Evaluates through the client's public method, which a test may have spied on or replaced.
   *
   * @param route By default the current one.
   */
  evaluate(route?: Route): Details {
    const { client, flag, kind } = this;
    let checked = !flag.schema;
    let receiver = client;
    if (stateOf(client) && (route || flag.schema)) {
      // The public methods take neither a schema nor a route, so both are slipped in behind them.
      const evaluate: WebClient['evaluate'] = (_kind, key, fallback, options, detailed) => {
        checked = true;
        return (client as WebClient).evaluate(kind, key, fallback, options, detailed, route);
      };
      receiver = Object.create(client, { evaluate: { value: evaluate } });
    }
    const method = client[METHODS[kind.type]] as (...args: unknown[]) => Details | undefined;
    const details = method.call(receiver, flag.key, flag.defaultValue, this.options);
    // An automatic mock answers nothing.
    return details && checked ? details : this.check(details);
  }

  /** The details of a snapshot's entry, checked as a live answer is. With no entry, the default as NOT_READY. */
  recall(saved?: SnapshotFlag): Details {
    if (!saved) return this.check(undefined);
    const { key: _key, ...answer } = saved;
    return this.check(answer as Resolution);
  }

  /** Whether an override answers for the flag, so that the provider does not matter. */
  isOverridden(): boolean {
    const { link } = this.feed;
    const { key, defaultValue } = this.flag;
    return !!link.route().overrides?.answer(this.kind, key, defaultValue, link.runtime.settings.logger);
  }

  private check(answer: Resolution | undefined): Details {
    const state = stateOf(this.client) ?? new WebClient(this.feed.link.runtime, undefined, undefined).internals();
    return state.recall(this.kind, this.flag.key, this.flag.defaultValue, answer);
  }
}
