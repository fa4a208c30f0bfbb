import { check } from '@halyard/core/internal';
import type { EvaluationContext } from '@openfeature/core';

/** Request headers, as an object or as name and value pairs. A `Headers` will do. */
export type OfrepHeaders = Record<string, string> | Iterable<readonly [string, string]>;

/** How to talk to an OFREP service. */
export interface ServiceOptions {
  /**
   * Sent with every evaluation request. A function is called for each request, and counts towards its timeout.
   *
   * @example
   * headers: async () => ({ Authorization: `Bearer ${await getToken()}` })
   */
  headers?: OfrepHeaders | ((context: EvaluationContext) => OfrepHeaders | Promise<OfrepHeaders>);
  /** Milliseconds for one request, until the last byte of its reply. Default: 10,000. */
  timeout?: number;
  /** The largest reply that is accepted, in bytes. Default: 10,000,000. */
  maxReplySize?: number;
  /** Used in place of the global `fetch`, for instance to add `credentials: 'include'`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export const SERVICE_OPTIONS = ['baseUrl', 'headers', 'timeout', 'maxReplySize', 'fetch'];

export function checkServiceOptions({ headers, timeout, maxReplySize, fetch }: ServiceOptions): void {
  // The value stays out of the message: it may be a token.
  if (headers === null || !['undefined', 'object', 'function'].includes(typeof headers)) {
    throw new TypeError(`Expected headers to be an object or a function, got a ${typeof headers} value.`);
  }
  check.duration('timeout', timeout, 1);
  checkLimit('maxReplySize', maxReplySize);
  if (fetch !== undefined) check.function('fetch', fetch);
}

/** Passes `undefined`, and a number from 1 to `Infinity`. */
export function checkLimit(name: string, value: unknown): void {
  check(value === undefined || (typeof value === 'number' && value >= 1), name, '1 or more', value);
}
