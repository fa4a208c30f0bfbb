// What the machine does by itself, once it has been told what happened.
import { attempt, giveUp } from './calls';
import { runExitClocks } from './exits';
import type { Effect } from './messages';
import { isImplemented, runningCall, waitingChange } from './queries';
import type { Call, Change, Machine, Start } from './state';
import { tellAftermath } from './status';
import { parkEvents, releaseParked } from './tracking';
import { previousContext } from './users';

/** Each does one thing, and returns whether it found anything to do. The first that does wins. */
const ACTIONS = [tellAftermath, releaseParked, dropExpired, reconsider, beginFirst, runExitClocks];

/** Goes on until there is an effect, so that handlers see each step before the next is decided. */
export function advance(machine: Machine, out: Effect[]): void {
  while (!out.length && ACTIONS.some((action) => action(machine, out)));
}

/** A session whose time is up gets no further change. */
function dropExpired(machine: Machine, out: Effect[]): boolean {
  for (const session of machine.exits) {
    const change = session.exit?.clock === 'expired' && waitingChange(machine, session);
    if (!change) continue;
    giveUp(machine, change, { status: 'cancelled' }, out);
    return true;
  }
  return false;
}

/** Stops a running call that has become pointless, and abandons one that has held up newer work for too long. */
function reconsider(machine: Machine, out: Effect[]): boolean {
  const call = runningCall(machine);
  if (!call || call.state === 'invoking') return false;
  const { exit } = call.session;

  const pointless = call.type !== 'onClose' && (call.superseded || exit) && !eventWaitsFor(machine, call);
  if (pointless && call.need === 'wanted') {
    call.need = machine.traits.abortable ? 'aborted' : 'outdated';
    if (call.state === 'resting') out.push({ type: 'setTimer', timer: { kind: 'retry', owner: call }, delay: 'tick' });
    if (machine.traits.abortable) out.push({ type: 'abort', call });
    return true;
  }

  const outOfTime = exit?.clock === 'expired' && !(call.type === 'onClose' && exit.flush);
  const outOfPatience = call.type !== 'onClose' && call.superseded && call.outOfPatience;
  if (!outOfTime && !outOfPatience) return false;
  giveUp(machine, call, { status: 'cancelled' }, out);
  return true;
}

/** Whether a tracking event needs the call to end well. Only patience or the exit's clock then cuts it short. */
function eventWaitsFor({ line, parked }: Machine, call: Start | Change): boolean {
  const [, next] = line;
  return next?.type === 'track' || parked.some(({ user }) => user === call.context.user);
}

function beginFirst(machine: Machine, out: Effect[]): boolean {
  const call = machine.line.first;
  if (call?.state !== 'waiting') return false;
  if (call.type === 'track') return parkEvents(machine);
  if (isBlocked(machine, call)) return false;

  const { session } = call;
  const previous = call.type === 'onContextChange' ? previousContext(machine, call) : undefined;
  if (call.type === 'onClose') {
    if (machine.traits.hasStart) session.phase = { tag: 'dormant' };
  } else {
    session.delivered = call.context;
    if (isImplemented(machine, call)) machine.lastBegun = call.order;
    if (call === session.start && session.phase.tag === 'queued') {
      session.phase = { tag: 'starting', condition: 'unknown' };
    }
  }
  out.push({ type: 'report', subject: call, phase: 'started' });
  attempt(machine, call, out, previous);
  return true;
}

/** Whether a call has to go on waiting, though it is first in line. */
function isBlocked({ traits }: Machine, call: Call): boolean {
  const { behind, exit } = call.session;
  switch (call.type) {
    case 'initialize':
      return behind && traits.hasStart;
    case 'onContextChange':
      return call.debounced;
    case 'onClose':
      return !call.repair && (behind || (!!exit?.evaluating && exit.clock !== 'expired'));
  }
}
