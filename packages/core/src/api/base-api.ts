import {
  type AnyProviderEvent,
  type BaseHook,
  type EventHandler,
  type EventOptions,
  GeneralError,
  type Logger,
  type ProviderMetadata,
} from '@openfeature/core';
import { DEFAULT } from '../lifecycle/bindings';
import { type Booking, Lifecycle } from '../lifecycle/lifecycle';
import type { ProviderCall } from '../lifecycle/provider-call';
import { StoredContext } from '../lifecycle/stored-context';
import type { AnyProvider, ContextUpdateResult, OperationEvent } from '../lifecycle/types';
import type { OperationCounts } from '../queue/operation';
import { check, isRecord } from '../support/checks';
import { noop } from '../support/promises';
import { awaited } from '../support/timers';
import { type Configuration, type ContextUpdateOptions, checkConfiguration, checkUpdateOptions } from './configuration';
import { admitContext, applyUpdate, type ContextUpdate, resultOf } from './contexts';
import { defaultSettings, Runtime } from './runtime';
import { safeLogger } from './safe-logger';

/** What `OpenFeature` has in both SDKs. */
export abstract class BaseAPI<P extends AnyProvider, H extends BaseHook> {
  protected readonly runtime: Runtime<this>;
  protected readonly lifecycle: Lifecycle;

  protected constructor(web: boolean, noProvider: P) {
    this.runtime = new Runtime(this, web, noProvider);
    this.lifecycle = new Lifecycle(this.runtime);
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
    return this.runtime.session(domain ?? DEFAULT).provider as P;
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
    await awaited(this.lifecycle.replaceProvider(domain, this.checked(domain, provider)));
  }

  /**
   * Removes the domain's provider, or with no argument the default provider only. The domain keeps its context and
   * falls back to the default provider. Resolves once the provider has closed or its patience has run out.
   */
  clearProvider(domain?: string): Promise<void> {
    return awaited(this.lifecycle.clearProvider(checkedDomain(domain) ?? DEFAULT).then(noop));
  }

  /** Closes and removes every provider. On the web, it also removes the domains' own contexts. */
  clearProviders(): Promise<void> {
    return awaited(this.lifecycle.close(true).then(noop));
  }

  /**
   * Closes every provider, and waits up to the timeout for each `onClose`. Providers stay bound, and start again when
   * they are set again. Hooks, handlers and context stay too.
   */
  close(): Promise<void> {
    return awaited(this.lifecycle.close(false).then(noop));
  }

  /** Closes every provider and resets the API: providers, context, hooks, handlers, logger and configuration. */
  shutdown(): Promise<void> {
    const { runtime } = this;
    const { settings } = runtime;
    const closed = this.clearProviders();
    for (const { session } of runtime.calls) session.kept ??= { ...settings };
    Object.assign(settings, defaultSettings(settings.web));
    runtime.events.clear(true);
    runtime.hooks = [];
    this.lifecycle.setContext(DEFAULT, new StoredContext());
    return closed;
  }

  /** Resolves when no provider call is waiting or running: for one domain, or with no argument for any. */
  whenIdle(domain?: string): Promise<void> {
    return awaited(this.lifecycle.whenIdle(checkedDomain(domain)));
  }

  /** Sets the bounds on provider calls, their retries, and a schema for contexts. A bad option throws. */
  configure(configuration: Configuration): this {
    checkConfiguration(configuration);
    const { settings } = this.runtime;
    const defaults = defaultSettings(settings.web);
    for (const key of Object.keys(configuration) as never[]) settings[key] = configuration[key] ?? defaults[key];
    return this;
  }

  /** Listens to every step of every lifecycle operation. Returns a function that stops listening. */
  onOperation(listener: (event: OperationEvent) => unknown): () => void {
    check.function('listener', listener);
    return this.runtime.events.add('operation', undefined, listener);
  }

  /** How many lifecycle operations were executed, skipped, failed, cancelled and timed out. */
  get operationCounts(): OperationCounts {
    return { ...this.runtime.tally };
  }

  /** Adds hooks that run for every evaluation of every client. */
  addHooks(...hooks: H[]): this {
    this.runtime.hooks = [...this.runtime.hooks, ...hooks];
    return this;
  }

  /** The hooks that were added to the API. */
  getHooks(): H[] {
    return [...this.runtime.hooks] as H[];
  }

  /** Removes the hooks that were added to the API. */
  clearHooks(): this {
    this.runtime.hooks = [];
    return this;
  }

  /** Sets where the SDK logs, and the logger that hooks and providers are given. */
  setLogger(logger: Logger): this {
    this.runtime.settings.logger = safeLogger(logger);
    return this;
  }

  /** Adds a handler for an event of any provider. It runs at once for each provider that has the matching status. */
  addHandler<T extends AnyProviderEvent>(eventType: T, handler: EventHandler, options?: EventOptions): void {
    this.runtime.addHandler(undefined, eventType, handler, options?.signal);
  }

  /** Removes a handler that was added to the API. */
  removeHandler<T extends AnyProviderEvent>(eventType: T, handler: EventHandler): void {
    this.runtime.removeHandler(undefined, eventType, handler);
  }

  /** The handlers that were added to the API for an event. */
  getHandlers<T extends AnyProviderEvent>(eventType: T): EventHandler[] {
    return this.runtime.getHandlers(undefined, eventType);
  }

  /** Removes the handlers that were added to the API. Those of clients stay. */
  clearHandlers(): void {
    this.runtime.events.clear();
  }

  /** `setProvider`, with its arguments as given. */
  protected bind(args: unknown[]): this {
    const { startup, fresh } = this.book(args);
    if (fresh) {
      startup?.result.promise.then(({ status, error }) => {
        if (status === 'failed' || status === 'timeout') {
          this.runtime.settings.logger.error('Error during provider initialization:', error);
        }
      });
    }
    return this;
  }

  /** `setProviderAndWait`, with its arguments as given. */
  protected async bindAndWait(args: unknown[]): Promise<void> {
    const { startup, change } = this.book(args);
    const [result] = await awaited(Promise.all([startup?.result.promise, change?.result.promise]));
    if (result && result.status !== 'completed') throw result.error;
  }

  /** Sets a context. One that is refused is logged, and yields no calls. */
  protected applyContext(domain: string, context: unknown): ProviderCall[] {
    const { stored } = admitContext(() => context, this.runtime.settings);
    return stored ? this.lifecycle.setContext(domain, stored) : [];
  }

  protected update(domain: string, update: unknown, options: ContextUpdateOptions = {}): Promise<ContextUpdateResult> {
    const { runtime, lifecycle } = this;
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
    const { settings } = this.runtime;
    const stored = context && settings.web ? admitContext(() => context, settings).stored : undefined;
    return this.lifecycle.setProvider(domain, provider, stored);
  }

  private checked(domain: string, candidate: unknown): AnyProvider {
    const valid = isRecord(candidate) && isRecord(candidate.metadata);
    check(valid, 'the provider', 'an object with metadata', candidate);
    const provider = candidate as unknown as AnyProvider;
    const { metadata, runsOn, domainScoped } = provider;
    if (runsOn && runsOn !== (this.runtime.settings.web ? 'client' : 'server')) {
      throw new GeneralError(`Provider '${metadata.name}' is intended for use on the ${runsOn}.`);
    }
    if (domainScoped && this.lifecycle.domainsOf(provider).some((other) => other !== domain)) {
      throw new GeneralError(`Cannot bind domain-scoped provider '${metadata.name}' to more than one domain.`);
    }
    return provider;
  }
}

/** Reads `(domain, ...rest)` or `(...rest)`. An `undefined` before further arguments is the default domain. */
export function splitDomain(args: unknown[]): [string, ...unknown[]] {
  const [first, ...rest] = args;
  return typeof first === 'string' || (first === undefined && rest.length)
    ? [first ?? DEFAULT, ...rest]
    : [DEFAULT, ...args];
}

function checkedDomain(domain: unknown): string | undefined {
  check(domain === undefined || typeof domain === 'string', 'domain', 'a string', domain);
  return domain;
}
