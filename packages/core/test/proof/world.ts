// One machine with everything around it as plain data: the application, the provider, the timers and the mailbox.
import { heldEvents, isStartable, listens, statusOf } from '../../src/machine/queries';
import { createMachine } from '../../src/machine/state';
import { fateOfEvent } from '../../src/machine/tracking';
import { gateOf } from '../../src/machine/users';

const TRAITS = {
  name: 'P',
  hasStart: true,
  hasChange: true,
  abortable: false,
  ownEvents: false,
  reconciles: true,
  users: 'holds',
  startYields: false,
  closesAgain: true,
  previousUser: 'never',
};

const STATUS_AFTER = {
  PROVIDER_READY: 'READY',
  PROVIDER_CONTEXT_CHANGED: 'READY',
  PROVIDER_RECONCILING: 'RECONCILING',
  PROVIDER_ERROR: 'ERROR',
  PROVIDER_STALE: 'STALE',
};

/** How often each thing may happen, unless a scenario says otherwise. */
const NOTHING = {
  changes: 0,
  tracks: 0,
  closes: 0,
  starts: 0,
  failures: 0,
  timeouts: 0,
  redeliveries: 0,
  reentries: 0,
};

function hold(invariant: string, holds: unknown) {
  if (!holds) throw new Error(`Broken: ${invariant}`);
}

export function createWorld(step, { traits, bound }) {
  const context = { user: 'a' };
  const world = {
    machine: createMachine({ ...TRAITS, ...traits }, context),
    left: { ...NOTHING, ...bound },
    mailbox: [],
    busy: false,
    timers: [],
    /** The provider's unanswered calls, and the context whose flags it really has. It keeps the last reply. */
    out: [],
    flags: undefined,
    lastCall: undefined,
    /** Kept apart from the machine: what the application asked for, and what it has been told. */
    context,
    closed: false,
    switchEnded: true,
    told: 'NOT_READY',
    unsettled: [],
    mustRun: [],
    events: 0,
  };
  book(step, world, { type: 'start', context, behind: false });
  settle(step, world);
  return world;
}

/** Everything that can happen next, each as a name and a change to a copy of the world. */
export function moves(world) {
  const { left, busy, closed } = world;
  const found = [];
  const add = (name, cost, act) => {
    if (cost && !left[cost]) return;
    found.push([
      name,
      (step, next) => {
        if (cost) next.left[cost]--;
        act(step, next);
        settle(step, next);
      },
    ]);
  };

  const application = (name, cost, act) =>
    add(busy ? `${name} from a handler` : name, cost, (step, next) => {
      if (busy) next.left.reentries--;
      act(step, next);
    });
  if (closed) application('set the provider again', 'starts', restart);
  else {
    for (const user of ['a', 'b']) application(`set ${user}`, 'changes', (step, next) => change(step, next, user));
    application('track', 'tracks', track);
    application('close', 'closes', close);
  }
  if (busy) return [...found, ['go on', (step, next) => settle(step, next, true)]];

  world.out.forEach(({ type, context }, index) => {
    const name = `${type} ${context?.user ?? ''}`;
    add(`${name} resolves`, undefined, (step, next) => answer(step, next, index, 'resolve'));
    add(`${name} rejects`, 'failures', (step, next) => answer(step, next, index, 'reject'));
    // Nothing tells which call an event belongs to, so only a lone call can fail by event.
    if (
      type === 'onContextChange' &&
      world.out.length === 1 &&
      world.out[0].state === 'running' &&
      listens(world.machine)
    ) {
      add(`${name} emits ERROR and resolves`, 'failures', (step, next) => answer(step, next, index, 'emit'));
    }
  });
  world.timers.forEach(({ kind }, index) => {
    add(`the ${kind} timer fires`, { timeout: 'timeouts', redelivery: 'redeliveries' }[kind], (_step, next) => {
      next.mailbox.push({ type: 'timer', timer: next.timers.splice(index, 1)[0], error: 'late' });
    });
  });
  return found;
}

function change(step, world, user) {
  if (user !== world.context.user) world.switchEnded = false;
  world.context = { user };
  book(step, world, { type: 'change', context: world.context, debounce: undefined, late: world.busy });
}

function track(step, world) {
  const { user } = world.context;
  const fate = fateOfEvent(world.machine, user);
  hold('no event is lost while the provider is open', fate !== 'ignore');
  if (fate === 'send') credit(world, user);
  else book(step, world, { type: 'track', user, content: undefined });
}

function close(step, world) {
  Object.assign(world, { closed: true, told: 'NOT_READY' });
  book(step, world, { type: 'close', allowance: 1000, flush: false, leave: 'stop', late: world.busy });
}

function restart(step, world) {
  hold('a closed provider can be started', isStartable(world.machine));
  Object.assign(world, { closed: false, context: { user: 'b' }, switchEnded: true });
  book(step, world, { type: 'start', context: world.context, behind: false });
}

function answer(step, world, index, how) {
  const [call] = world.out.splice(index, 1);
  const aborted = world.machine.traits.abortable && call.need === 'aborted';
  if (how === 'emit') book(step, world, { type: 'heard', event: 'PROVIDER_ERROR', details: {} });
  if (how === 'resolve' && !aborted && call.context) world.flags = call.context;
  if (how === 'resolve' && call.type === 'initialize') world.lastCall = 'initialize';
  world.mailbox.push(how === 'reject' ? { type: 'rejected', call, error: 'boom' } : { type: 'resolved', call });
}

function credit(world, user) {
  hold('no event is credited to another user', !world.flags || world.flags.user === user);
}

function book(step, world, input) {
  const effects = step(world.machine, input);
  for (const effect of effects) perform(world, effect);
  checkStep(world);
  return effects;
}

/** Does as the driver does. While a handler may still call in, it stops after each step that handlers hear of. */
function settle(step, world, resume = false) {
  if (world.busy && !resume && world.left.reentries) return;
  for (;;) {
    const input = world.mailbox.shift() ?? { type: 'advance' };
    const effects = book(step, world, input);
    world.busy = effects.length > 0 || input.type !== 'advance';
    if (!world.busy) break;
    if (world.left.reentries && effects.some(({ type }) => type === 'announce' || type === 'report')) return;
  }
  checkRest(world);
}

function perform(world, effect) {
  const { call, subject, timer } = effect;
  const clear = (matches) => Object.assign(world, { timers: world.timers.filter((each) => !matches(each)) });
  switch (effect.type) {
    case 'invoke':
      hold(
        'calls overlap only after an abandonment',
        world.out.every(({ state }) => state === 'abandoned'),
      );
      if (!call.key) hold('must-run calls happen once, in order', world.mustRun.shift() === call);
      world.lastCall = call.type;
      world.out.push(call);
      world.mailbox.push({ type: 'returned', call });
      break;
    case 'setTimer':
    case 'clearTimer':
      clear(({ kind, owner }) => kind === timer.kind && owner === timer.owner);
      if (effect.type === 'setTimer') world.timers.push(timer);
      break;
    case 'settle': {
      hold('every call settles once', world.unsettled.includes(call));
      world.unsettled = world.unsettled.filter((each) => each !== call);
      clear(({ owner }) => owner === call);
      const users = [call, ...world.unsettled].flatMap(({ context }) => context?.user ?? []);
      const ended = call.context && effect.outcome.status !== 'cancelled';
      if (ended && users.every((user) => user === world.context.user)) world.switchEnded = true;
      break;
    }
    case 'announce':
      hold('a closed provider is not heard', !world.closed);
      world.told = STATUS_AFTER[effect.event] ?? world.told;
      break;
    case 'report':
      if (effect.phase !== 'queued' || world.unsettled.includes(subject)) break;
      if (subject.type === 'track') world.events++;
      else world.unsettled.push(subject);
      if (subject.type === 'initialize' || subject.type === 'onClose') world.mustRun.push(subject);
      break;
    case 'send':
      world.events--;
      credit(world, effect.event.user);
      break;
    case 'drop':
      world.events -= effect.events.length;
      break;
  }
}

/** What holds after every step. */
function checkStep({ machine, flags, context, switchEnded, told, events }) {
  const status = statusOf(machine.session);
  const gate = gateOf(machine, context.user);
  const foreign = flags && flags.user !== context.user;
  const tolerated = gate === 'outdated' && machine.traits.previousUser === 'whileLoading' && !switchEnded;
  hold('status and events agree', status === told);
  hold(
    "no evaluation gives another user's flags",
    status === 'NOT_READY' || !foreign || gate === 'closed' || tolerated,
  );
  hold('a held event is sent, or dropped with a warning', heldEvents(machine).length === events);
}

/** What holds whenever the driver rests. */
function checkRest({ machine, timers, unsettled, out, closed, flags, context, lastCall, events }) {
  const status = statusOf(machine.session);
  const kinds = timers.map(({ kind }) => kind);
  if (unsettled.length) {
    hold('nothing waits for ever', kinds.includes('timeout'));
    return;
  }
  hold(
    'no timer outlives its call',
    kinds.every((kind) => kind === 'redelivery' && !closed),
  );
  if (closed) {
    hold('a closed provider keeps no listener and no event', !listens(machine) && !events);
    hold('a provider that is no longer bound is closed', lastCall === 'onClose');
    return;
  }
  hold('no status is stuck', status === 'READY' || status === 'ERROR');
  if (gateOf(machine, context.user) !== 'open') hold('a failed switch is tried again', kinds.includes('redelivery'));
  if (status !== 'READY') return;
  hold('a READY provider at rest holds the newest context', flags === context);
  hold('a READY provider at rest is asked', gateOf(machine, context.user) === 'open');
  hold('no event waits for a READY provider', !events || out.length);
}
