import type { Payload } from '../events/names';
import { type Entry, Line } from '../queue/line';
import type { OperationStatus } from '../queue/operation';

/** The identity of a context for which the application's `identity` function failed. */
export const UNKNOWN: unique symbol = Symbol('unknown user');

/** Whom a context stands for. `undefined` is anonymous. */
export type User = string | undefined | typeof UNKNOWN;

/** All that the machine sees of a context. Each change makes a new one, so contexts are compared by reference. */
export interface Context {
  readonly user: User;
}

/** When a provider that may hold another user's flags still answers. */
export type PreviousUser = 'whileLoading' | 'never' | 'always';

/** What the provider declares, and what the SDK that runs it asks for. The driver keeps it current. */
export interface Traits {
  name: string;
  hasStart: boolean;
  hasChange: boolean;
  abortable: boolean;
  /** It emits the events of its own start and changes. */
  ownEvents: boolean;
  /** A context change shows in the status. */
  reconciles: boolean;
  /**
   * `holds`: it keeps one user's flags at a time. `isolates`: it cannot serve the wrong user. `delegates`: its
   * children are watched in its place.
   */
  users: 'holds' | 'isolates' | 'delegates';
  /** It starts anew for each user. So a switch aborts its start, and a change that keeps the user waits for a switch. */
  startYields: boolean;
  /** It is closed again if a start succeeds after its close. */
  closesAgain: boolean;
  previousUser: PreviousUser;
}

/** How a call ended. A cancelled one has no error here: the driver makes it. */
export interface Outcome {
  readonly status: OperationStatus;
  readonly error?: unknown;
}

interface CallBase extends Entry {
  readonly session: Session;
  /** Rises in call order. */
  order: number;
  /**
   * `invoking` lasts until the provider's method returns, `running` until its promise settles, and `resting` until the
   * next attempt. An `abandoned` call has left the line, but may still land.
   */
  state: 'waiting' | 'invoking' | 'running' | 'resting' | 'abandoned' | 'ended';
  /** The errors of the attempts that were retried. */
  readonly failures: unknown[];
  /** An `outdated` call is not retried. An `aborted` one has also been told to stop. */
  need: 'wanted' | 'outdated' | 'aborted';
  outcome?: OperationStatus;
}

/** A call that brings the provider a context. */
interface Delivery extends CallBase {
  context: Context;
  /** Whether a newer change has been booked that makes it pointless. */
  superseded: boolean;
  outOfPatience: boolean;
}

export interface Start extends Delivery {
  readonly type: 'initialize';
}

/** Who asked for a change. A repair undoes the `stray` context of an abandoned call that landed late. */
export type Cause = { tag: 'caller' } | { tag: 'repair'; stray: Context } | { tag: 'redelivery' };

export interface Change extends Delivery {
  readonly type: 'onContextChange';
  /** Changes are the line's only last-wins entries. */
  readonly key: 'change';
  cause: Cause;
  debounced: boolean;
}

export interface Close extends CallBase {
  readonly type: 'onClose';
  /** Whether it undoes a start that succeeded after the close. */
  readonly repair: boolean;
}

/** A call that the provider has to answer. */
export type Call = Start | Change | Close;

/** A tracking event that waits for the provider to hold its user. */
export interface Held extends Entry {
  readonly type: 'track';
  readonly session: Session;
  readonly state: 'waiting';
  readonly user: User;
  /** The event itself, which only the driver reads. */
  readonly content: unknown;
}

/** What the provider last said of itself, or the end of a call said of it. */
export type Condition = 'unknown' | 'ready' | 'reconciling' | 'stale' | 'failed' | 'fatal';

export type Phase =
  /** Never started, or closed. */
  | { tag: 'dormant' }
  /** Its start waits in line. */
  | { tag: 'queued' }
  /** Its start has begun, and it has not been READY yet. */
  | { tag: 'starting'; condition: Condition }
  /** Its start failed, and it has not recovered. Setting it again starts it again. */
  | { tag: 'stalled'; condition: Condition }
  /** It has been READY. */
  | { tag: 'serving'; condition: Condition }
  /** Nothing is bound to it and nobody hears it, but evaluations that have begun may finish. */
  | { tag: 'draining'; condition: Condition };

/** The clock on a session that is on its way out. */
export interface Exit {
  readonly close: Close;
  /** Milliseconds that its calls get, once it is first in line. */
  allowance: number;
  /** Whether `onClose` still gets the full timeout after that. */
  readonly flush: boolean;
  clock: 'stopped' | 'running' | 'expired';
  /** Whether evaluations are under way. The provider does not close under them until its time is up. */
  evaluating: boolean;
}

/** The provider from one start to its close. Its calls may still be in line when the next session begins. */
export interface Session {
  phase: Phase;
  /** The newest context: the one that the provider holds once the line is empty. */
  context: Context;
  /** The context that it was last given. */
  delivered?: Context;
  /** Whether the providers that it replaces have yet to hand over. */
  behind: boolean;
  start?: Start;
  /** The newest change since that start was booked. */
  change?: Change | undefined;
  exit?: Exit;
  /** The newest call that decides the status. Only it may do so when it lands late. */
  decider?: Start | Change;
  /** The ERROR or STALE that the provider has emitted since that call began, unless it took it back. */
  verdict?: Payload | undefined;
  /** Whether handlers miss a READY: they have seen an ERROR or STALE since the last, or have just been bound. */
  owesReady: boolean;
  /** The provider's own events that wait for the end of the pending change. */
  withheld: { ready?: Payload; changed?: Payload | undefined };
}

/** Where the move from one user to the next stands. */
export type Switch =
  | { tag: 'settled' }
  /** It has not ended yet, so the previous user's flags may still be shown. */
  | { tag: 'loading' }
  /** It has ended without success. `nudge` keeps the tries that signs of life cause a second apart. */
  | { tag: 'unconfirmed'; tries: number; nudge: 'welcome' | 'cooling' | 'due' };

/** What handlers have yet to hear of a call that has ended. Nothing else moves until they have. */
export type Aftermath =
  { tag: 'ended'; call: Call; outcome: Outcome } | { tag: 'changed'; session: Session; details?: Payload | undefined };

/** Everything about one provider instance. It is plain data, and only `step` changes it. */
export interface Machine {
  readonly traits: Traits;
  readonly line: Line<Call | Held>;
  /** The newest session. */
  session: Session;
  /** The sessions on their way out that have yet to hand over. */
  exits: Session[];
  /** The abandoned calls that are still out. */
  abandoned: (Start | Change)[];
  aftermath?: Aftermath | undefined;
  lastOrder: number;
  /** The order of the newest start or change to have begun, and to have been answered. */
  lastBegun: number;
  lastAnswered: number;
  /** One context for each user whose flags it may hold, the last confirmed first. The running call's comes on top. */
  holds: Context[];
  switch: Switch;
  /** Tracking events that have passed through the line, and wait for their user to be confirmed. */
  parked: Held[];
  /** Whether held events have been dropped for their number since none last waited. */
  overflowed: boolean;
  /** The provider's events that are passed on a task later. */
  postponed: {
    event: 'PROVIDER_READY' | 'PROVIDER_CONTEXT_CHANGED' | 'PROVIDER_CONFIGURATION_CHANGED';
    details: Payload;
  }[];
}

export function createSession(context: Context): Session {
  return { phase: { tag: 'dormant' }, context, behind: false, owesReady: false, withheld: {} };
}

export function createMachine(traits: Traits, context: Context): Machine {
  return {
    traits,
    line: new Line(),
    session: createSession(context),
    exits: [],
    abandoned: [],
    lastOrder: 0,
    lastBegun: 0,
    lastAnswered: 0,
    holds: [],
    switch: { tag: 'settled' },
    parked: [],
    overflowed: false,
    postponed: [],
  };
}
