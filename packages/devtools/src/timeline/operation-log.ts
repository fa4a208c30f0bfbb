import type { VerboseOperationEvent } from '@halyard/web';

/** One step of an operation. The playground makes these for an SDK that has no `onOperation`. */
export type Step = Pick<VerboseOperationEvent, 'id' | 'type' | 'phase' | 'providerName'> &
  Partial<VerboseOperationEvent>;

export type BarState = 'queued' | 'running' | 'done' | 'skipped' | 'cancelled' | 'abandoned' | 'timeout' | 'failed';

/** One operation, and one row of a timeline. Times are from `performance.now()`. */
export interface Bar extends Omit<Step, 'phase' | 'status'> {
  /** Whom the call is for, where that is known. */
  readonly user: string | undefined;
  readonly state: BarState;
  readonly queuedAt: number;
  readonly startedAt?: number;
  /** When the SDK stopped waiting for it. */
  readonly endedAt?: number;
  /** Whether the provider was still at work by then. */
  readonly adrift?: boolean;
  /** When the provider finished, which for a call that is adrift is later, or never. */
  readonly repliedAt?: number;
}

export function isOpen({ state }: Bar): boolean {
  return state === 'queued' || state === 'running';
}

/** The latest operations of one API instance, oldest first. */
export class OperationLog {
  private readonly byId = new Map<number, Bar>();
  private readonly listeners = new Set<() => void>();

  constructor(private readonly limit: number) {}

  get bars(): Bar[] {
    return [...this.byId.values()];
  }

  /** @param user Whom the call is for. Only that of the `queued` step counts. */
  record(step: Step, user?: string): void {
    const { id, phase } = step;
    const now = performance.now();
    const bar = this.byId.get(id);
    if (bar) this.byId.set(id, advance(bar, step, now));
    else if (phase === 'queued') this.add({ ...step, user, state: 'queued', queuedAt: now });
    else return;
    this.changed();
  }

  clear(): void {
    this.byId.clear();
    this.changed();
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Past the limit a finished operation goes first, because one that hangs explains all that wait behind it. */
  private add(bar: Bar): void {
    if (this.byId.size >= this.limit) {
      const { bars } = this;
      const oldest = bars.find((each) => !isOpen(each)) ?? bars.find(({ state }) => state === 'queued') ?? bars[0];
      if (oldest) this.byId.delete(oldest.id);
    }
    this.byId.set(bar.id, bar);
  }

  private changed(): void {
    for (const listener of this.listeners) listener();
  }
}

function advance(bar: Bar, { phase, status }: Step, now: number): Bar {
  switch (phase) {
    case 'queued':
      return bar;
    case 'started':
      return { ...bar, state: 'running', startedAt: now };
    case 'skipped':
      return { ...bar, state: 'skipped', endedAt: now };
    case 'abandoned':
      return { ...bar, state: status === 'timeout' ? 'timeout' : 'abandoned', endedAt: now, adrift: true };
    case 'landed':
      return { ...bar, repliedAt: now };
    case 'ended': {
      const state = status === 'completed' ? 'done' : (status ?? 'done');
      return { ...bar, state, endedAt: now, repliedAt: bar.startedAt === undefined ? undefined : now };
    }
  }
}
