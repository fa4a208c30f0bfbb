import { check } from '../support/checks';
import type { RetryPolicy } from './operation';

/** Options of `backoff`. */
export interface BackoffOptions {
  /** How often to try again after the first failure. `Infinity` is allowed. Default: 3. */
  retries?: number;
  /** The longest wait before the first retry, in milliseconds. It doubles with each failure. Default: 200. */
  delay?: number;
  /** The longest wait before any retry, in milliseconds. Default: 10,000. */
  maxDelay?: number;
  /** Whether an error is worth another attempt. Default: every error is. */
  retryIf?: (error: unknown) => boolean;
}

/**
 * A retry policy with capped exponential backoff. Each wait is drawn at random from the upper half of its range, so
 * that clients that failed together do not come back together.
 *
 * @example
 * queue.run(save, { retry: backoff({ retries: 5 }) });
 * OpenFeature.configure({ retry: backoff() });
 */
export function backoff(options: BackoffOptions = {}): RetryPolicy {
  check.options(options, ['retries', 'delay', 'maxDelay', 'retryIf']);
  const { retries = 3, delay = 200, maxDelay = 10_000, retryIf = () => true } = options;
  check(typeof retries === 'number' && retries >= 0, 'retries', '0 or more', retries);
  check.delay('delay', delay);
  check.delay('maxDelay', maxDelay);
  check.function('retryIf', retryIf);
  return (failures, error) => {
    if (failures > retries || !retryIf(error)) return undefined;
    const longest = Math.min(maxDelay, delay * 2 ** Math.min(failures - 1, 64));
    return (longest * (1 + Math.random())) / 2;
  };
}
