import { OperationError } from '@halyard/core';
import { after, hashContext } from '@halyard/core/internal';
import type { EvaluationContext } from '@openfeature/core';
import { type Reply, Service } from '../protocol/service';
import { toServiceError } from '../protocol/service-error';
import type { ServiceOptions } from '../protocol/service-options';
import { type Attempt, concernsCredentials } from './blame';
import { Breaker } from './breaker';
import { now } from './clock';

/** A timeout that is this many milliseconds late shows that the process stood still, and says nothing of the service. */
const STALL = 100;

/** What to ask the service, and how to read its reply. */
export interface Query<T> extends Attempt {
  /** The same for queries that one reply answers. */
  readonly id: string;
  readonly context: EvaluationContext;
  readonly suffix: string;
  read(reply: Reply): T;
}

interface Flight<T> {
  readonly result: Promise<T>;
  readonly startedAt: number;
  /** Whether it has failed for the sake of its own caller's headers. */
  personal: boolean;
}

/** Sends the server provider's requests: each within the timeout, shared where that is safe, and behind the breaker. */
export class Requester<T> {
  readonly #service: Service;
  readonly #timeout: number;
  readonly #headersVary: boolean;
  readonly #breaker = new Breaker();
  readonly #flights = new Map<string, Flight<T>>();

  constructor(baseUrl: string, options: ServiceOptions) {
    this.#service = new Service(baseUrl, options);
    this.#timeout = options.timeout ?? 10_000;
    this.#headersVary = typeof options.headers === 'function';
  }

  /** Shares the request in flight with the same id, or sends one. */
  async ask(query: Query<T>): Promise<T> {
    const askedAt = now();
    const shared = this.#flights.get(query.id);
    // One that is overdue was frozen with the process, and its timer is about to fire.
    if (!shared || askedAt - shared.startedAt >= this.#timeout) return this.#share(query);
    try {
      return await shared.result;
    } catch (error) {
      const left = this.#timeout - (now() - askedAt);
      if (!shared.personal || left <= 0) throw error;
      return this.#send(query, left).result;
    }
  }

  #share(query: Query<T>): Promise<T> {
    const flight = this.#send(query, this.#timeout);
    const close = (): void => {
      if (this.#flights.get(query.id) === flight) this.#flights.delete(query.id);
    };
    this.#flights.set(query.id, flight);
    (endsIoWithItsRequest() ? Promise.resolve() : flight.result).then(close, close);
    return flight.result;
  }

  #send({ flagKey, contextHash, context, suffix, read }: Query<T>, timeout: number): Flight<T> {
    const attempt: Attempt = { flagKey, contextHash };
    const controller = new AbortController();
    const startedAt = now();
    let sent = false;
    this.#breaker.check(attempt);

    const beforeSend = (headers: HeadersInit): void => {
      if (this.#headersVary) attempt.credentials = hashContext(Symbol.iterator in headers ? [...headers] : headers);
      this.#breaker.admit(attempt);
      sent = true;
    };
    // The application's `headers` or `fetch` may ignore the signal.
    const reply = new Promise<Reply>((resolve, reject) => {
      const stopTimer = after(timeout, () => {
        const error = new OperationError('timeout', `The flag request timed out after ${this.#timeout} ms.`);
        reject(error);
        controller.abort(error);
      });
      this.#service
        .post({ context, suffix, signal: controller.signal, beforeSend, ownRateLimit: this.#headersVary })
        .then(resolve, reject)
        .then(stopTimer);
    });
    const result = reply.then(read).then(
      (answer) => {
        this.#breaker.succeeded(attempt);
        return answer;
      },
      (cause: unknown) => {
        const error = toServiceError(cause);
        const stalled = now() - startedAt > timeout + STALL;
        flight.personal = this.#headersVary && (!sent || concernsCredentials(attempt, error));
        // A second try that was given less than the full time may well run out of it.
        const hurried = controller.signal.aborted && timeout < this.#timeout;
        if (sent && !stalled && !hurried) this.#breaker.failed(attempt, error);
        throw error;
      },
    );
    const flight: Flight<T> = { result, startedAt, personal: false };
    return flight;
  }
}

/**
 * On workerd, a request's I/O and timers are dropped when that request ends, and whoever else waits for them waits for
 * ever. So there only the calls of one tick share a request: no other request can run in between.
 */
function endsIoWithItsRequest(): boolean {
  const host = globalThis as { navigator?: { userAgent?: string } };
  return host.navigator?.userAgent === 'Cloudflare-Workers' || 'WebSocketPair' in host || 'EdgeRuntime' in host;
}
