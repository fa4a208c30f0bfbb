import type {
  BaseHook,
  ClientMetadata,
  EvaluationContext,
  EventHandler,
  EventOptions,
  FlagValue,
  HookHints,
  Logger,
  TrackingEventDetails,
} from '@openfeature/core';
import { HookedEvaluation } from '../evaluation/hooked-evaluation';
import { type FlagKind, problemOfStatus } from '../evaluation/resolution';
import type { Status } from '../events/names';
import { DEFAULT } from '../lifecycle/bindings';
import type { Session } from '../lifecycle/session';
import type { AnyProvider } from '../lifecycle/types';
import { guard } from '../support/promises';
import type { Runtime } from './runtime';
import { safeLogger } from './safe-logger';

export interface EvaluationOptions {
  hooks?: BaseHook[];
  hookHints?: HookHints;
}

type EvaluatingProvider = AnyProvider & {
  readonly hooks?: BaseHook[];
  track?(name: string, context: EvaluationContext, details: TrackingEventDetails): unknown;
};

const NO_HOOKS: BaseHook[] = [];

/**
 * What the clients of both SDKs share. The official React and Nest SDKs call a client through a Proxy, so it has no
 * `#private` members. Nest makes one per request, so nothing holds on to a client.
 */
export abstract class BaseClient<Api = unknown> {
  /** The domain under which its provider, context and handlers are filed. */
  readonly scope: string;
  /** The domain's context, as of the last `session()`. */
  protected domainContext!: EvaluationContext;
  private hooks = NO_HOOKS;
  private ownLogger?: Logger;
  private seenVersion = -1;
  private seenSession!: Session;
  private seenMetadata?: ClientMetadata;

  constructor(
    readonly runtime: Runtime<Api>,
    private readonly domain: string | undefined,
    private readonly version: string | undefined,
  ) {
    this.scope = domain ?? DEFAULT;
  }

  get metadata(): ClientMetadata {
    const providerMetadata = this.session().provider.metadata;
    if (this.seenMetadata?.providerMetadata !== providerMetadata) {
      const { domain, version } = this;
      const { web } = this.runtime.settings;
      this.seenMetadata = Object.freeze({
        name: domain,
        domain,
        version,
        sdk: web ? 'js-web' : 'js-server',
        paradigm: web ? 'client' : 'server',
        providerMetadata,
      });
    }
    return this.seenMetadata;
  }

  addHandler(event: string, handler: EventHandler<never>, options?: EventOptions): void {
    this.runtime.addHandler(this.scope, event, handler, options?.signal);
  }

  removeHandler(event: string, handler: EventHandler<never>): void {
    this.runtime.removeHandler(this.scope, event, handler);
  }

  getHandlers(event: string): EventHandler[] {
    return this.runtime.getHandlers(this.scope, event);
  }

  setLogger(logger: Logger): this {
    this.ownLogger = safeLogger(logger);
    return this;
  }

  addHooks(...hooks: BaseHook[]): this {
    this.hooks = [...this.hooks, ...hooks];
    return this;
  }

  getHooks(): BaseHook[] {
    return [...this.hooks];
  }

  clearHooks(): this {
    this.hooks = NO_HOOKS;
    return this;
  }

  /** The session that serves this client now. It is looked up again only after a binding or context has changed. */
  session(): Session {
    const { runtime } = this;
    if (this.seenVersion !== runtime.version) {
      this.seenVersion = runtime.version;
      this.seenSession = runtime.session(this.scope);
      this.domainContext = runtime.context(this.scope).frozen;
    }
    return this.seenSession;
  }

  protected get status(): Status {
    return this.session().status.value;
  }

  protected get logger(): Logger {
    return this.ownLogger ?? this.runtime.settings.logger;
  }

  /** The evaluation to run if there is any hook. If there is none, nothing is allocated. */
  protected withHooks(
    session: Session,
    kind: FlagKind,
    flagKey: string,
    defaultValue: FlagValue,
    context: EvaluationContext,
    options: EvaluationOptions | undefined,
  ): HookedEvaluation | undefined {
    const ofProvider = (session.provider as EvaluatingProvider).hooks;
    const hooks = join(join(join(this.runtime.hooks, this.hooks), options?.hooks), ofProvider);
    if (!hooks.length) return undefined;
    const { logger, metadata } = this;
    return new HookedEvaluation(
      session,
      kind,
      flagKey,
      defaultValue,
      context,
      logger,
      hooks,
      options?.hookHints,
      metadata,
    );
  }

  protected record(name: string, context: () => EvaluationContext, details: TrackingEventDetails = {}): void {
    const { provider, status } = this.session();
    if (problemOfStatus(status.value)) return;
    guard(
      () => (provider as EvaluatingProvider).track?.(name, context(), details),
      (error) => this.logger.debug('Error recording tracking event.', error),
    );
  }
}

function join(first: BaseHook[], second: BaseHook[] | undefined): BaseHook[] {
  return second?.length ? [...first, ...second] : first;
}
