// Tries a switch again that ended unconfirmed. The end of each failed try sets the timer for the next.
import { addChange } from './book';
import type { Effect } from './messages';
import { conditionOf } from './queries';
import type { Machine } from './state';
import { isGuarded } from './users';

/** Milliseconds between two tries that signs of life cause. */
const COOLING = 1000;

/** Whether a sign of life would lead to a try. */
export function awaitsRedelivery(machine: Machine): boolean {
  return machine.switch.tag === 'unconfirmed' && isGuarded(machine) && conditionOf(machine.session) !== 'fatal';
}

/** The wait before the next try is over. */
export function redeliver(machine: Machine, out: Effect[]): void {
  if (machine.switch.tag === 'unconfirmed' && tryAgain(machine, out)) machine.switch.tries++;
}

/** A sign that the service can be reached again. One that comes too soon after the last is kept for later. */
export function nudge(machine: Machine, out: Effect[]): void {
  const { switch: pending } = machine;
  if (pending.tag !== 'unconfirmed' || machine.line.size) return;
  if (pending.nudge !== 'welcome') pending.nudge = 'due';
  else if (tryAgain(machine, out)) {
    pending.nudge = 'cooling';
    out.push({ type: 'setTimer', timer: { kind: 'cooling' }, delay: COOLING });
  }
}

export function cooled(machine: Machine, out: Effect[]): void {
  const { switch: pending } = machine;
  if (pending.tag !== 'unconfirmed') return;
  const due = pending.nudge === 'due';
  pending.nudge = 'welcome';
  if (due) nudge(machine, out);
}

function tryAgain(machine: Machine, out: Effect[]): boolean {
  if (machine.line.size || !awaitsRedelivery(machine)) return false;
  addChange(machine, { tag: 'redelivery' }, out);
  return true;
}
