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

/** What the streams of one context share. */
export interface StreamOwner {
  readonly fetch: ServiceOptions['fetch'];
  refetch(trigger: Trigger): void;
  /** Connections that failed in a row. It is shared, since a service may name a new URL with every reply. */
  failures: number;
}

/**
 * One server-sent event stream, kept open until `close` or until the page has been hidden for long. It calls
 * `refetch` when the service says so, and after any time in which it may have missed that.
 */
export class EventStream {
  readonly #address: StreamAddress;
  readonly #owner: StreamOwner;
  readonly #stopWatching: Cancel;
  /** Absent while it sleeps or is closed. */
  #connection?: AbortController | undefined;
  #cancelReconnect: Cancel = noop;
  #cancelSleep: Cancel = noop;
  #lastEventId: string | undefined;
  /** The least wait before a reconnection that the stream has asked for. */
  #retry = 0;

  constructor(address: StreamAddress, owner: StreamOwner) {
    this.#address = address;
    this.#owner = owner;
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
      this.#owner.refetch({ unconditional: true });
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
    const response = await this.#listen(connection.signal, catchUp).catch(noop);
    connection.abort();
    if (this.#connection !== connection) return;
    const owner = this.#owner;
    owner.failures = Date.now() - startedAt < STABLE_AFTER || !response?.ok ? owner.failures + 1 : 1;
    const retryAt = parseRetryAfter(response?.headers.get('retry-after') ?? null) ?? 0;
    const reconnect = (): void => {
      this.#connect(true);
      // The URL's token may have expired. A whole reply names the current one.
      if (response?.status === 401 || response?.status === 403) owner.refetch({ unconditional: true });
    };
    this.#cancelReconnect = after(
      Math.max(retryDelay(owner.failures), this.#retry, retryAt - Date.now()),
      reconnect,
      true,
    );
  }

  /** Ends with the connection. */
  async #listen(signal: AbortSignal, catchUp: boolean): Promise<Response> {
    const send = this.#owner.fetch ?? fetch;
    // The provider's headers are for its own service. A stream may be anywhere, and its URL is its credential.
    const headers: Record<string, string> = { accept: 'text/event-stream' };
    if (this.#lastEventId) headers['last-event-id'] = this.#lastEventId;
    // Sent once only, since a cross-origin service may not allow the header.
    this.#lastEventId = undefined;
    const response = await send(this.#address.url, { headers, signal });
    const isStream = response.ok && response.headers.get('content-type')?.includes('text/event-stream');
    if (signal.aborted || !isStream || !response.body) return response;
    if (catchUp) this.#owner.refetch({});
    let pending = 0;
    const parser = createParser({
      onEvent: ({ id, data }) => {
        pending = 0;
        this.#lastEventId = id ?? this.#lastEventId;
        const { data: event } = eventSchema.safeParse(parseJson(data));
        if (event)
          this.#owner.refetch({ query: { flagConfigEtag: event.etag, flagConfigLastModified: event.lastModified } });
      },
      onRetry: (delay) => {
        this.#retry = delay;
      },
    });
    const reader = response.body.getReader();
    const decoder = new TextDecoder();
    while (pending <= MAX_EVENT_SIZE) {
      const { done, value } = await reader.read().catch(() => ({ done: true as const, value: undefined }));
      if (done || signal.aborted) break;
      pending += value.byteLength;
      parser.feed(decoder.decode(value, { stream: true }));
    }
    return response;
  }
}
