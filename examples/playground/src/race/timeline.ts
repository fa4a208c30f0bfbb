import type { OperationEvent } from '@halyard/web';
import type { User } from '../users';
import { Store } from './store';

/** A call into a provider, made or only asked for. */
export interface Call {
  readonly type: OperationEvent['type'];
  readonly provider: string;
  readonly user: User | undefined;
  readonly repair?: boolean;
}

export type BarState = 'queued' | 'running' | 'done' | 'skipped' | 'abandoned' | 'failed';

/** One row of a timeline. Times are from `performance.now()`. */
export interface Bar extends Call {
  readonly id: number;
  readonly state: BarState;
  readonly queuedAt: number;
  readonly startedAt?: number;
  /** When the SDK stopped waiting for it. */
  readonly endedAt?: number;
  /** When the provider finished, which for an abandoned call is later, or never. */
  readonly repliedAt?: number;
}

const MAX_BARS = 12;

export function isOpen({ state }: Bar): boolean {
  return state === 'queued' || state === 'running';
}

/** The latest operations of one SDK. */
export class Timeline extends Store<readonly Bar[]> {
  constructor() {
    super([]);
  }

  add(id: number, call: Call): void {
    const bar: Bar = { ...call, id, state: 'queued', queuedAt: performance.now() };
    this.set([...this.get(), bar].slice(-MAX_BARS));
  }

  start(id: number): void {
    this.#change(id, { state: 'running', startedAt: performance.now() });
  }

  end(id: number, state: BarState): void {
    this.#change(id, { state, endedAt: performance.now() });
  }

  replied(id: number): void {
    this.#change(id, { repliedAt: performance.now() });
  }

  #change(id: number, change: Partial<Bar>): void {
    this.set(this.get().map((bar) => (bar.id === id ? { ...bar, ...change } : bar)));
  }
}
