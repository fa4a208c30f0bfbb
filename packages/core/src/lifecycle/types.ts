import type { EvaluationContext, Logger, ProviderMetadata, TrackingEventDetails } from '@openfeature/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Payload } from '../events/names';
import type { OperationPhase } from '../machine/messages';
import type { PreviousUser, User } from '../machine/state';
import type { Overrides } from '../overrides/types';
import type { OperationStatus, RetryPolicy } from '../queue/operation';
import type { Cancel } from '../support/timers';

/** What an `abortable` provider gets as the third argument of `initialize` and `onContextChange`. */
export interface ProviderCallOptions {
  /** Aborts as soon as the call is pointless: superseded, timed out, or its provider replaced. */
  readonly signal: AbortSignal;
}

/** The parts of a provider that Halyard adds to the OpenFeature interface. All are optional. */
export interface ProviderLifecycle {
  /** Declares that `initialize` and `onContextChange` take `{ signal }` as a third argument and stop when it aborts. */
  readonly abortable?: boolean;
  /** Declares that the provider emits the events of its own start and context changes, so the SDK emits none. */
  readonly emitsLifecycleEvents?: boolean;
  /**
   * Declares that a web provider never answers with one user's flags for another, and credits each tracking event to the
   * context that comes with it. The SDK then neither gates it nor delivers a failed switch again.
   */
  readonly isolatesUsers?: boolean;
  /** Starts the provider. No other lifecycle call overlaps it, unless it runs past the timeout or its patience. */
  initialize?(context?: EvaluationContext, domain?: string, options?: ProviderCallOptions): Promise<void>;
  /** Moves the provider from the last context it was given to the newest. Contexts in between may be skipped. */
  onContextChange?(
    oldContext: EvaluationContext,
    newContext: EvaluationContext,
    options?: ProviderCallOptions,
  ): Promise<void> | void;
}

export interface Subscribable {
  addHandler(event: never, handler: (details?: Payload) => unknown): void;
  removeHandler(event: never, handler: (details?: Payload) => unknown): void;
}

/** A provider of either SDK, as the lifecycle sees it. */
export interface AnyProvider extends ProviderLifecycle {
  readonly metadata: ProviderMetadata;
  readonly runsOn?: string;
  readonly domainScoped?: boolean;
  readonly events?: Subscribable;
  onClose?(): unknown;
  track?(name: string, context: EvaluationContext, details: TrackingEventDetails): unknown;
  /** Called before each start, so that a provider which runs other providers can give them the same bounds. */
  '~adopt'?(settings: Settings, observer: Observer): void;
  /** A provider that gates its children is told of each context as soon as it is set, ahead of the change. */
  '~expect'?(user: User): void;
  /** For tools: each child's `[driver, gate]`, as an evaluation with this context finds it. */
  '~children'?(context: EvaluationContext): unknown[];
  /** Declares that a start is aborted for a switch, as a change is. */
  readonly '~startYields'?: boolean;
}

/** What differs between the web and the server. Each SDK hands core its own. */
export interface Policy {
  readonly sdk: 'js-web' | 'js-server';
  /** What a provider's `runsOn` has to say. */
  readonly paradigm: 'client' | 'server';
  /** The default bound on one provider call. */
  readonly timeout: number;
  /** Whether a provider works for one context at a time. A change then shows in the status, and may switch the user. */
  readonly staticContext: boolean;
  /** Whether an evaluation ends in its caller's tick. */
  readonly synchronous: boolean;
  /** Whether a call that had to wait runs in its caller's async context. */
  readonly keepsAsyncContext: boolean;
  /** Calls back at each sign that the network may be back. */
  onWake?(callback: () => void): Cancel;
  /** Present on a runtime that drops a request's I/O and timers when that request ends. */
  readonly keeper?: Keeper;
}

/** Sees to it that work which one request has begun is not lost with that request. */
export interface Keeper {
  /** Watches over work of the current request until that is cancelled. If the request ends first, another calls `redo`. */
  keep(redo: () => void): Cancel;
  /** Offers the current request for such work: once, or if it `waits` for as long as any is under way. */
  attend(waits: boolean): void;
}

/** What one API instance has been configured with. */
export interface Settings {
  readonly policy: Policy;
  identity: (context: EvaluationContext) => string | undefined;
  previousUser: PreviousUser;
  timeout: number;
  patience: number;
  evaluationTimeout: number;
  retry?: RetryPolicy | undefined;
  contextSchema?: StandardSchemaV1 | undefined;
  overrides?: Overrides | undefined;
  logger: Logger;
}

/** One step of a lifecycle operation. It holds no context values. */
export interface OperationEvent {
  /** The same for every step of one operation, and rising in call order. */
  readonly id: number;
  /** The provider method that the operation calls. */
  readonly type: 'initialize' | 'onContextChange' | 'onClose';
  /**
   * Every operation begins with `queued`, and finishes as `skipped` (replaced while waiting), `abandoned` (still
   * running, but the queue has moved on) or `ended`. A waiting change that is dropped with its provider has `ended` as
   * `cancelled`, without having `started`.
   */
  readonly phase: 'queued' | 'started' | 'skipped' | 'abandoned' | 'ended';
  /** The `name` in the provider's metadata. */
  readonly providerName: string;
  /** The domain for which the provider was started; `undefined` for the default provider. */
  readonly domain: string | undefined;
  /** Whether the SDK made this call itself, to undo an abandoned one that landed late. */
  readonly repair: boolean;
  /** Present if the SDK made this call itself, to try a switch again that had failed. */
  readonly redelivery?: true;
  /** How it finished. Present for `abandoned` and `ended`. */
  readonly status: OperationStatus | undefined;
}

/** What a `verbose` listener hears: every `OperationEvent`, and late replies, held events and children's operations. */
export interface VerboseOperationEvent extends Omit<OperationEvent, 'type' | 'phase'> {
  /** `track` is a tracking event that had to wait. It ends as `completed` when sent, or `cancelled` when dropped. */
  readonly type: OperationEvent['type'] | 'track';
  /** `landed` is the late reply to an abandoned call, and has that reply's `status`. */
  readonly phase: OperationPhase;
  /** For a child of a `MultiProvider` or of `perUser`: the name of that parent. */
  readonly parent?: string;
}

/** Hears of an operation's step. The event is made only if somebody listens. */
export type Observer = (describe: () => VerboseOperationEvent, user: User) => void;

/** How a context change ended. */
export interface ContextUpdateResult {
  /** The status of the change that ran: this one, or the newer one that took its place. */
  readonly status: OperationStatus;
  /** Whether a newer context was set before this change ended. */
  readonly superseded: boolean;
  /** Why it did not complete. */
  readonly error?: unknown;
}

export const COMPLETED: ContextUpdateResult = { status: 'completed', superseded: false };
