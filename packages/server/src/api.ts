import {
  BaseAPI,
  type ContextUpdate,
  type ContextUpdateOptions,
  type ContextUpdateResult,
  isRecord,
  singleton,
} from '@halyard/core/internal';
import type { EvaluationContext, ManageContext } from '@openfeature/core';
import { version as packageVersion } from '../package.json';
import type { Client } from './client';
import { NOOP_PROVIDER } from './noop-provider';
import { createPolicy } from './policy';
import type { Hook, Provider } from './provider';
import { ServerClient } from './server-client';
import {
  type ManageTransactionContextPropagator,
  NOOP_TRANSACTION_CONTEXT_PROPAGATOR,
  type TransactionContext,
  type TransactionContextPropagator,
} from './transaction-context';
import { Transactions } from './transactions';

/** The type of `OpenFeature`, and of the instances that `createOpenFeature` makes. */
export class OpenFeatureAPI
  extends BaseAPI<Provider, Hook>
  implements ManageContext<OpenFeatureAPI>, ManageTransactionContextPropagator<OpenFeatureAPI>
{
  /** A function, as `internals` is. */
  private readonly transactions: () => Transactions;

  private constructor() {
    super(createPolicy(), NOOP_PROVIDER);
    const transactions = new Transactions(this.internals());
    this.transactions = () => transactions;
  }

  /** The singleton, `OpenFeature`. */
  static getInstance(): OpenFeatureAPI {
    return singleton('@halyard/server', packageVersion, createAPI);
  }

  /**
   * Sets the default provider. The old one finishes what it was asked and closes; then this one starts. Evaluations
   * give defaults in between, which `replaceProvider` avoids. Throws if it is no provider, or one for the web.
   */
  setProvider(provider: Provider): this;
  /** As `setProvider(provider)`, for the clients of one domain. */
  setProvider(domain: string, provider: Provider): this;
  setProvider(...args: unknown[]): this {
    return this.bind(args);
  }

  /** As `setProvider`, and resolves once the provider has started. Rejects if it fails, times out or is cut short. */
  setProviderAndWait(provider: Provider): Promise<void>;
  /** As `setProviderAndWait(provider)`, for the clients of one domain. */
  setProviderAndWait(domain: string, provider: Provider): Promise<void>;
  setProviderAndWait(...args: unknown[]): Promise<void> {
    return this.bindAndWait(args);
  }

  /**
   * Sets the global context to a copy of `context`. It applies to evaluations at once. Providers that implement
   * `onContextChange` get it last-wins.
   */
  setContext(context: EvaluationContext): this {
    this.applyContext([undefined, context]);
    return this;
  }

  /**
   * Merges fields into the global context, or computes it from the current one. Resolves with how the providers'
   * `onContextChange` ended. Never rejects; a bad argument throws.
   */
  updateContext(update: ContextUpdate, options?: ContextUpdateOptions): Promise<ContextUpdateResult> {
    return this.update([undefined, update, options]);
  }

  /** The global context. It is the same object until the next change, and a copy. */
  getContext(): EvaluationContext {
    return this.internals().context().view;
  }

  /** A client for the default provider, with a context of its own if one is given. Cheap enough for every request. */
  getClient(context?: EvaluationContext): Client;
  /** A client for the domain's provider, or else the default provider. It follows later changes of either. */
  getClient(domain: string, context?: EvaluationContext): Client;
  /** As `getClient(domain)`, with a version for its metadata. */
  getClient(domain: string, version: string, context?: EvaluationContext): Client;
  getClient(...args: unknown[]): Client {
    const [domain, version] = args.map((each) => (typeof each === 'string' ? each : undefined));
    const client = new ServerClient(this.internals(), this.transactions, domain, version);
    const context = args.find(isRecord);
    return context ? client.setContext(context as EvaluationContext) : client;
  }

  /** Sets how a context travels with a request. One that lacks a method is refused with a logged error. */
  setTransactionContextPropagator(propagator: TransactionContextPropagator): this {
    const methods = ['getTransactionContext', 'setTransactionContext'] as const;
    const missing = methods.find((method) => typeof propagator?.[method] !== 'function');
    if (missing) {
      this.internals().settings.logger.error(
        `Invalid TransactionContextPropagator, will not be set: ${missing} is not a function.`,
      );
    } else this.transactions().propagator = propagator;
    return this;
  }

  /** Calls `callback` with `args`. With a propagator set, the evaluations that it leads to get this context. */
  setTransactionContext<TArgs extends unknown[], R>(
    transactionContext: TransactionContext,
    callback: (...args: TArgs) => R,
    ...args: TArgs
  ): void {
    const propagator = this.transactions().propagator ?? NOOP_TRANSACTION_CONTEXT_PROPAGATOR;
    propagator.setTransactionContext(transactionContext, callback, ...args);
  }

  /** The context of the current transaction; empty outside of one. */
  getTransactionContext(): TransactionContext {
    return this.transactions().current() ?? {};
  }

  /** Closes every provider and resets the API: providers, context, propagator, hooks, handlers and configuration. */
  override shutdown(): Promise<void> {
    this.transactions().propagator = undefined;
    return super.shutdown();
  }
}

export function createAPI(): OpenFeatureAPI {
  return Reflect.construct(OpenFeatureAPI, []);
}
