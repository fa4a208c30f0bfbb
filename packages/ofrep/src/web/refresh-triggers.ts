import { type Cancel, lineOf } from '@halyard/core/internal';
import { noop } from '../protocol/noop';
import { retryDelay } from '../protocol/retry-timing';
import { inBackground, inThisZone, isHidden, onDocumentEvent, onWindowEvent } from './host';
import type { Loader, Subject } from './loader';
import type { OfrepWebProviderOptions } from './options';
import type { Trigger } from './source';
import type { StreamAddress } from './stream-address';
import type { Streams } from './streaming/streams';

/** What calls for a refresh from outside: the user's return, the network's return, and the service's streams. */
export class RefreshTriggers {
  readonly #listeners: Cancel[] = [];
  #addresses: readonly StreamAddress[] = [];
  /** Their code is loaded when a service first names one. */
  #streams: Streams | undefined;
  #loading = false;
  #loadFailures = 0;
  #cancelRetry: Cancel = noop;

  constructor(
    private readonly subject: Subject,
    private readonly loader: Loader,
    private readonly options: OfrepWebProviderOptions,
    private readonly refresh: (trigger?: Trigger) => void,
  ) {
    const { refreshOnFocus = true, refreshOnReconnect = true } = options;
    const returned = (): void => {
      if (!isHidden()) refresh();
    };
    if (refreshOnFocus) {
      this.#listeners.push(onDocumentEvent('visibilitychange', returned), onWindowEvent('focus', returned));
    }
    if (refreshOnReconnect) this.#listeners.push(onWindowEvent('online', () => refresh({})));
  }

  /** Listens to exactly these streams, and keeps the connections that it has to them. */
  follow(addresses: readonly StreamAddress[]): void {
    if (this.options.streaming === false) return;
    this.#addresses = addresses;
    this.#cancelRetry();
    if (this.#streams) this.#streams.follow(addresses);
    else if (!addresses.length || this.#loading) return;
    else if (this.loader.source.canStream) this.#load();
    else {
      const message =
        'This fetch cannot read event streams. Set pollInterval, and streaming: false, to keep flags fresh.';
      this.loader.sdk.warnOnce('stream', message);
    }
  }

  close(): void {
    for (const stopListening of this.#listeners) stopListening();
    this.follow([]);
  }

  async #load(): Promise<void> {
    const { subject, options } = this;
    const refresh = inThisZone(this.refresh);
    const { source, sdk } = this.loader;
    const namedAt = Date.now();
    this.#loading = true;
    try {
      const { Streams } = await import('./streaming/streams');
      this.#streams = new Streams({
        subject,
        id: this.loader.idOf(subject.hash),
        source,
        sdk,
        options,
        namedAt,
        refetch: refresh,
      });
      this.#streams.follow(this.#addresses);
    } catch (error) {
      sdk.warnOnce(
        'stream',
        `The code for event streams did not load, so flags are polled until it does: ${lineOf(error)}`,
      );
      // The reply names the streams again, which is the next try.
      if (this.#addresses.length) this.#cancelRetry = inBackground(retryDelay(++this.#loadFailures), () => refresh({}));
    }
    this.#loading = false;
  }
}
