import type { Cancel } from '@halyard/core/internal';
import { canStream } from '../../protocol/json';
import { noop } from '../../protocol/noop';
import { parseRetryAfter, retryDelay } from '../../protocol/retry-timing';
import { inBackground } from '../host';
import type { Trigger } from '../source';
import { readEvents } from './read-events';

/** A connection that sends nothing for this long is taken for dead. */
export const SILENCE_LIMIT = 300_000;
/** A connection that lasted this long was a good one, and the back-off starts anew. */
const STABLE_AFTER = 30_000;

export interface StreamOwner {
  /** Makes the request. */
  connect(headers: Record<string, string>, signal: AbortSignal): Promise<Response>;
  /** Asked when the first connection opens: whether a change may have gone unheard before. */
  missedAny(): boolean;
  refetch(trigger: Trigger): void;
  /** A connection did not open. The reason holds no URL. */
  failed(reason: string): void;
  /** Connections that failed in a row. It is shared, since a service may name a new URL with every reply. */
  readonly failures: { count: number };
}

interface Connection {
  readonly controller: AbortController;
  openedAt?: number;
  response?: Response;
}

/**
 * One server-sent event stream, kept open until `close`. It calls `refetch` when the service says so, and after any
 * time in which it may have missed that.
 */
export class EventStream {
  readonly #owner: StreamOwner;
  #connection: Connection | undefined;
  /** The watch for silence, or between connections the wait for the next. */
  #cancelTimer: Cancel = noop;
  #lastEventId: string | undefined;
  /** The least wait before a reconnection that the stream has asked for. */
  #retry = 0;

  constructor(owner: StreamOwner) {
    this.#owner = owner;
    this.#connect(owner.missedAny);
  }

  close(): void {
    const connection = this.#connection;
    this.#connection = undefined;
    this.#cancelTimer();
    connection?.controller.abort();
  }

  async #connect(missedAny: () => boolean): Promise<void> {
    const connection: Connection = { controller: new AbortController() };
    const { signal } = connection.controller;
    const alive = (): void => this.#schedule(SILENCE_LIMIT, () => this.#ended(connection));
    this.#connection = connection;
    alive();
    const headers: Record<string, string> = { accept: 'text/event-stream' };
    if (this.#lastEventId) headers['last-event-id'] = this.#lastEventId;
    // Sent once only, since a cross-origin service may not allow the header.
    this.#lastEventId = undefined;
    const response = await this.#owner.connect(headers, signal).catch(() => undefined);
    if (signal.aborted) return;
    if (response) connection.response = response;
    if (response?.ok && isEventStream(response) && canStream(response.body)) {
      connection.openedAt = Date.now();
      if (missedAny()) this.#owner.refetch({});
      await readEvents(response.body, signal, {
        alive,
        event: (id, trigger) => {
          this.#lastEventId = id ?? this.#lastEventId;
          if (trigger) this.#owner.refetch(trigger);
        },
        retry: (delay) => {
          this.#retry = Math.min(delay, SILENCE_LIMIT);
        },
      }).catch(noop);
    }
    this.#ended(connection);
  }

  #ended(connection: Connection): void {
    if (this.#connection !== connection) return;
    this.close();
    const { openedAt, response } = connection;
    const { failures } = this.#owner;
    const opened = openedAt !== undefined;
    failures.count = opened && Date.now() - openedAt >= STABLE_AFTER ? 1 : failures.count + 1;
    const retryAt = parseRetryAfter(response?.headers.get('retry-after') ?? null) ?? 0;
    this.#schedule(Math.max(retryDelay(failures.count), this.#retry, retryAt - Date.now()), () => {
      this.#connect(() => true);
      // The URL may have expired, and a whole reply names the current one. It also keeps the flags fresh meanwhile.
      if (!opened) this.#owner.refetch({ unconditional: true });
    });
    if (!opened) this.#owner.failed(reasonOf(response));
  }

  #schedule(delay: number, callback: () => void): void {
    this.#cancelTimer();
    this.#cancelTimer = inBackground(delay, callback);
  }
}

function isEventStream({ headers }: Response): boolean {
  return /text\/event-stream/i.test(headers.get('content-type') ?? '');
}

/** The platform's own messages may quote the URL, and with it a token. */
function reasonOf(response: Response | undefined): string {
  if (!response) return 'no answer came, or CORS does not allow it';
  if (response.type === 'opaqueredirect') return 'it answered with a redirect';
  if (!response.ok) return `it answered ${response.status}`;
  return isEventStream(response) ? 'this fetch cannot read streams' : 'its content type is not text/event-stream';
}
