import { backoff } from '@halyard/core';

const DAY = 86_400_000;

const policy = /* @__PURE__ */ backoff({ retries: Number.POSITIVE_INFINITY, delay: 1000, maxDelay: 60_000 });

/** How long to wait after so many failures in a row: up to a second at first, and doubling up to a minute. */
export function retryDelay(failures: number): number {
  return policy(failures, undefined) as number;
}

/** The time that a `Retry-After` header names, as seconds, an HTTP date or an ISO date-time. At most a day away. */
export function parseRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined;
  const now = Date.now();
  // The oldest form of HTTP date ends with the year and names no zone.
  const date = /:\d\d \d{4}$/.test(header) ? `${header} GMT` : header;
  const time = Number.isNaN(Number(header)) ? Date.parse(date) : now + Number(header) * 1000;
  return time > now ? Math.min(time, now + DAY) : undefined;
}
