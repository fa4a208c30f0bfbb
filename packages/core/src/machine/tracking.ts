// Many providers credit an event to whichever user they hold, so an event waits until that is its own.
import { enqueue } from './book';
import type { DropReason, Effect } from './messages';
import { conditionOf, heldEvents, waitingChange } from './queries';
import { type Held, type Machine, type Session, UNKNOWN, type User } from './state';
import { heldContexts } from './users';

export const MAX_HELD_EVENTS = 1000;

/** What becomes of an event that is tracked now. Only one that has to be held is an input of the machine. */
export function fateOfEvent(machine: Machine, user: User): 'send' | 'hold' | 'ignore' {
  const { session, traits } = machine;
  const condition = conditionOf(session);
  const holds = traits.previousUser !== 'always' && !!session.start && !session.exit;
  if (condition === 'fatal' || (condition === 'unknown' && !holds)) return 'ignore';
  if (traits.previousUser === 'always' || !session.start) return 'send';
  if (!takes(machine, session, user)) return 'hold';
  // Children learn of a change only when their parent begins it.
  const unheard = traits.users === 'delegates' && waitingChange(machine, session);
  return unheard || hasHeld(machine, (event) => event.user === user) ? 'hold' : 'send';
}

function hasHeld({ parked, line }: Machine, matches: (event: Held) => boolean): boolean {
  for (const entry of line) if (entry.type === 'track' && matches(entry)) return true;
  return parked.some(matches);
}

export function holdEvent(machine: Machine, user: User, content: unknown, out: Effect[]): void {
  if (!hasHeld(machine, () => true)) machine.overflowed = false;
  // Listing them at every event would take quadratic time.
  const events = machine.parked.length + machine.line.size < MAX_HELD_EVENTS ? [] : heldEvents(machine);
  enqueue(machine, { type: 'track', session: machine.session, state: 'waiting', user, content }, out);
  const [oldest] = events;
  if (!oldest || events.length < MAX_HELD_EVENTS) return;
  if (machine.parked.length) machine.parked.shift();
  else unseal(machine, oldest, out);
  out.push({ type: 'drop', events: [oldest], reason: machine.overflowed ? undefined : 'overflow' });
  machine.overflowed = true;
}

/** The events at the front of the line make way, and `releaseParked` decides on them. */
export function parkEvents({ line, parked }: Machine): boolean {
  for (const entry of line) {
    if (entry.type !== 'track') break;
    line.remove(entry);
    parked.push(entry);
  }
  return true;
}

/** Sends the oldest event whose user the provider holds, or else drops those whose user it will never hold. */
export function releaseParked(machine: Machine, out: Effect[]): boolean {
  const { parked } = machine;
  if (!parked.length) return false;
  // This runs at every step, and a run of like events shares one fate, so only the first of each is looked at.
  const firsts = parked.filter((event, index) => !isLike(event, parked[index - 1]));
  const due = firsts.find(({ session, user }) => takes(machine, session, user));
  if (due) {
    parked.splice(parked.indexOf(due), 1);
    out.push({ type: 'send', event: due });
    return true;
  }
  for (const first of firsts) {
    const reason = reasonToDrop(machine, first);
    if (!reason) continue;
    machine.parked = parked.filter((event) => !isLike(event, first));
    out.push({ type: 'drop', events: parked.filter((event) => isLike(event, first)), reason });
    return true;
  }
  return false;
}

function isLike(event: Held, other: Held | undefined): boolean {
  return event.session === other?.session && event.user === other.user;
}

/** Whether the provider's start has ended, and it would credit an event to `user` and to nobody else. */
function takes(machine: Machine, session: Session, user: User): boolean {
  const started = session.start?.outcome;
  const gone =
    session.exit && (started === 'cancelled' || (machine.traits.hasStart && session.exit.close.state !== 'waiting'));
  if ((!started && machine.traits.hasStart) || gone || conditionOf(session) === 'fatal') return false;
  if (machine.traits.users !== 'holds') return true;
  // A provider that has not been told anything yet is taken to be made for its first context.
  const held = machine.lastBegun || machine.holds.length ? heldContexts(machine) : [session.context];
  const confirmed = started !== 'cancelled' || session.decider?.outcome === 'completed';
  return user !== UNKNOWN && confirmed && held.length > 0 && held.every((context) => context.user === user);
}

function reasonToDrop({ line }: Machine, { session, user }: Held): DropReason | undefined {
  if (user === UNKNOWN) return 'otherUser';
  for (const entry of line) {
    if (entry.session === session && 'context' in entry && entry.context.user === user) return undefined;
  }
  if (session.exit || conditionOf(session) === 'fatal') return 'closed';
  return session.context.user === user ? undefined : 'otherUser';
}

/** Takes an event out of the line. If it alone kept two waiting changes apart, the earlier one is skipped. */
function unseal({ line }: Machine, event: Held, out: Effect[]): void {
  const entries = [...line];
  const index = entries.indexOf(event);
  const [before, after] = [entries[index - 1], entries[index + 1]];
  line.remove(event);
  if (before?.type !== 'onContextChange' || before.state !== 'waiting' || after?.type !== 'onContextChange') return;
  before.state = 'ended';
  line.remove(before);
  out.push(
    { type: 'settle', call: before, outcome: { status: 'cancelled' }, winner: after },
    { type: 'report', subject: before, phase: 'skipped' },
  );
}
