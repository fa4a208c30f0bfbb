// Folds two sources, the provider's events and the ends of its calls, into one event per transition.
// READY means: started, and holding the newest context.
import type { Payload, ProviderEvent } from '../events/names';
import { CONFIGURATION_CHANGED, CONTEXT_CHANGED, ERROR, READY, RECONCILING, STALE } from '../events/names';
import { messageOf } from '../support/checks';
import type { Effect } from './messages';
import { conditionOf, isChanging, isFatal, isLive, isRedelivery, runningCall, waitingChange } from './queries';
import type { Call, Change, Machine, Outcome, Session, Start } from './state';
import { strayIsOut } from './users';

type StatusEvent = Exclude<ProviderEvent, typeof CONFIGURATION_CHANGED>;

/** Takes the condition that the event stands for, and tells handlers. A session that nobody hears stays as it is. */
export function setCondition(session: Session, event: StatusEvent, details: Payload | undefined, out: Effect[]): void {
  const { phase } = session;
  if (!isLive(phase)) return;
  if (event === READY || event === CONTEXT_CHANGED) {
    session.phase = { tag: 'serving', condition: 'ready' };
    if (event === READY) session.owesReady = false;
  } else if (event === RECONCILING) phase.condition = 'reconciling';
  else {
    phase.condition = event === STALE ? 'stale' : details?.errorCode === 'PROVIDER_FATAL' ? 'fatal' : 'failed';
    session.owesReady = true;
  }
  out.push({ type: 'announce', event, details });
}

/** Shows that a change is pending, unless the provider does so itself. */
export function reconcile(machine: Machine, session: Session, out: Effect[]): void {
  if (machine.traits.ownEvents || conditionOf(session) === 'reconciling' || !isChanging(machine, session)) return;
  setCondition(session, RECONCILING, undefined, out);
}

/** The provider has emitted an event. */
export function hear(machine: Machine, event: ProviderEvent, details: Payload, out: Effect[]): void {
  const running = runningCall(machine);
  // A call of a session on its way out can still fail by event.
  if (running && !isLive(running.session.phase)) judge(running.session, running, event, details);
  const { session } = machine;
  if (!isLive(session.phase)) return;
  const call = running?.session === session ? running : undefined;
  const changing = isChanging(machine, session);
  const silent = isRedelivery(call) && details.errorCode !== 'PROVIDER_FATAL';

  if (!judge(session, call, event, details)) return;
  switch (event) {
    case CONFIGURATION_CHANGED:
      if (strayIsOut(machine)) postpone(machine, { event, details }, out);
      else out.push({ type: 'announce', event, details });
      return;
    case READY:
    case CONTEXT_CHANGED:
      if (changing || silent) session.withheld[event === READY ? 'ready' : 'changed'] = details;
      else if (strayIsOut(machine) && conditionOf(session) === 'ready') postpone(machine, { event, details }, out);
      else setCondition(session, event, details, out);
      return;
    case RECONCILING:
      if (!silent && conditionOf(session) !== 'reconciling') setCondition(session, event, details, out);
      return;
    default:
      session.withheld = {};
      if (!silent) setCondition(session, event, details, out);
  }
}

/** Keeps the provider's verdict on its call. Returns whether the event counts at all. */
function judge(session: Session, call: Call | undefined, event: ProviderEvent, details: Payload): boolean {
  if (event !== ERROR && event !== STALE) {
    if (event !== CONFIGURATION_CHANGED) session.verdict = undefined;
    return true;
  }
  if (call?.type === 'onContextChange') {
    // A STALE before the change's first `await` only means "starting".
    const starting = event === STALE && call.state === 'invoking' && call === session.decider;
    if (starting || call.need === 'aborted') return false;
  }
  session.verdict = details;
  return true;
}

/** The event may come from an abandoned call that is about to land. A task later, the machine will know. */
function postpone(machine: Machine, event: Machine['postponed'][number], out: Effect[]): void {
  if (machine.postponed.push(event) === 1) out.push({ type: 'setTimer', timer: { kind: 'postponed' }, delay: 0 });
}

export function passPostponed(machine: Machine, out: Effect[]): void {
  const { session } = machine;
  for (const { event, details } of machine.postponed.splice(0)) {
    if (event === CONFIGURATION_CHANGED) {
      if (isLive(session.phase)) out.push({ type: 'announce', event, details });
    } else if (conditionOf(session) === 'ready') setCondition(session, event, details, out);
  }
}

/** Tells handlers what follows from the call that has just ended. */
export function tellAftermath(machine: Machine, out: Effect[]): boolean {
  const { aftermath } = machine;
  if (!aftermath) return false;
  machine.aftermath = undefined;
  if (aftermath.tag === 'ended') conclude(machine, aftermath.call, aftermath.outcome, out);
  // A READY handler may have set the next context.
  else if (!isChanging(machine, aftermath.session))
    setCondition(aftermath.session, CONTEXT_CHANGED, aftermath.details, out);
  return true;
}

function conclude(machine: Machine, call: Call, outcome: Outcome, out: Effect[]): void {
  const { traits } = machine;
  const { session } = call;
  if (!isLive(session.phase)) return;
  if (call.type === 'onClose') {
    // A provider without `initialize` stays usable, and its dropped change must not leave it RECONCILING.
    if (conditionOf(session) === 'reconciling') setCondition(session, READY, undefined, out);
  } else if (call.type === 'onContextChange' && !traits.hasChange) {
    if (traits.reconciles && !waitingChange(machine, session)) out.push({ type: 'announce', event: CONTEXT_CHANGED });
  } else if (call !== session.decider || outcome.status === 'cancelled') {
    // Its successor decides.
  } else if (outcome.status !== 'completed') failed(machine, call, outcome, out);
  else if (isChanging(machine, session)) {
    if (waitingChange(machine, session)?.debounced) reconcile(machine, session, out);
  } else if (call.type === 'onContextChange') changed(machine, call, out);
  else if (!traits.ownEvents && session.phase.tag !== 'serving' && conditionOf(session) !== 'fatal') {
    setCondition(session, READY, undefined, out);
  }
}

function failed(machine: Machine, call: Start | Change, { status, error }: Outcome, out: Effect[]): void {
  const { session } = call;
  const isChange = call.type === 'onContextChange';
  const condition = conditionOf(session);
  const fatal = isFatal(error);
  const standsForStart = session.start?.outcome === 'cancelled' && session.phase.tag === 'starting';
  if (!isChange || standsForStart) session.phase = { tag: 'stalled', condition };

  const saidSo = !!session.verdict && (condition === 'fatal' || (condition === 'failed' && !fatal));
  const untold = machine.traits.ownEvents || saidSo || (isChange && isChanging(machine, session));
  if ((status === 'failed' && untold) || (isRedelivery(call) && !fatal)) return;
  const prefix = isChange ? `Error running ${machine.traits.name}'s context change handler: ` : '';
  const details = { message: prefix + messageOf(error), errorCode: fatal ? 'PROVIDER_FATAL' : 'GENERAL' };
  setCondition(session, ERROR, details, out);
}

/** The last change of a burst has succeeded. */
function changed(machine: Machine, call: Change, out: Effect[]): void {
  const { session } = call;
  if (session.verdict) return;
  const { ready, changed: details } = session.withheld;
  const { ownEvents } = machine.traits;
  const first = session.phase.tag !== 'serving';
  // A provider that emits its own events is taken at its word.
  const unsaid = ownEvents && !details && !isRedelivery(call);
  session.withheld = {};
  if (!unsaid) machine.aftermath = { tag: 'changed', session, details };
  if (ready ? first || session.owesReady || unsaid : first && !ownEvents) setCondition(session, READY, ready, out);
}
