import type {
  ClientProviderEvents,
  EvaluationContext,
  Logger,
  ProviderMetadata,
  TrackingEventDetails,
} from '@openfeature/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Overrides } from '../overrides/types';
import type { OperationStatus, RetryPolicy } from '../queue/operation';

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
  /** Starts the provider. No other lifecycle call overlaps it, unless it runs past the timeout or its patience. */
  initialize?(context?: EvaluationContext, domain?: string, options?: ProviderCallOptions): Promise<void>;
  /** Moves the provider from the last context it was given to the newest. Contexts in between may be skipped. */
  onContextChange?(
    oldContext: EvaluationContext,
    newContext: EvaluationContext,
    options?: ProviderCallOptions,
  ): Promise<void> | void;
}

export type ProviderEvent = `${ClientProviderEvents}`;

/** A provider's own event payload. */
export type Payload = Record<string, unknown>;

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
  '~adopt'?(settings: Settings): void;
}

/** What one API instance has been configured with. */
export interface Settings {
  /** Static context: a context change shows in the status, and evaluation is synchronous. */
  readonly web: boolean;
  timeout: number;
  patience: number;
  evaluationTimeout: number;
  retry?: RetryPolicy | undefined;
  contextSchema?: StandardSchemaV1 | undefined;
  overrides?: Overrides | undefined;
  logger: Logger;
}

/** A lifecycle operation is named for the provider method that it calls. */
export type OperationType = 'initialize' | 'onContextChange' | 'onClose';

/**
 * `skipped`: replaced while waiting. `abandoned`: still running, but the queue has moved on. A waiting change that is
 * dropped with its provider has `ended` as `cancelled`, without having `started`.
 */
export type OperationPhase = 'queued' | 'started' | 'skipped' | 'abandoned' | 'ended';

/** One step of a lifecycle operation. It holds no context values. */
export interface OperationEvent {
  /** The same for every step of one operation, and rising in call order. */
  readonly id: number;
  /** The provider method that the operation calls. */
  readonly type: OperationType;
  /** Every operation begins with `queued`, and finishes with one of `skipped`, `abandoned` and `ended`. */
  readonly phase: OperationPhase;
  /** The `name` in the provider's metadata. */
  readonly providerName: string;
  /** The domain for which the provider was started; `undefined` for the default provider. */
  readonly domain: string | undefined;
  /** Whether the SDK made this call itself, to undo an abandoned one that landed late. */
  readonly repair: boolean;
  /** How it finished. Present for `abandoned` and `ended`. */
  readonly status: OperationStatus | undefined;
}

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
