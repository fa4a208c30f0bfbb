import type { EvaluationContext } from '@openfeature/core';
import { type Payload, type ProviderEvent, STALE } from '../events/names';
import type { StoredContext } from '../lifecycle/stored-context';
import type { AnyProvider, Observer, Settings } from '../lifecycle/types';
import type { DropReason, Effect, Input, OperationPhase } from '../machine/messages';
import { mayRetry } from '../machine/queries';
import type { Call, Held, Session } from '../machine/state';
import { MAX_HELD_EVENTS } from '../machine/tracking';
import type { OperationStatus } from '../queue/operation';
import { lineOf } from '../support/checks';
import { isThenable } from '../support/promises';
import { unspokenStale } from './quirks';
import { Tenure } from './tenure';
import { Ticket } from './ticket';
import { Timers } from './timers';

/** Who runs a provider: an API instance, or a provider that has children. */
export interface Host {
  readonly settings: Settings;
  /** Hears of the operations of the provider's own children. */
  readonly observer: Observer;
  /** Passes on an event. The status has already changed. */
  announce(event: ProviderEvent, details: Payload | undefined): void;
  report(ticket: Ticket, phase: OperationPhase, status?: OperationStatus): void;
  /** The machine has taken a step, so whatever was read from it may be outdated. */
  stepped?(): void;
  /** The machine has done something, and has nothing more to do for now. */
  rested?(): void;
}

/** A tracking event. Sending it never throws. */
export interface Tracked {
  readonly name: string;
  send(): void;
}

type Of<T extends Effect['type']> = Extract<Effect, { type: T }>;

const WHY: Readonly<Record<DropReason, string>> = {
  overflow: `more than ${MAX_HELD_EVENTS} are waiting. The oldest go first, with no further warning`,
  closed: 'it closed, or failed for good, before it held their user',
  otherUser: 'it never held their user, and would have credited them to another',
};

/** Does what the machine asks for. Whatever comes of it goes back as an input. */
export class Performer {
  readonly #timers = new Timers();
  readonly #tickets = new WeakMap<Call | Held, Ticket>();
  readonly #tenures = new WeakMap<Session, Tenure>();
  /** The provider gets back as its old context the very object that it was given. */
  #lastGiven: { of: unknown; copy: EvaluationContext } | undefined;

  constructor(
    private readonly provider: AnyProvider,
    private readonly host: Host,
    private readonly send: (input: Input) => void,
  ) {}

  ticketOf(subject: Call | Held): Ticket {
    let ticket = this.#tickets.get(subject);
    if (!ticket) {
      ticket = new Ticket(subject, this.tenureOf(subject.session), this.provider);
      this.#tickets.set(subject, ticket);
    }
    return ticket;
  }

  tenureOf(session: Session): Tenure {
    let tenure = this.#tenures.get(session);
    if (!tenure) {
      tenure = new Tenure();
      this.#tenures.set(session, tenure);
    }
    return tenure;
  }

  perform(effect: Effect): void {
    switch (effect.type) {
      case 'invoke':
        this.ticketOf(effect.call).run(() => this.#invoke(effect));
        break;
      case 'abort':
        this.ticketOf(effect.call).abort(effect.error);
        break;
      case 'setTimer':
        this.#setTimer(effect);
        break;
      case 'clearTimer':
        this.#timers.clear(effect.timer.owner, effect.timer.kind);
        break;
      case 'settle':
        this.#settle(effect);
        break;
      case 'announce':
        this.host.announce(effect.event, effect.details);
        break;
      case 'report':
        this.#report(effect.subject, effect.phase, effect.status);
        break;
      case 'logFailure':
        this.#logFailure(effect);
        break;
      case 'handOver':
        this.tenureOf(effect.session).handover.open();
        break;
      case 'send':
        this.ticketOf(effect.event).run((effect.event.content as Tracked).send);
        this.#report(effect.event, 'ended', 'completed');
        break;
      case 'drop':
        this.#drop(effect);
        break;
    }
  }

  #invoke({ call, previous }: Of<'invoke'>): void {
    const { provider } = this;
    const ticket = this.ticketOf(call);
    ticket.args ??= this.#argumentsOf(call, previous as StoredContext | undefined);
    const args =
      provider.abortable === true && ticket.args.length ? [...ticket.args, { signal: ticket.signal }] : ticket.args;
    const stale = call.type === 'onContextChange' && unspokenStale(provider);
    const attempt = ++ticket.attempts;
    const resolved = (): void => {
      if (!ticket.answers(attempt)) return;
      if (stale) this.send({ type: 'heard', event: STALE, details: stale });
      this.send({ type: 'resolved', call, beforeAbort: ticket.justAborted });
    };
    const rejected = (error: unknown): void => {
      if (ticket.answers(attempt)) this.#rejected(call, error);
    };
    let result: unknown;
    try {
      result = (provider[call.type] as ((...args: unknown[]) => unknown) | undefined)?.(...args);
      if (isThenable(result)) {
        ticket.release = this.host.settings.policy.keeper?.keep(() => ticket.run(() => this.#redo(call)));
        Promise.resolve(result).then(resolved, rejected);
      }
    } catch (error) {
      rejected(error);
      return;
    }
    if (isThenable(result)) this.send({ type: 'returned', call });
    else resolved();
  }

  /** The attempt went with the request that made it, so no reply will come. A provider is not closed twice. */
  #redo(call: Call): void {
    const ticket = this.ticketOf(call);
    ticket.forgetAttempt();
    if (call.type === 'onClose') this.send({ type: 'resolved', call });
    else if (call.need === 'aborted' || call.session.exit)
      this.send({ type: 'rejected', call, error: ticket.interruption(), retryIn: undefined });
    else this.#invoke({ type: 'invoke', call, previous: undefined });
  }

  #argumentsOf(call: Call, previous: StoredContext | undefined): unknown[] {
    if (call.type === 'onClose') return [];
    const given = this.#lastGiven;
    const copy = (call.context as StoredContext).copy();
    this.#lastGiven = { of: call.context, copy };
    if (call.type === 'initialize') return [copy, this.tenureOf(call.session).domain];
    return [given && given.of === previous ? given.copy : previous?.copy(), copy];
  }

  #rejected(call: Call, error: unknown): void {
    let delay: unknown;
    try {
      if (mayRetry(call, error)) delay = this.#settingsOf(call).retry?.(call.failures.length + 1, error);
    } catch (policyError) {
      error = policyError;
    }
    this.send({ type: 'rejected', call, error, retryIn: typeof delay === 'number' ? delay : undefined });
  }

  #setTimer({ timer, delay }: Of<'setTimer'>): void {
    const call = timer.owner as Call;
    const ms = delay === 'timeout' || delay === 'patience' ? this.#settingsOf(call)[delay] : delay;
    const fire = (): void => {
      const error = delay === 'timeout' ? this.ticketOf(call).interruption(ms as number) : undefined;
      this.send({ type: 'timer', timer, error });
    };
    if (delay === 'patience' && !ms) fire();
    else this.#timers.set(timer, ms, fire, this.host.settings.policy.keeper);
  }

  #settle({ call, outcome: { status, error }, winner }: Of<'settle'>): void {
    const ticket = this.ticketOf(call);
    const { result } = ticket;
    const superseded = call.type !== 'onClose' && call.superseded;
    this.#timers.clear(call);
    ticket.release?.();
    if (winner) this.ticketOf(winner).result.later((won) => result.open({ ...won, superseded: true }));
    else if (status === 'completed') result.open({ status, superseded });
    else result.open({ status, superseded, error: status === 'cancelled' ? ticket.interruption() : error });
  }

  #report(subject: Call | Held, phase: OperationPhase, status?: OperationStatus): void {
    const ticket = this.ticketOf(subject);
    if (phase === 'queued') ticket.assign(this.host.settings.policy.keepsAsyncContext);
    this.host.report(ticket, phase, status);
  }

  #logFailure({ call, error }: Of<'logFailure'>): void {
    const { name } = this.provider.metadata;
    const what =
      call.type === 'onClose' ? `during shutdown of provider ${name}` : `running ${name}'s context change handler`;
    this.#settingsOf(call).logger.error(`Error ${what}: ${lineOf(error)}`, error);
  }

  #drop({ events, reason }: Of<'drop'>): void {
    const [first] = events as [Held];
    if (reason) {
      const name = `"${lineOf((first.content as Tracked).name)}"`;
      const which = events.length > 1 ? `${name} and ${events.length - 1} more` : name;
      const { logger } = this.#settingsOf(first);
      logger.warn(
        `Tracking events for provider '${this.provider.metadata.name}' were dropped (${which}): ${WHY[reason]}.`,
      );
    }
    for (const event of events) this.#report(event, 'ended', 'cancelled');
  }

  #settingsOf({ session }: Call | Held): Settings {
    return this.tenureOf(session).kept ?? this.host.settings;
  }
}
