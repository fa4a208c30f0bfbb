// The clock on a session that is on its way out: how long it may hold up its successors.
import type { Effect } from './messages';
import type { Machine, Session } from './state';

/** Starts one clock that is due, or lets one session hand over whose time is up and that has been told to close. */
export function runExitClocks(machine: Machine, out: Effect[]): boolean {
  return machine.exits.some((session) => {
    if (startClock(session, out)) return true;
    if (session.exit?.clock !== 'expired' || session.exit.close.state === 'waiting') return false;
    handOver(machine, session, out);
    return true;
  });
}

/** A clock runs once its session is first in line, among its provider's sessions and its domain's providers. */
export function startClock(session: Session, out: Effect[]): boolean {
  const { exit, delivered, behind } = session;
  if (exit?.clock !== 'stopped' || !delivered || behind) return false;
  exit.clock = exit.allowance ? 'running' : 'expired';
  if (exit.allowance) out.push({ type: 'setTimer', timer: { kind: 'exit', owner: session }, delay: exit.allowance });
  return true;
}

/** Cuts the session's allowance. Its clock starts anew. */
export function hurry(session: Session, allowance: number, out: Effect[]): void {
  const { exit } = session;
  if (!exit || exit.clock === 'expired' || allowance >= exit.allowance) return;
  exit.allowance = allowance;
  exit.clock = 'stopped';
  out.push({ type: 'clearTimer', timer: { kind: 'exit', owner: session } });
}

export function handOver(machine: Machine, session: Session, out: Effect[]): void {
  if (!machine.exits.includes(session)) return;
  machine.exits = machine.exits.filter((other) => other !== session);
  out.push({ type: 'clearTimer', timer: { kind: 'exit', owner: session } }, { type: 'handOver', session });
}
