import {
  BaseAPI,
  type ContextUpdate,
  type ContextUpdateOptions,
  type ContextUpdateResult,
  type Runtime,
  StoredContext,
  singleton,
} from '@halyard/core/internal';
import type { EvaluationContext, ManageContext } from '@openfeature/core';
import { version as packageVersion } from '../package.json';
import type { Client } from './client';
import { NOOP_PROVIDER } from './noop-provider';
import { WEB } from './policy';
import type { Hook, Provider } from './provider';
import { WebClient } from './web-client';

/** The type of `OpenFeature`, and of the instances that `createOpenFeature` makes. */
export class OpenFeatureAPI extends BaseAPI<Provider, Hook> implements ManageContext<Promise<void>> {
  private constructor() {
    super(WEB, NOOP_PROVIDER);
  }

  /** The singleton, `OpenFeature`. */
  static getInstance(): OpenFeatureAPI {
    return singleton('@halyard/web', packageVersion, createAPI);
  }

  /**
   * Sets the default provider. The old one finishes what it was asked and closes; then this one starts.
   * Throws if it is no provider, or one for the server.
   */
  setProvider(provider: Provider): this;
  /** As `setProvider(provider)`, and sets the global context. The outgoing provider never sees that context. */
  setProvider(provider: Provider, context: EvaluationContext): this;
  /** As `setProvider(provider)`, for the clients of one domain. */
  setProvider(domain: string, provider: Provider): this;
  /** As `setProvider(domain, provider)`, and sets the domain's own context. */
  setProvider(domain: string, provider: Provider, context: EvaluationContext): this;
  setProvider(...args: unknown[]): this {
    return this.bind(args);
  }

  /** As `setProvider`, and resolves once the provider has started. Rejects if it fails, times out or is cut short. */
  setProviderAndWait(provider: Provider): Promise<void>;
  /** As `setProviderAndWait(provider)`, and sets the global context. */
  setProviderAndWait(provider: Provider, context: EvaluationContext): Promise<void>;
  /** As `setProviderAndWait(provider)`, for the clients of one domain. */
  setProviderAndWait(domain: string, provider: Provider): Promise<void>;
  /** As `setProviderAndWait(domain, provider)`, and sets the domain's own context. */
  setProviderAndWait(domain: string, provider: Provider, context: EvaluationContext): Promise<void>;
  setProviderAndWait(...args: unknown[]): Promise<void> {
    return this.bindAndWait(args);
  }

  /**
   * Sets the global context to a copy of `context`. Last-wins: a provider that is busy gets only the newest.
   * Resolves when this change, or the one that took its place, has ended. Never rejects.
   */
  setContext(context: EvaluationContext): Promise<void>;
  /** As `setContext(context)`, for one domain, which from now on ignores the global context. */
  setContext(domain: string, context: EvaluationContext): Promise<void>;
  setContext(...args: unknown[]): Promise<void> {
    return allDone(this.applyContext(args));
  }

  /**
   * Merges fields into the global context, or computes it from the current one. Like `setContext`, but tells how the
   * change ended. Never rejects; a bad argument throws.
   *
   * @example
   * const { status } = await OpenFeature.updateContext({ plan: 'pro' }, { debounce: 200 });
   */
  updateContext(update: ContextUpdate, options?: ContextUpdateOptions): Promise<ContextUpdateResult>;
  /** As `updateContext(update)`, for one domain. One with no context of its own starts from the global context. */
  updateContext(
    domain: string | undefined,
    update: ContextUpdate,
    options?: ContextUpdateOptions,
  ): Promise<ContextUpdateResult>;
  updateContext(...args: unknown[]): Promise<ContextUpdateResult> {
    return this.update(args);
  }

  /** The domain's own context, or else the global one. It is the same object until the next change, and a copy. */
  getContext(domain?: string): EvaluationContext {
    return this.internals().context(domain).view;
  }

  /** Removes the domain's own context, or with no argument empties the global one. */
  clearContext(domain?: string): Promise<void> {
    // As a click handler it is given the event.
    return allDone(
      domain && typeof domain === 'string'
        ? this.internals().lifecycle.setContext(domain, undefined)
        : this.internals().lifecycle.setContext('', new StoredContext()),
    );
  }

  /** Empties the global context, and removes every domain's own. */
  clearContexts(): Promise<void> {
    return Promise.all([...this.internals().contexts.keys()].map((domain) => this.clearContext(domain))).then(
      () => undefined,
    );
  }

  /** A client for the domain's provider, or else the default provider. It follows later changes of either. */
  getClient(domain?: string, version?: string): Client {
    return new WebClient(this.internals(), domain, version);
  }
}

/** The state behind an API instance, which its public type hides. */
export function runtimeOf(api: OpenFeatureAPI): Runtime<OpenFeatureAPI> {
  return (api as unknown as { internals(): Runtime<OpenFeatureAPI> }).internals();
}

export function createAPI(): OpenFeatureAPI {
  return Reflect.construct(OpenFeatureAPI, []);
}

function allDone(calls: readonly { readonly done: Promise<void> }[]): Promise<void> {
  const promises = calls.map(({ done }) => done);
  return (promises.length === 1 && promises[0]) || Promise.all(promises).then(() => undefined);
}
