import type { Cancel, Keeper } from '@halyard/core/internal';

/** Milliseconds between two signs of life from a request that has lifecycle work under way. */
const BEAT = 50;
/** Milliseconds without one, after which that request is taken to have ended. */
const SILENCE = 400;

interface Work {
  seenAt: number;
  readonly redo: () => void;
}

/**
 * On workerd, I/O and timers belong to the request that began them, and vanish without a word when it ends. A provider's
 * start would then never end, and every later request would wait for it. This notices such work, and has a request
 * that is still there do it again.
 */
export class Orphans implements Keeper {
  readonly #works = new Set<Work>();

  keep(redo: () => void): Cancel {
    const work: Work = { seenAt: Date.now(), redo };
    const beat = (): void => {
      work.seenAt = Date.now();
      // No request can stop another's timer, so each beat asks whether it is still needed.
      if (this.#works.has(work)) setTimeout(beat, BEAT);
    };
    if (soon(beat, BEAT)) this.#works.add(work);
    return () => void this.#works.delete(work);
  }

  attend(waits: boolean): void {
    if (waits ? !this.#works.size : !this.#silent().length) return;
    // In a turn of its own, so that a beat which is merely overdue comes first.
    soon(() => this.#adopt(waits), waits ? BEAT : 0);
  }

  #adopt(waits: boolean): void {
    for (const work of this.#silent()) if (this.#works.delete(work)) work.redo();
    if (waits) this.attend(true);
  }

  #silent(): Work[] {
    const now = Date.now();
    return [...this.#works].filter(({ seenAt }) => now - seenAt > SILENCE);
  }
}

/** Sets a timer, unless there is no request to hold it. */
function soon(callback: () => void, ms: number): boolean {
  try {
    setTimeout(callback, ms);
    return true;
  } catch {
    return false;
  }
}
