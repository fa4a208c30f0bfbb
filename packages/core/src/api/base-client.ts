import type {
  BaseHook,
  ClientMetadata,
  EvaluationContext,
  EventHandler,
  EventOptions,
  Logger,
  TrackingEventDetails,
} from '@openfeature/core';
import { check } from '../support/checks';
import { guard } from '../support/promises';
import { ClientState, NO_HOOKS } from './client-state';
import type { Runtime } from './runtime';
import { safeLogger } from './safe-logger';

/** What the clients of both SDKs share. */
export abstract class BaseClient<Api = unknown> {
  /**
   * A function, because frameworks wrap a client in a Proxy, and Vue also wraps whatever it reaches by a property.
   * What a call returns stays as it is.
   */
  readonly internals: () => ClientState<Api>;

  constructor(runtime: Runtime<Api>, domain: string | undefined, version: string | undefined) {
    const state = new ClientState(runtime, domain, version);
    this.internals = () => state;
  }

  /** A client, with the members that its public type hides. Throws for anything but a Halyard client. */
  static from<C extends BaseClient>(client: unknown): C {
    check((client as C | undefined)?.internals, 'client', "a client from Halyard's getClient()", client);
    return client as C;
  }

  get metadata(): ClientMetadata {
    return this.internals().metadata;
  }

  addHandler(event: string, handler: EventHandler<never>, options?: EventOptions): void {
    const { runtime, scope } = this.internals();
    runtime.addHandler(scope, event, handler, options?.signal);
  }

  removeHandler(event: string, handler: EventHandler<never>): void {
    const { runtime, scope } = this.internals();
    runtime.removeHandler(scope, event, handler);
  }

  getHandlers(event: string): EventHandler[] {
    const { runtime, scope } = this.internals();
    return runtime.getHandlers(scope, event);
  }

  setLogger(logger: Logger): this {
    this.internals().ownLogger = safeLogger(logger);
    return this;
  }

  addHooks(...hooks: BaseHook[]): this {
    const state = this.internals();
    state.hooks = [...state.hooks, ...hooks];
    return this;
  }

  getHooks(): BaseHook[] {
    return [...this.internals().hooks];
  }

  clearHooks(): this {
    this.internals().hooks = NO_HOOKS;
    return this;
  }

  protected record(name: string, context: () => EvaluationContext, details: TrackingEventDetails = {}): void {
    const { route, logger } = this.internals();
    if (route.problem) return;
    guard(
      () => route.provider.track?.(name, context(), details),
      (error) => logger.debug('Error recording tracking event.', error),
    );
  }
}
