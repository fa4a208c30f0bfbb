import { LruCache } from '../protocol/lru-cache';
import { retryDelay } from '../protocol/retry-timing';
import type { ServiceError } from '../protocol/service-error';
import { type Attempt, type Charge, chargesFor, SERVICE, scopesOf } from './blame';
import { now } from './clock';

/** So many failures in a row start the back-off. A single one says little, and must not cost other requests their flags. */
const THRESHOLD = 3;

interface Trouble {
  failures: number;
  /** What the counted failures had in particular. */
  readonly traits: Set<string>;
  /** How many pauses there have been. */
  pauses: number;
  pausedUntil: number;
  /** Whether the service has asked for the pause. */
  requested?: boolean;
  error: ServiceError;
}

/** Backs off from whatever keeps failing, be it the service, a flag or a caller: each pause lets one request through. */
export class Breaker {
  readonly #troubles = new LruCache<Trouble>(4000, Number.POSITIVE_INFINITY, now);

  /** Throws the last error during a pause. */
  check(attempt: Attempt): void {
    for (const { pausedUntil, error } of this.#troublesOf(attempt)) if (now() < pausedUntil) throw error;
  }

  /** As `check`, for a request that is about to be sent. After a pause it is the one that tries. */
  admit(attempt: Attempt): void {
    this.check(attempt);
    for (const trouble of this.#troublesOf(attempt)) if (trouble.pauses) pause(trouble);
  }

  succeeded(attempt: Attempt): void {
    // What an outage laid to flags and contexts was not their fault.
    if (this.#troubles.get(SERVICE)?.pauses) this.#troubles.clear();
    for (const scope of scopesOf(attempt)) {
      // A request that was under way says nothing against a Retry-After.
      const trouble = this.#troubles.get(scope);
      if (!trouble?.requested || now() >= trouble.pausedUntil) this.#troubles.delete(scope);
    }
  }

  failed(attempt: Attempt, error: ServiceError): void {
    const charges = chargesFor(attempt, error);
    // Any other reply shows that the service is there.
    if (error.status && !charges.some(({ scope }) => scope === SERVICE)) this.#troubles.delete(SERVICE);
    for (const charge of charges) this.#count(charge, error);
  }

  #count({ scope, traits, until }: Charge, error: ServiceError): void {
    const trouble = this.#troubles.get(scope) ?? { failures: 0, traits: new Set(), pauses: 0, pausedUntil: 0, error };
    this.#troubles.set(scope, trouble);
    trouble.error = error;
    if (until) Object.assign(trouble, { requested: true, pausedUntil: Math.max(until, trouble.pausedUntil) });
    if (until || trouble.pauses || traits.some((trait) => trouble.traits.has(trait))) return;
    for (const trait of traits) trouble.traits.add(trait);
    if (++trouble.failures === THRESHOLD) pause(trouble);
  }

  #troublesOf(attempt: Attempt): Trouble[] {
    return scopesOf(attempt).flatMap((scope) => this.#troubles.get(scope) ?? []);
  }
}

function pause(trouble: Trouble): void {
  trouble.pausedUntil = now() + retryDelay(++trouble.pauses);
}
