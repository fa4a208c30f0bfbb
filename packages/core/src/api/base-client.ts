import type {
  BaseHook,
  ClientMetadata,
  EvaluationContext,
  EventHandler,
  EventOptions,
  Logger,
  TrackingEventDetails,
} from '@openfeature/core';
import type { Tracked } from '../driver/performer';
import { check } from '../support/checks';
import { copyContext } from '../support/copy-context';
import { INSPECT } from '../support/inspect';
import { guard } from '../support/promises';
import { ClientState } from './client-state';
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
    this.internals().hooks.push(...hooks);
    return this;
  }

  getHooks(): BaseHook[] {
    return [...this.internals().hooks];
  }

  clearHooks(): this {
    this.internals().hooks = [];
    return this;
  }

  protected record(name: string, context: () => EvaluationContext, details: TrackingEventDetails = {}): void {
    const { runtime, scope, logger } = this.internals();
    const driver = runtime.driver(scope);
    const { provider } = driver;
    if (!provider.track) return;
    const failed = (error: unknown): void => logger.debug('Error recording tracking event.', error);
    const make = (held: boolean): Tracked => {
      // An event that has to wait goes out as it was tracked, whatever the caller changes afterwards.
      const args = [name, context(), held ? (copyContext(details, false) as TrackingEventDetails) : details] as const;
      return { name, send: () => guard(() => provider.track?.(...args), failed) };
    };
    guard(() => driver.track(runtime.trackedUser(scope), make), failed);
  }

  /** What Node, Deno and Bun print for a client. */
  protected [INSPECT](): object {
    const { metadata, route } = this.internals();
    return { domain: metadata.domain, provider: route.provider.metadata.name, status: route.status };
  }
}
