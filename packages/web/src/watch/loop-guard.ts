import type { Route, WatchEvent } from '@halyard/core/internal';
import type { EvaluationContext } from '@openfeature/core';

/** How often followers are told at once within one tick. Further changes wait for its end. */
const MAX_PASSES = 100;
/** The same for passes in a row that evaluate and change no flag, counted since the last pause. */
const MAX_IDLE_PASSES = 10;
/** How often in a row the loading of a context that an evaluation set may lead to another such context. */
const MAX_LAPS = 2;
/** How many ticks may follow each other with no pause, in all and without changing a flag. */
const MAX_TICKS = 1000;
const MAX_IDLE_TICKS = 20;
/** How many microtasks without a change count as a pause. */
const PAUSE = 8;

/** What has happened since the last microtask. */
interface Tick {
  passes: number;
  evaluated?: boolean;
  changedFlag?: boolean;
  /** An evaluation made something happen. */
  echoed?: boolean;
  setContext?: boolean;
  /** It began with news of a context that an evaluation had set. */
  followsOwnContext?: boolean;
}

/**
 * Tells when one domain's evaluations feed themselves. A change makes observers evaluate, and a provider or hook may
 * answer each evaluation with another change: at once, by setting a context that takes time to load, or a few
 * microtasks later. The guard only keeps count; `DomainFeed` acts on what it says.
 */
export class LoopGuard {
  private tick: Tick = { passes: 0 };
  private ownContext: EvaluationContext | undefined;
  private laps = 0;
  private ticks = 0;
  private idleTicks = 0;
  private idlePasses = 0;
  /** What has happened since followers were last told at once. */
  private pass: 'nothing' | 'idle' | 'changed' = 'nothing';
  private lastTick: Tick | undefined;

  /** Whether changes have come back to back for so long that evaluations are their likely cause. */
  get spinning(): boolean {
    return this.ticks >= MAX_TICKS || this.idleTicks >= MAX_IDLE_TICKS;
  }

  /** Whether an evaluation set this context. */
  isOwn(context: EvaluationContext): boolean {
    return context === this.ownContext;
  }

  noteEvaluation(changedFlag: boolean): void {
    this.tick.evaluated = true;
    this.tick.changedFlag ||= changedFlag;
    if (this.pass !== 'changed') this.pass = changedFlag ? 'changed' : 'idle';
  }

  /** Notes that an evaluation moved the domain from one route to another, or raised an event. */
  noteEcho(before: Route, now: Route): void {
    this.tick.echoed = true;
    if (before.context === now.context) return;
    this.tick.setContext = true;
    this.ownContext = now.context;
  }

  /** Notes a change that came outside any evaluation, and tells whether flags should be evaluated for it. */
  admit(before: Route, now: Route, cause?: WatchEvent): boolean {
    const loading =
      cause?.event === 'PROVIDER_CONTEXT_CHANGED' || before.status === 'RECONCILING' || now.status === 'RECONCILING';
    if (loading && this.isOwn(now.context)) this.tick.followsOwnContext = true;
    else this.laps = 0;
    return this.laps < MAX_LAPS;
  }

  /** Whether followers may be told now. After an echo, the changes of the same tick may be its late delivery. */
  mayTellNow(): boolean {
    if (this.pass !== 'nothing') this.idlePasses = this.pass === 'idle' ? this.idlePasses + 1 : 0;
    this.pass = 'nothing';
    if (this.tick.echoed || this.spinning) return false;
    return this.idlePasses < MAX_IDLE_PASSES && this.tick.passes++ < MAX_PASSES;
  }

  endTick(): void {
    const { tick } = this;
    this.tick = { passes: 0 };
    if (!tick.evaluated) return;
    if (tick.followsOwnContext && tick.setContext) this.laps++;
    this.ticks++;
    this.idleTicks = tick.changedFlag ? 0 : this.idleTicks + 1;
    this.lastTick = tick;
    pause().then(() => {
      if (this.lastTick !== tick) return;
      this.ticks = 0;
      this.idleTicks = 0;
      this.idlePasses = 0;
    });
  }
}

/** Resolves after the microtasks in which an evaluation's deferred answer would come. */
export async function pause(): Promise<void> {
  for (let waited = 0; waited < PAUSE; waited++) await undefined;
}
