import type { Cancel } from '@halyard/core/internal';
import { noop } from '../../protocol/noop';
import { retryDelay } from '../../protocol/retry-timing';
import { headersFor, send } from '../../protocol/service';
import { inBackground, isHidden, onDocumentEvent, onWindowEvent } from '../host';
import type { Subject } from '../loader';
import type { OfrepWebProviderOptions } from '../options';
import type { SdkLink } from '../sdk-link';
import type { Source, Trigger } from '../source';
import type { StreamAddress } from '../stream-address';
import { EventStream } from './event-stream';
import { shareAmongTabs } from './tabs';

/** If the first stream opens later than this after the reply that named it, the flags are refetched. */
const SLOW_OPENING = 1000;
/** So many changes of address in quick succession are followed at once. */
const FREE_MOVES = 3;
/** A change of address after this long is not in quick succession. */
const SETTLED_AFTER = 120_000;

interface Setting {
  readonly subject: Subject;
  /** Stands for the service, the `cacheKey`, the domain and the context. */
  readonly id: string;
  readonly source: Source;
  readonly sdk: SdkLink;
  readonly options: OfrepWebProviderOptions;
  /** When a reply first named a stream. */
  readonly namedAt: number;
  refetch(trigger: Trigger): void;
}

/** What this tab does for the tabs that hold its context. */
interface Lead {
  readonly tell: (trigger: Trigger) => void;
  /** What stops each stream, by its URL. */
  readonly streams: Map<string, Cancel>;
}

/**
 * The event streams of one context, heard until the page has been hidden for long.
 *
 * Tabs share them in two steps. Those with one context need only one tab's streams, though the service may give each
 * tab a URL of its own. And those with different contexts need only one connection to the same URL.
 */
export class Streams {
  readonly #setting: Setting;
  readonly #failures = { count: 0 };
  #addresses: readonly StreamAddress[] = [];
  #listeners: Cancel[] = [];
  /** Absent while it sleeps. */
  #leave: Cancel | undefined;
  #lead: Lead | undefined;
  #cancelSleep: Cancel = noop;
  #cancelMove: Cancel | undefined;
  #moves = 0;
  #movedAt = 0;
  #everOpened = false;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  /** Listens to exactly these streams. With none, it holds no connection, listener or timer. */
  follow(addresses: readonly StreamAddress[]): void {
    const before = this.#addresses;
    this.#addresses = addresses;
    if (!addresses.length) this.#stop();
    else if (!before.length) this.#start();
    else if (urlsOf(addresses) !== urlsOf(before)) this.#move();
  }

  #start(): void {
    const followVisibility = (): void => this.#followVisibility();
    const sleep = (): void => this.#sleep();
    this.#listeners = [
      onDocumentEvent('visibilitychange', followVisibility),
      onWindowEvent('pageshow', followVisibility),
      // A page that no longer runs must not keep the other tabs' stream.
      onDocumentEvent('freeze', sleep),
      onWindowEvent('pagehide', sleep),
    ];
    this.#join();
    this.#followVisibility();
    // Another tab's stream may have told of a change while this code was loading.
    if (this.#isLate && !this.#lead) this.#setting.refetch({});
  }

  #stop(): void {
    for (const stopListening of this.#listeners.splice(0)) stopListening();
    this.#sleep();
  }

  #followVisibility(): void {
    this.#cancelSleep();
    if (isHidden()) {
      const delay = Math.max(...this.#addresses.map(({ inactivityDelay }) => inactivityDelay));
      this.#cancelSleep = inBackground(delay, () => this.#sleep());
    } else if (!this.#leave) {
      this.#join();
      this.#setting.refetch({ unconditional: true });
    }
  }

  #sleep(): void {
    this.#cancelSleep();
    this.#leave?.();
    this.#leave = undefined;
  }

  #join(): void {
    const { source, id, refetch } = this.#setting;
    // A `load` has no address of its own to tell it from another.
    const paths = source.origin ? [] : this.#addresses.map(({ url }) => url.replace(/\?.*/, ''));
    const topic = ['context', id, paths];
    this.#leave = shareAmongTabs(topic, (tell, tookOver) => this.#takeLead(tell, tookOver), refetch);
  }

  #takeLead(tell: Lead['tell'], tookOver: boolean): Cancel {
    const lead: Lead = { tell, streams: new Map() };
    this.#lead = lead;
    this.#connect(tookOver);
    return () => {
      this.#cancelMove?.();
      this.#lead = this.#cancelMove = undefined;
      for (const stop of lead.streams.values()) stop();
    };
  }

  /** A service that names a new URL in each reply, and greets each connection with an event, must not cause a storm. */
  #move(): void {
    if (!this.#lead || this.#cancelMove) return;
    this.#moves = Date.now() - this.#movedAt < SETTLED_AFTER ? this.#moves + 1 : 1;
    this.#movedAt = Date.now();
    if (this.#moves <= FREE_MOVES) this.#connect(false);
    else {
      this.#cancelMove = inBackground(retryDelay(this.#moves - FREE_MOVES), () => {
        this.#cancelMove = undefined;
        this.#connect(false);
      });
    }
  }

  /** Opens the streams that are named, and closes the others. */
  #connect(tookOver: boolean): void {
    const { streams, tell } = this.#lead as Lead;
    for (const [url, stop] of streams) {
      if (this.#addresses.some((address) => address.url === url)) continue;
      stop();
      streams.delete(url);
    }
    for (const address of this.#addresses) {
      if (streams.has(address.url)) continue;
      const topic = ['url', address.url, this.#credentialsFor(address)];
      const listen = (tellAll: Lead['tell'], tookOverUrl: boolean): Cancel =>
        this.#open(address, tellAll, tookOver || tookOverUrl);
      streams.set(address.url, shareAmongTabs(topic, listen, tell));
    }
  }

  #open({ url, origin }: StreamAddress, refetch: Lead['tell'], tookOver: boolean): Cancel {
    const { source, sdk, options, subject } = this.#setting;
    const stream = new EventStream({
      refetch,
      failures: this.#failures,
      connect: async (ours, signal) => {
        // The application's headers are for its own service. A stream elsewhere has its URL as its credential.
        if (origin !== source.origin || !options.headers) return send(options, url, { headers: ours, signal });
        const headers = await headersFor(options, subject.context, ours);
        return send(options, url, { headers, signal, redirect: 'manual' });
      },
      missedAny: () => {
        const late = this.#isLate;
        this.#everOpened = true;
        return tookOver || late;
      },
      failed: (reason) =>
        sdk.warnOnce(
          'stream',
          `The event stream at ${origin} did not open: ${reason}. Flags are polled until it does.`,
        ),
    });
    return () => stream.close();
  }

  get #isLate(): boolean {
    return !this.#everOpened && Date.now() - this.#setting.namedAt > SLOW_OPENING;
  }

  /** With other credentials, the same URL may be another user's stream. */
  #credentialsFor({ origin, credentials }: StreamAddress): unknown {
    if (origin !== this.#setting.source.origin) return undefined;
    const pairs = Symbol.iterator in credentials ? [...credentials] : Object.entries(credentials);
    return pairs.filter(([name]) => name !== 'if-none-match');
  }
}

function urlsOf(addresses: readonly StreamAddress[]): string {
  return addresses.map(({ url }) => url).join(' ');
}
