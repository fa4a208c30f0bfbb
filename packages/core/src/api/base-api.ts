import {
  type AnyProviderEvent,
  type BaseHook,
  type EventHandler,
  type EventOptions,
  GeneralError,
  type Logger,
  type ProviderMetadata,
} from '@openfeature/core';
import type { Ticket } from '../driver/ticket';
import { DEFAULT } from '../lifecycle/bindings';
import type { Booking } from '../lifecycle/lifecycle';
import { defaultSettings } from '../lifecycle/settings';
import { StoredContext } from '../lifecycle/stored-context';
import type {
  AnyProvider,
  ContextUpdateResult,
  OperationEvent,
  Policy,
  VerboseOperationEvent,
} from '../lifecycle/types';
import type { OperationCounts } from '../queue/operation';
import { check, isRecord } from '../support/checks';
import { INSPECT } from '../support/inspect';
import { noop } from '../support/promises';
import { awaited } from '../support/timers';
import { type Configuration, type ContextUpdateOptions, checkConfiguration, checkUpdateOptions } from './configuration';
import { admitContext, applyUpdate, type ContextUpdate, resultOf } from './contexts';
import { Runtime } from './runtime';
import { safeLogger } from './safe-logger';

/** What `OpenFeature` has in both SDKs. */
export abstract class BaseAPI<P extends AnyProvider, H extends BaseHook> {
  /** A function, so that the API works behind a Proxy: see `BaseClient`. */
  protected readonly internals: () => Runtime<this>;

  protected constructor(policy: Policy, noProvider: P) {
    const runtime = new Runtime(this, policy, noProvider);
    this.internals = () => runtime;
  }

  /** The metadata of the default provider. */
  get providerMetadata(): ProviderMetadata {
    return this.getProviderMetadata();
  }

  /** The metadata of the domain's provider, or else of the default provider. */
  getProviderMetadata(domain?: string): ProviderMetadata {
    return this.getProvider(domain).metadata;
  }

  /** The domain's provider, or else the default provider. */
  getProvider(domain?: string): P {
    return this.internals().driver(domain ?? DEFAULT).provider as P;
  }

  /**
   * Starts a provider beside the current one, which serves until the new one is READY and stays if it fails.
   * Resolves at the switch. Rejects if the new provider fails, or with code `cancelled` after a later `setProvider`,
   * `clearProvider` or `close`.
   */
  replaceProvider(provider: P): Promise<void>;
  /** As `replaceProvider(provider)`, for one domain. */
  replaceProvider(domain: string, provider: P): Promise<void>;
  async replaceProvider(...args: unknown[]): Promise<void> {
    const [domain, provider] = splitDomain(args);
    await awaited(this.internals().lifecycle.replaceProvider(domain, this.checked(domain, provider)));
  }

  /**
   * Removes the domain's provider, or with no argument the default provider only. The domain keeps its context and
   * falls back to the default provider. Resolves once the provider has closed or its patience has run out.
   */
  clearProvider(domain?: string): Promise<void> {
    return awaited(
      this.internals()
        .lifecycle.clearProvider(checkedDomain(domain) ?? DEFAULT)
        .then(noop),
    );
  }

  /** Closes and removes every provider. On the web, it also removes the domains' own contexts. */
  clearProviders(): Promise<void> {
    return awaited(this.internals().lifecycle.close(true).then(noop));
  }

  /**
   * Closes every provider, and waits up to the timeout for each `onClose`. Providers stay bound, and start again when
   * they are set again. Hooks, handlers and context stay too.
   */
  close(): Promise<void> {
    return awaited(this.internals().lifecycle.close(false).then(noop));
  }

  /** Closes every provider and resets the API: providers, context, hooks, handlers, logger and configuration. */
  shutdown(): Promise<void> {
    const runtime = this.internals();
    const { settings } = runtime;
    const closed = this.clearProviders();
    for (const { tenure } of runtime.operations.pending.keys()) tenure.kept ??= { ...settings };
    Object.assign(settings, defaultSettings(settings.policy));
    runtime.events.clear(true);
    runtime.hooks = [...runtime.observers];
    runtime.overrides.follow();
    this.internals().lifecycle.setContext(DEFAULT, new StoredContext());
    return closed;
  }

  /** Resolves when no provider call is waiting or running: for one domain, or with no argument for any. */
  whenIdle(domain?: string): Promise<void> {
    return awaited(this.internals().lifecycle.whenIdle(checkedDomain(domain)));
  }

  /** Sets the bounds on provider calls, their retries, how users are told apart, and more. A bad option throws. */
  configure(configuration: Configuration): this {
    checkConfiguration(configuration);
    const { settings } = this.internals();
    const defaults = defaultSettings(settings.policy);
    const { previousUser } = settings;
    for (const key of Object.keys(configuration) as never[]) settings[key] = configuration[key] ?? defaults[key];
    this.internals().overrides.follow();
    if ('identity' in configuration || 'previousUser' in configuration) this.internals().reviewGates();
    // A switch that failed under 'always' has no redelivery waiting.
    if (previousUser === 'always') for (const driver of [...this.internals().bound.values()]) driver.wake();
    return this;
  }

  /** Listens to every step of every lifecycle operation. Returns a function that stops listening. */
  onOperation(listener: (event: OperationEvent) => unknown): () => void;
  /** With `verbose`, it also hears of late replies, tracking events that wait, and the operations of child providers. */
  onOperation(listener: (event: VerboseOperationEvent) => unknown, options: { verbose?: boolean }): () => void;
  onOperation(listener: (event: never) => unknown, options?: { verbose?: boolean }): () => void {
    check.function('listener', listener);
    return this.internals().events.add(options?.verbose ? 'verbose' : 'operation', undefined, listener);
  }

  /** How many lifecycle operations were executed, skipped, failed, cancelled and timed out. */
  get operationCounts(): OperationCounts {
    return { ...this.internals().operations.tally };
  }

  /** Adds hooks that run for every evaluation of every client. */
  addHooks(...hooks: H[]): this {
    this.internals().hooks.push(...hooks);
    return this;
  }

  /** The hooks that were added to the API. */
  getHooks(): H[] {
    const { hooks, observers } = this.internals();
    return hooks.filter((hook) => !observers.includes(hook)) as H[];
  }

  /** Removes the hooks that were added to the API. */
  clearHooks(): this {
    this.internals().hooks = [...this.internals().observers];
    return this;
  }

  /** Sets where the SDK logs, and the logger that hooks and providers are given. */
  setLogger(logger: Logger): this {
    this.internals().settings.logger = safeLogger(logger);
    return this;
  }

  /** Adds a handler for an event of any provider. It runs at once for each provider that has the matching status. */
  addHandler<T extends AnyProviderEvent>(eventType: T, handler: EventHandler, options?: EventOptions): void {
    this.internals().addHandler(undefined, eventType, handler, options?.signal);
  }

  /** Removes a handler that was added to the API. */
  removeHandler<T extends AnyProviderEvent>(eventType: T, handler: EventHandler): void {
    this.internals().removeHandler(undefined, eventType, handler);
  }

  /** The handlers that were added to the API for an event. */
  getHandlers<T extends AnyProviderEvent>(eventType: T): EventHandler[] {
    return this.internals().getHandlers(undefined, eventType);
  }

  /** Removes the handlers that were added to the API. Those of clients stay. */
  clearHandlers(): void {
    this.internals().events.clear();
  }

  /** What Node, Deno and Bun print for the API. It leaves out contexts, which often hold personal data. */
  protected [INSPECT](): object {
    const reports = this.internals().inspect();
    return {
      providers: reports.map(({ domain, providerName, status }) => ({ domain, provider: providerName, status })),
    };
  }

  /** `setProvider`, with its arguments as given. */
  protected bind(args: unknown[]): this {
    const { startup, fresh } = this.book(args);
    if (fresh) {
      startup?.result.later(({ status, error }) => {
        if (status === 'failed' || status === 'timeout') {
          this.internals().settings.logger.error('Error during provider initialization:', error);
        }
      });
    }
    return this;
  }

  /** `setProviderAndWait`, with its arguments as given. */
  protected async bindAndWait(args: unknown[]): Promise<void> {
    const { startup, change } = this.book(args);
    const [result] = await awaited(Promise.all([startup?.result.promise(), change?.result.promise()]));
    if (result && result.status !== 'completed') throw result.error;
  }

  /** `setContext`, with its arguments as given. A context that is refused is logged, and yields no calls. */
  protected applyContext(args: unknown[]): Ticket[] {
    const [domain, context] = splitDomain(args);
    const { stored } = admitContext(() => context, this.internals().settings);
    return stored ? this.internals().lifecycle.setContext(domain, stored, this.internals().debounce) : [];
  }

  /** `updateContext`, with its arguments as given. */
  protected update(args: unknown[]): Promise<ContextUpdateResult> {
    const [domain, update, options = {}] = splitDomain(args) as [string, unknown, ContextUpdateOptions?];
    const runtime = this.internals();
    const { lifecycle } = runtime;
    check(isRecord(update) || typeof update === 'function', 'the update', 'an object or a function', update);
    checkUpdateOptions(options);
    const { stored, error } = admitContext(
      () => applyUpdate(update as ContextUpdate, runtime.context(domain)),
      runtime.settings,
    );
    if (!stored) return Promise.resolve({ status: 'failed', superseded: false, error });
    return resultOf(lifecycle.setContext(domain, stored, options.debounce), options.signal);
  }

  private book(args: unknown[]): Booking {
    const [domain, candidate, context] = splitDomain(args);
    const provider = this.checked(domain, candidate);
    const { settings } = this.internals();
    const stored = context && settings.policy.staticContext ? admitContext(() => context, settings).stored : undefined;
    return this.internals().lifecycle.setProvider(domain, provider, stored);
  }

  private checked(domain: string, candidate: unknown): AnyProvider {
    const valid = isRecord(candidate) && isRecord(candidate.metadata);
    check(valid, 'the provider', 'an object with metadata', candidate);
    const provider = candidate as unknown as AnyProvider;
    const { metadata, runsOn, domainScoped } = provider;
    if (runsOn && runsOn !== this.internals().settings.policy.paradigm) {
      throw new GeneralError(`Provider '${metadata.name}' is intended for use on the ${runsOn}.`);
    }
    if (
      domainScoped &&
      this.internals()
        .lifecycle.domainsOf(provider)
        .some((other) => other !== domain)
    ) {
      throw new GeneralError(`Cannot bind domain-scoped provider '${metadata.name}' to more than one domain.`);
    }
    return provider;
  }
}

/** Reads `(domain, ...rest)` or `(...rest)`. An `undefined` or `null` before further arguments is the default domain. */
function splitDomain(args: unknown[]): [string, ...unknown[]] {
  const [first, ...rest] = args;
  return typeof first === 'string' || ((first === undefined || first === null) && rest.length)
    ? [first ?? DEFAULT, ...rest]
    : [DEFAULT, ...args];
}

function checkedDomain(domain: unknown): string | undefined {
  check(domain === undefined || typeof domain === 'string', 'domain', 'a string', domain);
  return domain;
}
