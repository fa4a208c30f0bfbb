import type { Keeper } from '../lifecycle/types';
import type { Timer } from '../machine/messages';
import { after, type Cancel, LONGEST_DELAY } from '../support/timers';

/**
 * How many microtasks a reply gets to overtake its timeout. Fake timers that run to the end in one go fire a provider's
 * timer and ours with no microtask in between, so the reply would otherwise always lose.
 */
const LAST_CHANCE = 100;

interface Armed {
  readonly delay: number | 'tick';
  cancel?: Cancel;
  release?: Cancel | undefined;
}

/** Real milliseconds after which a fake clock that has not moved is taken to be left alone. */
const FROZEN_AFTER = 1000;

const nativeSetTimeout = globalThis.setTimeout;
const nativeClearTimeout = globalThis.clearTimeout;

/**
 * As `after`, and also by the real clock if fake timers have not moved at all in that time. A test's clean-up awaits a
 * close without advancing them, and would otherwise hang on a provider that the test left starting.
 */
function afterEvenIfFrozen(ms: number, callback: () => void): Cancel {
  const cancel = after(ms, callback);
  if (globalThis.setTimeout === nativeSetTimeout || ms > LONGEST_DELAY) return cancel;
  const armedAt = Date.now();
  const timer = nativeSetTimeout(() => Date.now() === armedAt && callback(), Math.max(ms, FROZEN_AFTER));
  return () => {
    cancel();
    nativeClearTimeout(timer);
  };
}

/** The running timers of one machine: at most one of each kind per owner. */
export class Timers {
  readonly #armed = new Map<Timer['owner'], Map<Timer['kind'], Armed>>();

  set({ kind, owner }: Timer, delay: number | 'tick', fire: () => void, keeper?: Keeper): void {
    // Whatever asks for the end of this tick means the same moment.
    if (delay === 'tick' && this.#armed.get(owner)?.get(kind)?.delay === 'tick') return;
    this.clear(owner, kind);
    const armed: Armed = { delay };
    this.#armed.set(owner, (this.#armed.get(owner) ?? new Map()).set(kind, armed));
    const fireAfter = (microtasks: number): void => {
      if (this.#armed.get(owner)?.get(kind) !== armed) return;
      if (microtasks) Promise.resolve(microtasks - 1).then(fireAfter);
      else {
        this.clear(owner, kind);
        fire();
      }
    };
    if (keeper && delay !== 'tick' && delay < Infinity) {
      const due = Date.now() + delay;
      armed.release = keeper.keep(() =>
        this.set({ kind, owner } as Timer, Math.max(0, due - Date.now()), fire, keeper),
      );
    }
    if (delay === 'tick') fireAfter(1);
    else if (kind === 'timeout') armed.cancel = after(delay, () => fireAfter(LAST_CHANCE), true);
    else if (kind === 'exit') armed.cancel = afterEvenIfFrozen(delay, () => fireAfter(0));
    else armed.cancel = after(delay, () => fireAfter(0), (kind === 'redelivery' || kind === 'cooling') && 'background');
  }

  /** Stops one of the owner's timers, or all. */
  clear(owner: Timer['owner'], kind?: Timer['kind']): void {
    const kinds = this.#armed.get(owner);
    if (!kinds) return;
    for (const [each, { cancel, release }] of kinds) {
      if (kind && each !== kind) continue;
      cancel?.();
      release?.();
      kinds.delete(each);
    }
    if (!kinds.size) this.#armed.delete(owner);
  }
}
