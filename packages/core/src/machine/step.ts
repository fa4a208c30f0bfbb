import { CONFIGURATION_CHANGED, READY } from '../events/names';
import { advance } from './advance';
import { attach, bookChange, bookClose, bookStart } from './book';
import { answered, giveUp, rest, retry, returned } from './calls';
import { hurry } from './exits';
import type { Effect, Input, Timer } from './messages';
import { cooled, nudge, redeliver } from './redelivery';
import type { Machine } from './state';
import { hear, passPostponed } from './status';
import { holdEvent } from './tracking';
import { recordAttempt } from './users';

/**
 * Decides everything about one provider. It updates the state in place and returns what has to be done, in order.
 * It has no timer, promise, provider or callback in it, so nothing can enter it while it runs.
 */
export function step(machine: Machine, input: Input): Effect[] {
  const out: Effect[] = [];
  switch (input.type) {
    case 'start':
      bookStart(machine, input, out);
      break;
    case 'attach':
      attach(machine, input);
      break;
    case 'change':
      bookChange(machine, input, out);
      break;
    case 'close':
      bookClose(machine, input, out);
      break;
    case 'hurry':
      for (const session of machine.exits) hurry(session, input.allowance, out);
      break;
    case 'track':
      holdEvent(machine, input.user, input.content, out);
      break;
    case 'joined':
      machine.session.owesReady = true;
      machine.session.withheld.ready ??= {};
      break;
    case 'turn':
      input.session.behind = false;
      break;
    case 'evaluating':
      if (input.session.exit) input.session.exit.evaluating = input.evaluating;
      break;
    case 'heard':
      hear(machine, input.event, input.details, out);
      if (input.event === READY || input.event === CONFIGURATION_CHANGED) nudge(machine, out);
      break;
    case 'woke':
      nudge(machine, out);
      break;
    case 'advance':
      advance(machine, out);
      break;
    case 'returned':
      returned(machine, input.call, out);
      break;
    case 'resolved':
      if (input.beforeAbort) recordAttempt(machine, input.call);
      answered(machine, input.call, { status: 'completed' }, out);
      break;
    case 'rejected':
      if (input.retryIn === undefined) answered(machine, input.call, { status: 'failed', error: input.error }, out);
      else rest(machine, input.call, input.error, input.retryIn, out);
      break;
    case 'timer':
      fire(machine, input.timer, input.error, out);
      break;
  }
  return out;
}

function fire(machine: Machine, timer: Timer, error: unknown, out: Effect[]): void {
  switch (timer.kind) {
    case 'debounce':
      timer.owner.debounced = false;
      break;
    case 'patience':
      timer.owner.outOfPatience = true;
      break;
    case 'timeout':
      giveUp(machine, timer.owner, { status: 'timeout', error }, out);
      break;
    case 'retry':
      retry(machine, timer.owner, out);
      break;
    case 'exit':
      if (timer.owner.exit) timer.owner.exit.clock = 'expired';
      break;
    case 'redelivery':
      redeliver(machine, out);
      break;
    case 'cooling':
      cooled(machine, out);
      break;
    case 'postponed':
      passPostponed(machine, out);
      break;
  }
}
