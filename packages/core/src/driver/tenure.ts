import type { Settings } from '../lifecycle/types';
import { Latch } from '../support/latch';

/** What belongs to one session but cannot be plain data. It is also the lease that evaluations take. */
export class Tenure {
  /** The domain that `initialize` is told. */
  domain: string | undefined;
  /** Every domain that the session has served or is to serve. */
  readonly domains = new Set<string>();
  /** The handovers that it waits for. */
  after: readonly Latch[] = [];
  /** Opens once it has closed, or its time is up and it has been told to. It holds no provider, so a domain may keep it. */
  readonly handover = new Latch();
  /** The bounds and logger from before a `shutdown`, with which it finishes. */
  kept: Settings | undefined;
  /** Asynchronous evaluations under way. */
  evaluations = 0;
  /** Set once the session is closing, so that until then an evaluation only counts. */
  onEvaluations: (() => void) | undefined = undefined;

  acquire(): void {
    if (!this.evaluations++) this.onEvaluations?.();
  }

  release(): void {
    if (!--this.evaluations) this.onEvaluations?.();
  }
}
