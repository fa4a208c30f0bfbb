import type { Status } from '../events/names';
import type { Call, Change, Condition, Context, Held, Machine, Phase, Session } from './state';

const STATUS: Readonly<Record<Condition, Status>> = {
  unknown: 'NOT_READY',
  ready: 'READY',
  reconciling: 'RECONCILING',
  stale: 'STALE',
  failed: 'ERROR',
  fatal: 'FATAL',
};

export function conditionOf({ phase }: Session): Condition {
  return phase.tag === 'dormant' || phase.tag === 'queued' ? 'unknown' : phase.condition;
}

/** The one place where a status comes from. */
export function statusOf(session: Session): Status {
  return STATUS[conditionOf(session)];
}

/** Whether the provider's events count in this phase, and handlers are told of it. */
export function isLive(phase: Phase): phase is Extract<Phase, { tag: 'starting' | 'stalled' | 'serving' }> {
  return phase.tag === 'starting' || phase.tag === 'stalled' || phase.tag === 'serving';
}

/** Whether the driver has to hear the provider. Held events need to know of a failure, even on the way out. */
export function listens(machine: Machine): boolean {
  return isLive(machine.session.phase) || (machine.exits.length > 0 && heldEvents(machine).length > 0);
}

/** Whether setting the provider starts it: it never was started, is closed, or failed to start. */
export function isStartable({ session }: Machine): boolean {
  const { start, exit, phase } = session;
  // An observer hears that a start has failed before the phase says so.
  const justFailed = phase.tag === 'starting' && (start?.outcome === 'failed' || start?.outcome === 'timeout');
  return !start || !!exit || phase.tag === 'stalled' || justFailed;
}

/** The call that the provider is working on. */
export function runningCall({ line }: Machine): Call | undefined {
  const { first } = line;
  return first?.state === 'waiting' ? undefined : first;
}

/** The session's first change that has not started. */
export function waitingChange({ line }: Machine, session: Session): Change | undefined {
  for (const entry of line) {
    if (entry.type === 'onContextChange' && entry.state === 'waiting' && entry.session === session) return entry;
  }
  return undefined;
}

/** Whether a context change that shows in the status is waiting or running. A redelivery never shows. */
export function isChanging({ line, traits }: Machine, session: Session): boolean {
  if (!traits.reconciles || !traits.hasChange) return false;
  for (const entry of line) {
    if (entry.type === 'onContextChange' && entry.session === session && !isRedelivery(entry)) return true;
  }
  return false;
}

export function isRedelivery(call: Call | undefined): boolean {
  return call?.type === 'onContextChange' && call.cause.tag === 'redelivery';
}

/** Whether the provider has the method. A call without one ends at once. */
export function isImplemented({ traits }: Machine, call: Call): boolean {
  return call.type === 'initialize' ? traits.hasStart : call.type === 'onClose' || traits.hasChange;
}

/** Whether the provider has been told to drop the call, and can. */
export function wasAborted({ traits }: Machine, call: Call): boolean {
  return call.need === 'aborted' && traits.abortable;
}

/** Whether a failed attempt is put to the retry policy. A fatal error is by definition not worth another. */
export function mayRetry(call: Call, error: unknown): boolean {
  return call.need === 'wanted' && call.type !== 'onClose' && !isRedelivery(call) && !isFatal(error);
}

export function isFatal(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === 'PROVIDER_FATAL';
}

/** The tracking events that wait, oldest first. */
export function heldEvents({ parked, line }: Machine): Held[] {
  const events = [...parked];
  for (const entry of line) if (entry.type === 'track') events.push(entry);
  return events;
}

/** Every context whose user the machine goes by. */
export function contextsOf({ session, holds, line, abandoned }: Machine): Context[] {
  const calls = [...line, ...abandoned].flatMap((entry) => ('context' in entry ? entry.context : []));
  return [session.context, session.delivered ?? session.context, ...holds, ...calls];
}
