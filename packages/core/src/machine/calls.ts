// A call from its first attempt to its end, and beyond that if it was abandoned.
import { GeneralError } from '@openfeature/core';
import { messageOf } from '../support/checks';
import { addChange, addClose } from './book';
import { handOver } from './exits';
import type { Effect } from './messages';
import { conditionOf, isImplemented, isRedelivery, runningCall, waitingChange, wasAborted } from './queries';
import type { Call, Change, Context, Machine, Outcome, Start } from './state';
import { reconcile } from './status';
import { recordAttempt, recordEnd, recordLanding } from './users';

/** A call that never answers must not be kept for ever. One that is forgotten here is still repaired if it lands. */
const MAX_ABANDONED = 100;

export function attempt(machine: Machine, call: Call, out: Effect[], previous?: Context): void {
  const { session } = call;
  call.state = 'invoking';
  // On the server, a context change alters no status.
  const decides = call.type === 'initialize' || (call.type === 'onContextChange' && machine.traits.reconciles);
  if (decides && isImplemented(machine, call)) {
    session.decider = call;
    session.verdict = session.withheld.changed = undefined;
  }
  out.push({ type: 'invoke', call, previous });
}

/** The attempt will take time. The bounds on the call count from its first one. */
export function returned(machine: Machine, call: Call, out: Effect[]): void {
  call.state = 'running';
  if (call.failures.length) return;
  out.push({ type: 'setTimer', timer: { kind: 'timeout', owner: call }, delay: 'timeout' });
  if (call.type === 'onClose' || (call.type === 'initialize' && !machine.traits.startYields)) return;
  out.push({ type: 'setTimer', timer: { kind: 'patience', owner: call }, delay: 'patience' });
  if (call.type === 'onContextChange' && !call.session.verdict) reconcile(machine, call.session, out);
}

export function rest(machine: Machine, call: Call, error: unknown, delay: number, out: Effect[]): void {
  const wasInvoking = call.state === 'invoking';
  out.push({ type: 'setTimer', timer: { kind: 'retry', owner: call }, delay });
  if (wasInvoking) returned(machine, call, out);
  call.failures.push(error);
  call.state = 'resting';
  recordAttempt(machine, call);
}

export function retry(machine: Machine, call: Call, out: Effect[]): void {
  if (call.need === 'wanted') attempt(machine, call, out);
  else answered(machine, call, { status: 'failed', error: call.failures.at(-1) }, out);
}

/** The provider has resolved or rejected. */
export function answered(machine: Machine, call: Call, outcome: Outcome, out: Effect[]): void {
  if (call.type !== 'onClose' && isImplemented(machine, call)) {
    machine.lastAnswered = Math.max(machine.lastAnswered, call.order);
  }
  if (call.state === 'abandoned') land(machine, call, outcome, out);
  // An aborted call may resolve without having done its work.
  else end(machine, call, wasAborted(machine, call) ? { status: 'cancelled' } : outcome, 'ended', out);
}

/** Ends a call without the provider. One that has begun is abandoned. */
export function giveUp(machine: Machine, call: Call, outcome: Outcome, out: Effect[]): void {
  const { state } = call;
  if (state === 'waiting') {
    end(machine, call, outcome, 'ended', out);
    return;
  }
  call.need = 'aborted';
  if (state === 'running' && call.type !== 'onClose') {
    machine.abandoned = [...machine.abandoned.slice(1 - MAX_ABANDONED), call];
  }
  out.push({ type: 'abort', call, error: outcome.error });
  end(machine, call, outcome, 'abandoned', out);
}

function end(machine: Machine, call: Call, outcome: Outcome, state: 'ended' | 'abandoned', out: Effect[]): void {
  const { session, type } = call;
  const { status, error } = outcome;
  const began = call.state !== 'waiting';
  const result = (status === 'completed' && reportedFailure(call)) || outcome;
  call.state = state;
  call.outcome = status;
  machine.line.remove(call);
  machine.aftermath = { tag: 'ended', call, outcome };

  // A caller whose call was cut short settles with the change that took its place, as a skipped caller does.
  const cutShort = status === 'cancelled' && type !== 'onClose' && call.superseded;
  out.push({ type: 'settle', call, outcome: result, winner: cutShort ? waitingChange(machine, session) : undefined });
  if (type === 'onClose') handOver(machine, session, out);
  else if (began) recordEnd(machine, call, status, out);
  out.push({ type: 'report', subject: call, phase: state, status: result.status });
  // A failed start goes to whoever set the provider.
  const logged = type !== 'initialize' && !isRedelivery(call);
  if (logged && (status === 'failed' || status === 'timeout')) out.push({ type: 'logFailure', call, error });
}

/** The failure of a change that resolved after the provider had emitted ERROR. */
function reportedFailure(call: Call): Outcome | undefined {
  const { decider, verdict } = call.session;
  const condition = conditionOf(call.session);
  const inError = condition === 'failed' || condition === 'fatal' || isRedelivery(call);
  if (call.type !== 'onContextChange' || call !== decider || !verdict || !inError) return undefined;
  return { status: 'failed', error: new GeneralError(messageOf(verdict.message ?? 'The provider emitted an error.')) };
}

/** An abandoned call has been answered after all. */
function land(machine: Machine, call: Call, { status }: Outcome, out: Effect[]): void {
  const { session, traits } = machine;
  call.state = 'ended';
  out.push({ type: 'report', subject: call, phase: 'landed', status });
  if (call.type === 'onClose') return;
  const succeeded = status === 'completed' && !wasAborted(machine, call);
  machine.abandoned = machine.abandoned.filter((other) => other !== call);
  recordLanding(machine, call, succeeded, out);

  if (session.exit) {
    const reopened = call.type === 'initialize' && status === 'completed' && session.exit.close.state !== 'waiting';
    if (reopened && traits.closesAgain) addClose(machine, true, out);
    return;
  }
  if (call.order < machine.lastAnswered && call.context !== session.context && traits.hasChange) {
    repair(machine, call, out);
  }
  // A provider that is READY by now has said so itself.
  if (succeeded && conditionOf(call.session) !== 'ready') {
    machine.aftermath = { tag: 'ended', call, outcome: { status: 'completed' } };
  }
}

/** The stray call may have overwritten newer flags. A waiting call will put that right, or else one has to be made. */
function repair(machine: Machine, { context: stray }: Start | Change, out: Effect[]): void {
  const { session } = machine;
  if (session.delivered && runningCall(machine)?.session !== session) session.delivered = stray;
  if (waitingChange(machine, session) || session.start?.state === 'waiting') return;
  addChange(machine, { tag: 'repair', stray }, out);
}
