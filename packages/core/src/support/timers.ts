import { noop } from './promises';

export type Cancel = () => void;

/** `setTimeout` fires at once when asked to wait longer than this. */
export const LONGEST_DELAY = 2 ** 31 - 1;

/** Node's timers have these methods. A browser's are numbers. */
interface Timer {
  ref?(): void;
  unref?(): void;
}

const watchdogs = new Set<Timer>();
let waitingCallers = 0;

/**
 * Calls back after `ms`, or never for `Infinity`.
 *
 * @param watchdog Such a timer keeps the process alive only while some promise is `awaited`; a `'background'` one never.
 */
export function after(ms: number, callback: () => void, watchdog?: boolean | 'background'): Cancel {
  if (ms > LONGEST_DELAY) return noop;
  let timer: unknown;
  const cancel: Cancel = () => {
    clearTimeout(timer as number);
    watchdogs.delete(timer as Timer);
  };
  try {
    timer = setTimeout(() => {
      cancel();
      callback();
    }, ms);
  } catch {
    // workerd allows no timer outside a request. A provider that is set at module scope starts unbounded.
    return noop;
  }
  if (watchdog === 'background') (timer as Timer).unref?.();
  else if (watchdog) {
    watchdogs.add(timer as Timer);
    if (!waitingCallers) (timer as Timer).unref?.();
  }
  return cancel;
}

/** Marks a promise that goes to a caller: the process stays alive for the watchdog that may have to settle it. */
export function awaited<T>(promise: Promise<T>): Promise<T> {
  if (!waitingCallers++) for (const timer of watchdogs) timer.ref?.();
  return promise.finally(() => {
    if (!--waitingCallers) for (const timer of watchdogs) timer.unref?.();
  });
}
