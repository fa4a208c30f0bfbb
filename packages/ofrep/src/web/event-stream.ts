import { after, type Cancel, noop } from '@halyard/core/internal';
import { createParser } from 'eventsource-parser';
import * as z from 'zod/mini';
import { parseJson } from '../protocol/json';
import { parseRetryAfter, retryDelay } from '../protocol/retry-timing';
import type { ServiceOptions } from '../protocol/service-options';
import { isHidden, onVisibilityChange } from './page';
import type { Trigger } from './source';
import type { StreamAddress } from './stream-address';

/** Events only announce changes. A stream that sends this many bytes without ending one is dropped. */
const MAX_EVENT_SIZE = 1_000_000;
/** A connection that lasted this long was a good one, and the back-off starts anew. */
const STABLE_AFTER = 30_000;

const eventSchema = z.object({
  type: z.literal('refetchEvaluation'),
  etag: z.catch(z.optional(z.string()), undefined),
  lastModified: z.catch(z.optional(z.union([z.number(), z.string()])), undefined),
});

/**
 * One server-sent event stream, kept open until `close` or until the page has been hidden for long. It calls
 * `refetch` when the service says so, and after any time in which it may have missed that.
 */
export class EventStream {
  readonly #address: StreamAddress;
  readonly #refetch: (trigger: Trigger) => void;
  readonly #fetch: ServiceOptions['fetch'];
  readonly #stopWatching: Cancel;
  /** Absent while it sleeps or is closed. */
  #connection?: AbortController | undefined;
  #cancelReconnect: Cancel = noop;
  #cancelSleep: Cancel = noop;
  #failures = 0;
  #lastEventId: string | undefined;
  /** The least wait before a reconnection that the stream has asked for. */
  #retry = 0;

  constructor(address: StreamAddress, refetch: (trigger: Trigger) => void, fetch: ServiceOptions['fetch']) {
    this.#address = address;
    this.#refetch = refetch;
    this.#fetch = fetch;
    this.#stopWatching = onVisibilityChange(() => this.#followVisibility());
    this.#connect(false);
    this.#followVisibility();
  }

  close(): void {
    this.#stopWatching();
    this.#disconnect();
  }

  #followVisibility(): void {
    this.#cancelSleep();
    if (isHidden()) this.#cancelSleep = after(this.#address.inactivityDelay, () => this.#disconnect(), true);
    else if (!this.#connection) {
      this.#connect(false);
      this.#refetch({ unconditional: true });
    }
  }

  #disconnect(): void {
    this.#cancelSleep();
    this.#cancelReconnect();
    this.#connection?.abort();
    this.#connection = undefined;
  }

  async #connect(catchUp: boolean): Promise<void> {
    const connection = new AbortController();
    const startedAt = Date.now();
    this.#connection = connection;
    const retryAt = await this.#listen(connection.signal, catchUp).catch(noop);
    connection.abort();
    if (this.#connection !== connection) return;
    this.#failures = Date.now() - startedAt < STABLE_AFTER ? this.#failures + 1 : 1;
    const delay = Math.max(retryDelay(this.#failures), this.#retry, (retryAt ?? 0) - Date.now());
    this.#cancelReconnect = after(delay, () => this.#connect(true), true);
  }

  /** Ends with the connection. Gives the time of a `Retry-After`, if there was one. */
  async #listen(signal: AbortSignal, catchUp: boolean): Promise<number | undefined> {
    const send = this.#fetch ?? fetch;
    // The provider's headers are for its own service. A stream may be anywhere, and its URL is its credential.
    const headers: Record<string, string> = { accept: 'text/event-stream' };
    if (this.#lastEventId) headers['last-event-id'] = this.#lastEventId;
    // Sent once only, since a cross-origin service may not allow the header.
    this.#lastEventId = undefined;
    const response = await send(this.#address.url, { headers, signal });
    if (signal.aborted) return undefined;
    // The URL's token may have expired. A whole reply names the current one.
    if (response.status === 401 || response.status === 403) this.#refetch({ unconditional: true });
    if (!response.ok || !response.body || !response.headers.get('content-type')?.includes('text/event-stream')) {
      return parseRetryAfter(response.headers.get('retry-after'));
    }
    if (catchUp) this.#refetch({});
    let pending = 0;
    const parser = createParser({
      onEvent: ({ id, data }) => {
        pending = 0;
        this.#lastEventId = id ?? this.#lastEventId;
        const { data: event } = eventSchema.safeParse(parseJson(data));
        if (event) this.#refetch({ query: { flagConfigEtag: event.etag, flagConfigLastModified: event.lastModified } });
      },
      onRetry: (delay) => {
        this.#retry = delay;
      },
    });
    const reader = response.body.getReader();
    const decoder = new TextDecoder();
    while (pending <= MAX_EVENT_SIZE) {
      const { done, value } = await reader.read();
      if (done || signal.aborted) break;
      pending += value.byteLength;
      parser.feed(decoder.decode(value, { stream: true }));
    }
    return undefined;
  }
}
