// How calls get into the line. Nothing here calls the provider: that waits for `advance`.
import { READY } from '../events/names';
import { hurry, startClock } from './exits';
import type { Booking, Effect } from './messages';
import { conditionOf, isLive, isRedelivery, runningCall } from './queries';
import type { Held, Machine, Session, Start, User } from './state';
import { type Call, type Cause, type Change, type Close, createSession } from './state';
import { reconcile, setCondition } from './status';
import { beginSwitch, endSwitch, isForeign } from './users';

type Of<T extends Booking['type']> = Extract<Booking, { type: T }>;

export function bookStart(machine: Machine, { context, behind }: Of<'start'>, out: Effect[]): void {
  const { traits } = machine;
  if (machine.session.exit) {
    drain(machine.session);
    machine.session = createSession(context);
  }
  const { session } = machine;
  const start: Start = {
    ...newCall(machine, session),
    type: 'initialize',
    context,
    superseded: false,
    outOfPatience: false,
  };
  Object.assign(session, { context, behind, start, change: undefined, withheld: {}, phase: { tag: 'queued' } });
  endSwitch(machine, out);
  enqueue(machine, start, out);
  if (traits.hasStart) return;
  session.phase = { tag: 'starting', condition: 'unknown' };
  setCondition(session, READY, undefined, out);
  // No start will tell it of this user, and it still has the flags of the one that it served before.
  if (isForeign(machine, context.user)) addChange(machine, { tag: 'redelivery' }, out);
}

export function attach({ session }: Machine, { context }: Of<'attach'>): void {
  if (session.start || session.change || session.exit) return;
  session.context = session.delivered = context;
  if (session.phase.tag === 'dormant') session.phase = { tag: 'serving', condition: 'ready' };
}

export function bookChange(machine: Machine, { context, debounce, late }: Of<'change'>, out: Effect[]): void {
  const { session, line, traits } = machine;
  const running = runningCall(machine);
  const earlier = session.change;
  const goesOn = isStartingFor(machine, context.user);
  beginSwitch(machine, context.user, out);
  session.context = context;

  let change = line.shared('change') as Change | undefined;
  if (change) {
    change.context = context;
    change.cause = { tag: 'caller' };
    change.order = ++machine.lastOrder;
    // To observers, the call that has been taken over and the one that took it are two operations.
    out.push(
      { type: 'report', subject: change, phase: 'skipped' },
      { type: 'report', subject: change, phase: 'queued' },
    );
  } else change = addChange(machine, { tag: 'caller' }, out);
  setDebounce(change, debounce, out);

  if (earlier?.state === 'waiting' && earlier !== change) earlier.superseded = true;
  if (running?.type === 'onContextChange' && running.session === session && !goesOn) running.superseded = true;
  const { start } = session;
  if (traits.startYields && start && !start.outcome && start.context.user !== context.user) start.superseded = true;
  const hasToWait = change.debounced || late || line.size > 1;
  if (hasToWait && conditionOf(session) === 'ready') reconcile(machine, session, out);
}

export function bookClose(machine: Machine, { allowance, flush, leave, late }: Of<'close'>, out: Effect[]): void {
  const { session } = machine;
  if (leave === 'stop') session.phase = { tag: 'dormant' };
  else if (leave === 'drain') drain(session);
  if (session.exit) {
    hurry(session, allowance, out);
    return;
  }
  endSwitch(machine, out);
  session.exit = { close: addClose(machine, false, out), allowance, flush, clock: 'stopped', evaluating: false };
  machine.exits.push(session);
  if (late) startClock(session, out);
}

/** Books a change to the newest context, in a place of its own. */
export function addChange(machine: Machine, cause: Cause, out: Effect[]): Change {
  const { session } = machine;
  const change: Change = {
    type: 'onContextChange',
    key: 'change',
    context: session.context,
    cause,
    debounced: false,
    superseded: false,
    outOfPatience: false,
    ...newCall(machine, session),
  };
  session.change = change;
  enqueue(machine, change, out);
  return change;
}

export function addClose(machine: Machine, repair: boolean, out: Effect[]): Close {
  const close: Close = { ...newCall(machine, machine.session), type: 'onClose', repair };
  enqueue(machine, close, out);
  return close;
}

export function enqueue(machine: Machine, entry: Call | Held, out: Effect[]): void {
  // No further change can reach a sealed one, so its debounce would only hold up the must-run entry.
  for (const sealed of machine.line.add(entry)) setDebounce(sealed as Change, undefined, out);
  out.push({ type: 'report', subject: entry, phase: 'queued' });
}

/** Whether the running change is a switch that starts an instance for this user. Aborting it would start another. */
function isStartingFor(machine: Machine, user: User): boolean {
  const call = runningCall(machine);
  if (!machine.traits.startYields || machine.switch.tag === 'settled' || isRedelivery(call)) return false;
  return call?.type === 'onContextChange' && call.context.user === user;
}

function setDebounce(change: Change, ms: number | undefined, out: Effect[]): void {
  if (ms === undefined && !change.debounced) return;
  const timer = { kind: 'debounce', owner: change } as const;
  out.push(ms === undefined ? { type: 'clearTimer', timer } : { type: 'setTimer', timer, delay: ms || 'tick' });
  change.debounced = ms !== undefined;
}

function drain(session: Session): void {
  const { phase } = session;
  session.phase = isLive(phase) || phase.tag === 'draining' ? { ...phase, tag: 'draining' } : { tag: 'dormant' };
}

function newCall(machine: Machine, session: Session): Pick<Call, 'session' | 'order' | 'state' | 'failures' | 'need'> {
  return { session, order: ++machine.lastOrder, state: 'waiting', failures: [], need: 'wanted' };
}
