import { type Bar, isOpen } from './operation-log';

/** The stretch of time that a timeline shows. */
export interface Axis {
  readonly start: number;
  readonly length: number;
  /** Where a bar ends that has not finished. */
  readonly now: number;
  /** Whether a later drawing would differ, even with no new step. */
  readonly growing: boolean;
}

/** The parts into which the ticks divide an axis. */
export const DIVISIONS = 3;

/** How long a call without an answer is followed. It may hang for ever, and would squeeze all others to nothing. */
const FOLLOWED_FOR = 5000;

/** The time of an operation's latest step. */
export function latestStep({ queuedAt, startedAt = 0, endedAt = 0, repliedAt = 0 }: Bar): number {
  return Math.max(queuedAt, startedAt, endedAt, repliedAt);
}

/** @param shortest The least length, in milliseconds. */
export function axisOf(bars: readonly Bar[], clock: number, shortest: number): Axis {
  const latest = Math.max(0, ...bars.map(latestStep));
  const unanswered = bars.filter((bar) => isOpen(bar) || (bar.adrift && bar.repliedAt === undefined));
  const horizon = Math.max(latest, ...unanswered.map((bar) => (bar.startedAt ?? bar.queuedAt) + FOLLOWED_FOR));
  const now = Math.min(clock, horizon);
  const start = Math.min(now, ...bars.map((bar) => bar.queuedAt));
  const length = DIVISIONS * roundUp(Math.max(now - start, shortest) / DIVISIONS);
  return { start, length, now, growing: now < horizon };
}

/** Whether to draw again in the next frame. For someone who prefers reduced motion, bars change only at a step. */
export function isAnimated({ growing }: Axis): boolean {
  return growing && !globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
}

/** The next of 1, 2, 5, 10, 20, 50 and so on. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return ([1, 2, 5].find((factor) => factor * power >= value) ?? 10) * power;
}

export function formatDuration(milliseconds: number): string {
  const whole = Math.round(milliseconds);
  return whole < 1000 ? `${whole} ms` : `${Number((whole / 1000).toFixed(1))} s`;
}
