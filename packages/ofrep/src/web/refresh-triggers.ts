import type { Cancel } from '@halyard/core/internal';
import { EventStream, type StreamOwner } from './event-stream';
import type { OfrepWebProviderOptions } from './options';
import { isHidden, onVisibilityChange, onWindowEvent } from './page';
import type { Trigger } from './source';
import type { StreamAddress } from './stream-address';

/** What calls for a refresh from outside: the user's return, the network's return, and the service's streams. */
export class RefreshTriggers {
  /** Absent if streaming is off. */
  readonly #owner: StreamOwner | undefined;
  readonly #listeners: Cancel[] = [];
  readonly #streams = new Map<string, EventStream>();

  constructor(options: OfrepWebProviderOptions, refresh: (trigger?: Trigger) => void) {
    const { refreshOnFocus = true, refreshOnReconnect = true, streaming = true, fetch } = options;
    const returned = (): void => {
      if (!isHidden()) refresh();
    };
    this.#owner = streaming ? { fetch, refetch: refresh, failures: 0 } : undefined;
    if (refreshOnFocus) this.#listeners.push(onVisibilityChange(returned), onWindowEvent('focus', returned));
    if (refreshOnReconnect) this.#listeners.push(onWindowEvent('online', () => refresh({})));
  }

  /** Listens to exactly these streams, and keeps the connections that it has to them. */
  follow(addresses: readonly StreamAddress[]): void {
    if (!this.#owner) return;
    for (const [url, stream] of this.#streams) {
      if (addresses.some((address) => address.url === url)) continue;
      stream.close();
      this.#streams.delete(url);
    }
    for (const address of addresses) {
      if (this.#streams.has(address.url)) continue;
      this.#streams.set(address.url, new EventStream(address, this.#owner));
    }
  }

  close(): void {
    for (const stopListening of this.#listeners) stopListening();
    this.follow([]);
  }
}
