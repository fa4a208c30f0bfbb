import { LruCache } from '../protocol/lru-cache';
import { retryDelay } from '../protocol/retry-timing';
import type { ServiceError } from '../protocol/service-error';

/** So many failures in a row start the back-off. A single one says little, and must not cost other requests their flags. */
const THRESHOLD = 3;

/** The scope of failures that are not one flag's. No flag has this key. */
const SERVICE = '';

interface Trouble {
  failures: number;
  /** How many pauses there have been. */
  pauses: number;
  pausedUntil: number;
  error: ServiceError;
}

/** Backs off from a failing service, or from one flag that it fails on: each pause lets one request through. */
export class Breaker {
  readonly #troubles = new LruCache<Trouble>(1000, Number.POSITIVE_INFINITY);

  /** Throws the last error during a pause. */
  admit(flagKey: string): void {
    const troubles = [flagKey, SERVICE].flatMap((scope) => this.#troubles.get(scope) ?? []);
    for (const { pausedUntil, error } of troubles) if (Date.now() < pausedUntil) throw error;
    for (const trouble of troubles) if (trouble.pauses) pause(trouble);
  }

  succeeded(flagKey: string): void {
    this.#troubles.delete(SERVICE);
    this.#troubles.delete(flagKey);
  }

  failed(flagKey: string, error: ServiceError): void {
    const { status = 0, denied, retryAt } = error;
    // A Retry-After makes its own pause, and a refused context is only one user's.
    if (retryAt || (error.permanent && !denied)) return;
    // A 403 may be about one flag, and so may any reply that the service itself got wrong.
    const scope = status === 200 || status === 403 || status === 500 ? flagKey : SERVICE;
    if (scope !== SERVICE) this.#troubles.delete(SERVICE);
    const trouble = this.#troubles.get(scope) ?? { failures: 0, pauses: 0, pausedUntil: 0, error };
    trouble.error = error;
    if (++trouble.failures === THRESHOLD) pause(trouble);
    this.#troubles.set(scope, trouble);
  }
}

function pause(trouble: Trouble): void {
  trouble.pausedUntil = Date.now() + retryDelay(++trouble.pauses);
}
