import { setImmediate as nextTurn } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';

/** Stops the clock for this test. Sockets stay real. */
export function freezeTime(now?: string) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: now ? new Date(now) : undefined });
  onTestFinished(() => {
    vi.useRealTimers();
  });
}

export const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

/** Lets the network work until the assertion holds. Unlike `vi.waitFor`, it leaves a stopped clock where it is. */
export async function until(assertion: () => unknown) {
  const deadline = performance.now() + 4000;
  for (;;) {
    try {
      return assertion();
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
    await nextTurn();
    if (vi.isFakeTimers()) await pass(0);
  }
}

/** Lets promises that wait for nothing else run to their end. */
export const settle = () => nextTurn();
