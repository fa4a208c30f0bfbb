import { type EvaluationContext, GeneralError } from '@openfeature/core';
import type { Driver } from '../driver/driver';
import { readsGlobalContext, unspokenError } from '../driver/quirks';
import type { Ticket } from '../driver/ticket';
import { problemOfStatus } from '../evaluation/resolution';
import type { Source } from '../evaluation/source';
import { CONFIGURATION_CHANGED, ERROR, eventOf, type Payload, type ProviderEvent, READY } from '../events/names';
import { StoredContext } from '../lifecycle/stored-context';
import type { AnyProvider, Policy } from '../lifecycle/types';
import { UNKNOWN } from '../machine/state';
import { interruption } from '../queue/operation-error';
import { onAbort } from '../support/abort';
import { check, isRecord, messageOf } from '../support/checks';
import { isEqual } from '../support/is-equal';
import { noop } from '../support/promises';
import { Family } from './family';
import type { Emit } from './multi-status';

/** One provider instance. It works for one user from its start to its close. */
interface Instance {
  readonly driver: Driver;
  /** Rejects if the start fails, even if the instance itself resolves it. */
  started: Promise<void>;
  /** Whether its start failed, and it has not recovered by itself. */
  failed: boolean;
  /** The payload of its last ERROR. */
  error?: Payload | undefined;
  /** The payload of the event that gave it its status. */
  details?: Payload | undefined;
}

/** The SDK's newest call, until the SDK has seen its result. */
interface Turn {
  /** The instance that served before the call. It serves again if the call is cancelled at the last moment. */
  readonly previous: Instance | undefined;
  next?: Instance;
  reject(reason: unknown): void;
  stopListening?: (() => void) | undefined;
}

/** The instances behind `perUser`: the one that serves, the one that is starting, and one that has been prefetched. */
export class UserInstances {
  readonly family: Family;
  readonly #made = new WeakSet<object>();
  /** The instances that have been told to close, and have yet to. */
  readonly #leaving = new Map<Driver, Ticket>();
  #serving: Instance | undefined;
  #prefetched: Instance | undefined;
  #turn: Turn | undefined;
  /** The newest context that the SDK has delivered. */
  #wanted = new StoredContext();
  #domain = '';
  /** From a close until the next start. Nothing would close an instance that was made in that time. */
  #closed = false;

  constructor(
    policy: Policy,
    private readonly factory: (context: EvaluationContext) => AnyProvider,
    private readonly emit: Emit,
  ) {
    this.family = new Family(policy, 'perUser');
  }

  get serving(): Source['provider'] | undefined {
    return this.#serving?.driver.provider;
  }

  /** Why the serving instance cannot be asked. */
  get problem(): Source['problem'] {
    return problemOfStatus(this.#serving?.driver.status ?? 'NOT_READY');
  }

  /** Brings the context to its user's instance, which it starts if there is none. */
  deliver(
    context: EvaluationContext | undefined,
    signal: AbortSignal | undefined,
    domain = this.#domain,
  ): Promise<void> {
    this.#endTurn();
    this.#domain = domain;
    this.#closed = false;
    let turn!: Turn;
    const result = new Promise<void>((resolve, reject) => {
      turn = this.#turn = { previous: this.#serving, reject };
      turn.stopListening = signal && onAbort(signal, () => this.#cancel(signal.reason));
      this.#load(turn, new StoredContext(context)).then(resolve, reject);
    });
    // The second `then` runs after the SDK has seen the result.
    result.then(noop, noop).then(() => {
      if (this.#turn !== turn) return;
      this.#commit();
      this.#correctStatus();
    });
    return result;
  }

  /** Starts an instance for a user who may come next. Resolves when it has started, or has been superseded. */
  async prefetch(context: EvaluationContext): Promise<void> {
    const stored = new StoredContext(context);
    if (this.#closed) return;
    const known = [this.#serving, this.#turn?.next, this.#prefetched].find((each) => this.#fits(each, stored));
    const instance = known ?? this.#create(stored);
    if (!known) {
      this.#dismiss(this.#prefetched);
      this.#prefetched = instance;
    }
    await instance.started.catch((error) => {
      if (this.#prefetched !== instance) return;
      this.#prefetched = undefined;
      this.#dismiss(instance);
      throw error;
    });
  }

  /** Closes every instance. Rejects if the serving one fails to close. */
  async close(): Promise<void> {
    this.#endTurn();
    this.#closed = true;
    const last = this.#serving?.driver.close(this.family.settings.patience, true, 'drain');
    this.#serving?.driver.advance();
    this.#dismiss(this.#prefetched);
    this.#serving = this.#prefetched = undefined;
    const leaving = [...this.#leaving].map(([driver, { result }]) => {
      driver.hurry(this.family.settings.patience);
      driver.advance();
      return result.promise();
    });
    await Promise.all(leaving);
    await succeed(last);
  }

  async #load(turn: Turn, context: StoredContext): Promise<void> {
    const { previous } = turn;
    const prefetched = this.#fits(this.#prefetched, context) ? this.#prefetched : undefined;
    this.#wanted = context;
    if (previous && this.#fits(previous, context)) return this.#change(previous, context);

    const next = prefetched ?? this.#create(context);
    if (prefetched) this.#prefetched = undefined;
    // The factory may have set another context.
    if (this.#turn === turn) turn.next = next;
    else this.#dismiss(next);
    try {
      await next.started;
      const { provider, context: given } = next.driver;
      const outdated = prefetched && (!isEqual(given.frozen, context.frozen) || readsGlobalContext(provider));
      if (outdated && this.#turn === turn) await this.#change(next, context);
      if (this.#turn === turn) this.#serving = next;
    } catch (error) {
      // With nothing else to serve, a failed instance stays, as it would without `perUser`: it may yet recover.
      if (this.#turn === turn && !previous) this.#serving = next;
      throw error;
    }
  }

  #change({ driver }: Instance, context: StoredContext): Promise<void> {
    const ticket = driver.change(context);
    driver.advance();
    return succeed(ticket);
  }

  /** A further call has come. The SDK has seen how the last one ended, unless that still runs and nobody aborted it. */
  #endTurn(): void {
    this.#turn?.reject(interruption('The switch of perUser'));
    this.#commit();
  }

  /** Ends the turn, and closes whichever of its two instances does not serve. */
  #commit(): void {
    const turn = this.#turn;
    this.#turn = undefined;
    turn?.stopListening?.();
    for (const instance of [turn?.previous, turn?.next]) if (instance !== this.#serving) this.#dismiss(instance);
  }

  #cancel(reason: unknown): void {
    const turn = this.#turn;
    if (!turn) return;
    this.#serving = turn.previous;
    turn.reject(reason);
    this.#commit();
  }

  /** The SDK takes a call that resolved for READY, and the instance may know better. */
  #correctStatus(): void {
    const instance = this.#serving;
    const event = instance && eventOf(instance.driver.status);
    if (event && event !== READY && this.#fits(instance, this.#wanted)) this.emit(event, instance.details);
  }

  /** Whether an instance is in working order, and is for this context's user. */
  #fits(instance: Instance | undefined, context: StoredContext): boolean {
    const { settings } = this.family;
    const user = context.identify(settings);
    return !!instance && !instance.failed && user !== UNKNOWN && instance.driver.context.identify(settings) === user;
  }

  #create(context: StoredContext): Instance {
    const provider = this.#make(context);
    const announce: Emit = (event, details) => this.#hear(instance, event, details);
    const driver = this.family.createDriver(provider, { announce }, false);
    const instance: Instance = { driver, started: Promise.resolve(), failed: false };
    instance.started = succeed(driver.start(context, this.#domain)).then(() => {
      const { error } = instance;
      const failure = error && error === driver.state.session.verdict ? error : unspokenError(provider);
      if (failure) throw new GeneralError(messageOf(failure.message ?? 'The provider emitted an error.'));
    });
    instance.started.catch(() => Object.assign(instance, { failed: true }));
    driver.advance();
    return instance;
  }

  #make(context: StoredContext): AnyProvider {
    let provider: unknown;
    try {
      provider = this.factory(context.copy());
    } catch (cause) {
      throw new GeneralError(`The factory of perUser threw: ${messageOf(cause)}`, { cause });
    }
    const valid = isRecord(provider) && isRecord(provider.metadata) && provider.runsOn !== 'server';
    check(valid, "the result of perUser's factory", 'a web provider', provider);
    if (this.#made.has(provider as object)) {
      throw new GeneralError(
        'The factory of perUser returned an instance that it has returned before. Make a new one.',
      );
    }
    this.#made.add(provider as object);
    return provider as AnyProvider;
  }

  /** During a call the SDK goes by how that call ends, and an earlier user's status says nothing of this one's. */
  #hear(instance: Instance, event: ProviderEvent, details: Payload | undefined): void {
    if (event !== CONFIGURATION_CHANGED) instance.details = details;
    if (event === ERROR) instance.error = details;
    if (event === READY) instance.failed = false;
    if (instance !== this.#serving) return;
    const current = !this.#turn && instance.driver.context.user === this.#wanted.user;
    if (current || event === CONFIGURATION_CHANGED) this.emit(event, details);
  }

  /**
   * Closes an instance, once. One that is still starting may finish first, within the timeout: some providers begin to
   * poll at the end of their start, even if they were closed during it.
   */
  #dismiss(instance: Instance | undefined): void {
    if (!instance || instance.driver.closed) return;
    const { driver } = instance;
    const { timeout, patience } = this.family.settings;
    const ticket = driver.close(driver.state.session.start?.outcome ? patience : timeout, true, 'drain');
    this.#leaving.set(driver, ticket);
    ticket.result.later(({ status, error }) => {
      this.#leaving.delete(driver);
      if (status === 'completed') return;
      this.family.logger.error(`Error during shutdown of provider ${driver.provider.metadata.name}:`, error);
    });
    driver.advance();
  }
}

async function succeed(ticket: Ticket | undefined): Promise<void> {
  const result = await ticket?.result.promise();
  if (result && result.status !== 'completed') throw result.error;
}
