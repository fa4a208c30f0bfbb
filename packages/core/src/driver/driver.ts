import { ErrorCode } from '@openfeature/core';
import { type Problem, problemOfStatus } from '../evaluation/resolution';
import type { Source } from '../evaluation/source';
import type { Status } from '../events/names';
import { StoredContext } from '../lifecycle/stored-context';
import type { AnyProvider, Settings } from '../lifecycle/types';
import type { Input, Leave, Move } from '../machine/messages';
import { contextsOf, isChanging, isStartable, listens, runningCall, statusOf, waitingChange } from '../machine/queries';
import { awaitsRedelivery } from '../machine/redelivery';
import { type Call, createMachine, type Machine, type Session, type User } from '../machine/state';
import { step } from '../machine/step';
import { fateOfEvent } from '../machine/tracking';
import { type Gate, gateOf } from '../machine/users';
import type { Latch } from '../support/latch';
import type { Cancel } from '../support/timers';
import { type Host, Performer, type Tracked } from './performer';
import { Subscription } from './subscription';
import type { Tenure } from './tenure';
import type { Ticket } from './ticket';
import { readTraits } from './traits';

const ADVANCE: Move = { type: 'advance' };

export const GATED: Problem = {
  errorCode: ErrorCode.PROVIDER_NOT_READY,
  errorMessage: "The provider may still hold another user's flags, and is not asked until it has loaded this user's.",
};

/**
 * Runs the machine of one provider instance, and is the only place that knows about re-entry.
 *
 * `start`, `change` and `close` only book a call: they are stepped at once, so that reads are immediate, and never reach
 * the provider. What moves the line goes through the mailbox, and waits its turn if it arrives during an effect. So a
 * provider or handler that calls back in never finds half a step, and never starts a second call inside the first.
 */
export class Driver {
  readonly #machine: Machine;
  readonly #host: Host;
  readonly #performer: Performer;
  readonly #subscription: Subscription;
  readonly #mailbox: Move[] = [];
  #draining = false;
  #identity: Settings['identity'] | undefined;
  #stopWaking: Cancel | undefined;

  /** @param closesAgain Whether a start that succeeds after the provider's close is followed by another close. */
  constructor(
    readonly provider: AnyProvider,
    host: Host,
    closesAgain = true,
  ) {
    this.#host = host;
    this.#machine = createMachine(readTraits({ closesAgain }, provider, host.settings), new StoredContext());
    this.#performer = new Performer(provider, host, (input) => this.#receive(input));
    this.#subscription = new Subscription(provider, (event, details) =>
      this.#receive({ type: 'heard', event, details }),
    );
  }

  /** The machine as it stands, to be read only. */
  get state(): Readonly<Machine> {
    const { settings } = this.#host;
    readTraits(this.#machine.traits, this.provider, settings);
    if (this.#identity !== settings.identity) {
      this.#identity = settings.identity;
      for (const context of contextsOf(this.#machine)) (context as StoredContext).identify(settings);
    }
    return this.#machine;
  }

  get status(): Status {
    return statusOf(this.#machine.session);
  }

  /** The newest context: the one that the provider holds once its line is empty. */
  get context(): StoredContext {
    return this.#machine.session.context as StoredContext;
  }

  get tenure(): Tenure {
    return this.#performer.tenureOf(this.#machine.session);
  }

  get lastStart(): Ticket | undefined {
    const { start } = this.#machine.session;
    return start && this.#performer.ticketOf(start);
  }

  /** The newest start, unless the provider has been READY since. */
  get startup(): Ticket | undefined {
    return this.#machine.session.phase.tag === 'serving' ? undefined : this.lastStart;
  }

  /** The change to wait for, while one that shows in the status is waiting or running. */
  get pendingChange(): Ticket | undefined {
    const { state } = this;
    if (!isChanging(state, state.session)) return undefined;
    return this.#performer.ticketOf((waitingChange(state, state.session) ?? runningCall(state)) as Call);
  }

  get startable(): boolean {
    return isStartable(this.#machine);
  }

  /** Whether its close has been booked. */
  get closed(): boolean {
    return !!this.#machine.session.exit;
  }

  get busy(): boolean {
    return this.#draining;
  }

  gate(viewer: User, upcoming?: boolean): Gate {
    return problemOfStatus(this.status) ? 'open' : gateOf(this.state, viewer, upcoming);
  }

  /** Where evaluations get their answers. One that has begun stays with its session. */
  source(gate: () => Gate, session: Session = this.#machine.session): Source {
    const position = gate();
    const problem = problemOfStatus(statusOf(session)) ?? (position === 'closed' ? GATED : undefined);
    const latest = (): Source => this.source(gate, session);
    return { provider: this.provider, problem, outdated: position === 'outdated', overrides: undefined, latest };
  }

  /** @param after The handovers that the start waits for. */
  start(context: StoredContext, domain: string, after: readonly Latch[] = []): Ticket {
    const { settings, observer } = this.#host;
    const pending = after.filter(({ done }) => !done);
    this.provider['~adopt']?.(settings, observer);
    this.#introduce(context);
    this.#apply({ type: 'start', context, behind: pending.length > 0 }, () => {
      Object.assign(this.tenure, { domain: domain || undefined, after: pending });
    });
    const { tenure } = this;
    const { session } = this.#machine;
    const takeTurn = (): void => {
      if (!session.behind || !tenure.after.every(({ done }) => done)) return;
      this.#apply({ type: 'turn', session });
      // Not from inside the predecessor's own step, or a long chain of providers would overflow the stack.
      Promise.resolve().then(() => this.advance());
    };
    for (const handover of pending) handover.when(takeTurn);
    return this.#performer.ticketOf(session.start as Call);
  }

  /** Hears a provider that nobody has started, and takes it to hold `context`. */
  attach(context: StoredContext): void {
    context.identify(this.#host.settings);
    this.#apply({ type: 'attach', context });
  }

  /** Returns the ticket of the call that will deliver the context, or a newer one. */
  change(context: StoredContext, debounce?: number): Ticket {
    this.#introduce(context);
    this.#apply({ type: 'change', context, debounce, late: this.#draining });
    return this.#performer.ticketOf(this.#machine.session.change as Call);
  }

  /**
   * @param allowance Milliseconds that its calls get, once it is first in line.
   * @param flush Whether `onClose` still gets the full timeout after that.
   */
  close(allowance: number, flush: boolean, leave: Leave): Ticket {
    const { tenure } = this;
    const { session } = this.#machine;
    this.#apply({ type: 'close', allowance, flush, leave, late: this.#draining });
    const tell = (): boolean => this.#apply({ type: 'evaluating', session, evaluating: tenure.evaluations > 0 });
    tenure.onEvaluations = () => {
      tell();
      if (!tenure.evaluations) this.advance();
    };
    tell();
    return this.#performer.ticketOf(session.exit?.close as Call);
  }

  /** Cuts the allowance of every session that is on its way out. */
  hurry(allowance: number): void {
    this.#apply({ type: 'hurry', allowance });
  }

  /** Has the pending change end with READY as well, for a domain that has yet to hear it. */
  join(): void {
    this.#apply({ type: 'joined' });
  }

  /** Sends an event now, or when the provider holds its user. `make` is told whether the event has to wait. */
  track(user: User, make: (held: boolean) => Tracked): void {
    const fate = fateOfEvent(this.state, user);
    if (fate === 'send') make(false).send();
    else if (fate === 'hold') this.#receive({ type: 'track', user, content: make(true) });
  }

  /** Has an unconfirmed switch tried again, if there is one. */
  wake(): void {
    this.#receive({ type: 'woke' });
  }

  /** Acts on what has been booked, and on whatever is in the mailbox, until nothing more happens. */
  advance(): void {
    if (this.#draining) return;
    this.#draining = true;
    let moved = false;
    try {
      for (;;) {
        const input = this.#mailbox.shift() ?? ADVANCE;
        if (input.type === 'returned' && input.call.type === 'initialize') this.#subscription.follow();
        if (!this.#apply(input) && input === ADVANCE) break;
        moved = true;
      }
    } finally {
      this.#draining = false;
    }
    if (moved) this.#host.rested?.();
  }

  #introduce(context: StoredContext): void {
    const user = context.identify(this.#host.settings);
    this.provider['~expect']?.(user);
  }

  #receive(input: Input): void {
    if (input.type === 'heard' || input.type === 'track' || input.type === 'woke') this.#apply(input);
    else this.#mailbox.push(input as Move);
    this.advance();
  }

  /** Takes one step, then runs `prepare`, then performs the effects. Returns whether there were any. */
  #apply(input: Input, prepare?: () => void): boolean {
    const machine = this.state as Machine;
    const { phase } = machine.session;
    const effects = step(machine, input);
    if (input === ADVANCE && !effects.length && machine.session.phase === phase) return false;
    this.#host.stepped?.();
    this.#subscription.keep(listens(machine));
    this.#keepWaking(awaitsRedelivery(machine));
    prepare?.();
    for (const effect of effects) this.#performer.perform(effect);
    return effects.length > 0;
  }

  #keepWaking(wanted: boolean): void {
    if (wanted) this.#stopWaking ??= this.#host.settings.policy.onWake?.(() => this.wake());
    else {
      this.#stopWaking?.();
      this.#stopWaking = undefined;
    }
  }
}
