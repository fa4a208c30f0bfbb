// Whose flags the provider may hold, and what that means for the user who asks.
import type { OperationStatus } from '../queue/operation';
import type { Effect } from './messages';
import { isImplemented, isLive, listens, runningCall, wasAborted } from './queries';
import { type Call, type Change, type Context, type Machine, type Start, UNKNOWN, type User } from './state';

/** `outdated` lets the provider answer, with the reason `STALE`. */
export type Gate = 'open' | 'outdated' | 'closed';

/** Milliseconds before each redelivery. */
const REDELIVERY_DELAYS = [1000, 2000, 4000, 8000, 16_000, 32_000];

/** With this many users the provider is foreign to everyone, so a longer list would only take memory. */
const MAX_HOLDS = 8;

/** Whether the machine acts on whose flags the provider holds. */
export function isGuarded({ traits }: Machine): boolean {
  return traits.users === 'holds' && traits.previousUser !== 'always';
}

/** One context for each user whose flags the provider may hold now. */
export function heldContexts(machine: Machine): Context[] {
  const loading = loadingContext(machine);
  return loading ? including(machine.holds, loading) : machine.holds;
}

/** Whether the provider may hold the flags of someone other than `viewer`. Anyone may see anonymous flags. */
export function isForeign(machine: Machine, viewer: User): boolean {
  if (!isGuarded(machine)) return false;
  if (viewer === UNKNOWN || isOther(loadingContext(machine), viewer)) return true;
  return machine.holds.some((context) => isOther(context, viewer));
}

/**
 * Whether the provider may answer `viewer`.
 *
 * @param upcoming Whether a switch to `viewer` is about to be booked. Otherwise only the newest context's user can be
 * waiting for flags: the provider will never load those of any other.
 */
export function gateOf(machine: Machine, viewer: User, upcoming = false): Gate {
  if (!isForeign(machine, viewer)) return 'open';
  const loading =
    viewer === machine.session.context.user ? machine.switch.tag === 'loading' : upcoming && !isHidden(machine);
  return loading && viewer !== UNKNOWN && machine.traits.previousUser === 'whileLoading' ? 'outdated' : 'closed';
}

/** Whether an abandoned call may yet bring another user's flags. */
export function strayIsOut(machine: Machine): boolean {
  const { abandoned, session, traits } = machine;
  return (
    isGuarded(machine) && !traits.abortable && abandoned.some(({ context }) => context.user !== session.context.user)
  );
}

/** A caller has set a context. Flags that have been hidden stay so: a further switch does not bring them back. */
export function beginSwitch(machine: Machine, user: User, out: Effect[]): void {
  const isSwitch = user !== machine.session.context.user;
  if (machine.traits.users !== 'holds' || (!isSwitch && machine.switch.tag !== 'unconfirmed')) return;
  const loading = isSwitch && !isHidden(machine);
  endSwitch(machine, out);
  machine.switch = loading ? { tag: 'loading' } : { tag: 'unconfirmed', tries: 0, nudge: 'welcome' };
}

export function endSwitch(machine: Machine, out: Effect[]): void {
  if (machine.switch.tag === 'unconfirmed') {
    out.push({ type: 'clearTimer', timer: { kind: 'redelivery' } }, { type: 'clearTimer', timer: { kind: 'cooling' } });
  }
  machine.switch = { tag: 'settled' };
}

/**
 * The old context to give a change. It is the last one delivered, except that a provider which may still hold another
 * user's flags is told that user's: one that compares the two would otherwise find nothing to do.
 */
export function previousContext(machine: Machine, { cause, context, session }: Change): Context | undefined {
  const previous = cause.tag === 'repair' ? cause.stray : session.delivered;
  if (!isGuarded(machine) || (cause.tag !== 'redelivery' && previous?.user !== context.user)) return previous;
  return machine.holds.find(({ user }) => user !== context.user) ?? previous;
}

/** A call that had begun has left the line. */
export function recordEnd(machine: Machine, call: Start | Change, status: OperationStatus, out: Effect[]): void {
  if (machine.traits.users !== 'holds') return;
  // Without `initialize`, a provider is taken to be made for the context that it is first set with.
  if (!isImplemented(machine, call) && machine.holds.length) return;
  const confirmed = record(machine, call, status === 'completed');
  if (status === 'cancelled' || !endsSwitch(machine, call)) return;
  if (confirmed) endSwitch(machine, out);
  else if (machine.switch.tag !== 'settled' || machine.holds.some(({ user }) => user !== call.context.user)) {
    awaitRedelivery(machine, out);
  }
}

/** An attempt has ended before its call has. An abort that comes after that takes back nothing which it has stored. */
export function recordAttempt(machine: Machine, call: Call): void {
  if (machine.traits.users !== 'holds' || call.type === 'onClose') return;
  machine.holds = including(machine.holds, call.context);
}

/** An abandoned call has been answered. */
export function recordLanding(machine: Machine, call: Start | Change, succeeded: boolean, out: Effect[]): void {
  if (machine.traits.users !== 'holds') return;
  if (record(machine, call, succeeded) && endsSwitch(machine, call)) endSwitch(machine, out);
}

/** Notes what the call may have left in the provider. Returns whether it is confirmed. */
function record(machine: Machine, call: Start | Change, succeeded: boolean): boolean {
  const { session, context } = call;
  const newest = call.order >= machine.lastBegun;
  // A provider that nobody hears may have reported a failure.
  const confirmed = succeeded && newest && !session.verdict && (isLive(session.phase) || listens(machine));
  if (confirmed) machine.holds = [context];
  else if (!wasAborted(machine, call)) machine.holds = including(machine.holds, context);
  return confirmed;
}

/** Whether the call was for the current user, and no change to another waits. */
function endsSwitch({ session, line }: Machine, call: Start | Change): boolean {
  const { user } = session.context;
  if (call.session !== session || session.exit || call.context.user !== user) return false;
  return !line.size || [...line].every((entry) => entry.type !== 'onContextChange' || entry.context.user === user);
}

function awaitRedelivery(machine: Machine, out: Effect[]): void {
  if (machine.switch.tag !== 'unconfirmed') machine.switch = { tag: 'unconfirmed', tries: 0, nudge: 'welcome' };
  const delay = REDELIVERY_DELAYS[machine.switch.tries];
  if (delay && isGuarded(machine)) out.push({ type: 'setTimer', timer: { kind: 'redelivery' }, delay });
}

/** Whether the current user is kept from the flags that the provider holds, even while loading. */
function isHidden(machine: Machine): boolean {
  return machine.switch.tag !== 'loading' && isForeign(machine, machine.session.context.user);
}

/** The context of the running call, whose flags may arrive at any moment. */
function loadingContext(machine: Machine): Context | undefined {
  const call = runningCall(machine);
  const counts = call && call.type !== 'onClose' && isImplemented(machine, call) && !wasAborted(machine, call);
  return counts ? call.context : undefined;
}

function isOther(context: Context | undefined, viewer: User): boolean {
  return context?.user !== undefined && context.user !== viewer;
}

function including(holds: Context[], context: Context): Context[] {
  if (holds.some(({ user }) => user === context.user)) return holds;
  return [...holds.slice(0, MAX_HOLDS - 1), context];
}
