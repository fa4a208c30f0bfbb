import type { Payload, ProviderEvent } from '../events/names';
import type { OperationStatus } from '../queue/operation';
import type { Call, Change, Context, Held, Outcome, Session, Start, User } from './state';

/** What a closing provider does until `onClose`: serve nothing, finish its evaluations, or go on as it was. */
export type Leave = 'stop' | 'drain' | 'stay';

export type Timer =
  | { kind: 'timeout' | 'retry'; owner: Call }
  | { kind: 'patience'; owner: Start | Change }
  | { kind: 'debounce'; owner: Change }
  | { kind: 'exit'; owner: Session }
  | { kind: 'redelivery' | 'cooling' | 'postponed'; owner?: undefined };

/**
 * Inputs that only book something. They never call the provider, and a read reflects them at once. One is `late` if it
 * comes from inside an effect, so that the line cannot move on it straight away.
 */
export type Booking =
  | { type: 'start'; context: Context; behind: boolean }
  /** The provider is in use, though nobody has started it. It is taken to hold `context`. */
  | { type: 'attach'; context: Context }
  | { type: 'change'; context: Context; debounce: number | undefined; late: boolean }
  | { type: 'close'; allowance: number; flush: boolean; leave: Leave; late: boolean }
  /** Cuts the allowance of every session that is on its way out. */
  | { type: 'hurry'; allowance: number }
  | { type: 'track'; user: User; content: unknown }
  /** A further domain has been bound, and has yet to hear READY. */
  | { type: 'joined' }
  /** The providers that the session replaces have handed over. */
  | { type: 'turn'; session: Session }
  | { type: 'evaluating'; session: Session; evaluating: boolean }
  | { type: 'heard'; event: ProviderEvent; details: Payload }
  /** The page has come back online or into view, or redelivery has been switched on. */
  | { type: 'woke' };

/** Inputs that move the line. They wait their turn in the driver's mailbox. */
export type Move =
  | { type: 'advance' }
  /** The provider's method has returned a promise. */
  | { type: 'returned'; call: Call }
  /** `beforeAbort`: the promise had resolved when the call was aborted, and only word of it was still on its way. */
  | { type: 'resolved'; call: Call; beforeAbort?: boolean }
  /** `retryIn` is what the retry policy said. */
  | { type: 'rejected'; call: Call; error: unknown; retryIn?: number | undefined }
  /** A timeout comes with its error. */
  | { type: 'timer'; timer: Timer; error?: unknown };

export type Input = Booking | Move;

/** `skipped`: replaced while waiting. `abandoned`: still running, but the line has moved on. `landed`: its late reply. */
export type OperationPhase = 'queued' | 'started' | 'skipped' | 'abandoned' | 'ended' | 'landed';

/** Why held tracking events were given up. */
export type DropReason = 'overflow' | 'closed' | 'otherUser';

/** Milliseconds, the end of this tick, or one of the configured bounds. */
export type Delay = number | 'tick' | 'timeout' | 'patience';

export type Effect =
  /** `previous` is the old context of a change's first attempt. */
  | { type: 'invoke'; call: Call; previous?: Context | undefined }
  | { type: 'abort'; call: Call; error?: unknown }
  | { type: 'setTimer'; timer: Timer; delay: Delay }
  | { type: 'clearTimer'; timer: Timer }
  /** Answers the call's callers, and ends its timers. With a `winner`, they get that change's result. */
  | { type: 'settle'; call: Call; outcome: Outcome; winner?: Change | undefined }
  | { type: 'announce'; event: ProviderEvent; details?: Payload | undefined }
  | { type: 'report'; subject: Call | Held; phase: OperationPhase; status?: OperationStatus }
  | { type: 'logFailure'; call: Call; error: unknown }
  /** The session's successors may start. */
  | { type: 'handOver'; session: Session }
  | { type: 'send'; event: Held }
  /** Without a reason there is no warning, because one has been given already. */
  | { type: 'drop'; events: Held[]; reason: DropReason | undefined };
