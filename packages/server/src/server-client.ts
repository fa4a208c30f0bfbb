import {
  BaseClient,
  evaluateAsync,
  type FlagKind,
  KINDS,
  lineOf,
  type Route,
  type Runtime,
  StoredContext,
} from '@halyard/core/internal';
import type {
  EvaluationContext,
  EvaluationDetails,
  FlagValue,
  JsonValue,
  ServerProviderStatus,
  TrackingEventDetails,
} from '@openfeature/core';
import type { Client, FlagEvaluationOptions } from './client';
import type { Transactions } from './transactions';

export class ServerClient extends BaseClient implements Client {
  /** A function, as `internals` is. */
  private ownContext?: () => StoredContext;

  constructor(
    runtime: Runtime,
    readonly transactions: () => Transactions,
    domain: string | undefined,
    version: string | undefined,
  ) {
    super(runtime, domain, version);
  }

  get providerStatus(): ServerProviderStatus {
    return this.internals().route.status as ServerProviderStatus;
  }

  setContext(context: EvaluationContext): this {
    try {
      const stored = new StoredContext(context);
      this.ownContext = () => stored;
    } catch (error) {
      this.internals().logger.error(`The client's context was refused, and the previous one stays. ${lineOf(error)}`);
    }
    return this;
  }

  getContext(): EvaluationContext {
    const stored = this.ownContext?.() ?? new StoredContext();
    this.ownContext ??= () => stored;
    return stored.view;
  }

  getBooleanValue(
    flagKey: string,
    defaultValue: boolean,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<boolean> {
    if (this.getBooleanDetails !== getBooleanDetails)
      return valueFrom(this.getBooleanDetails(flagKey, defaultValue, context, options));
    return this.evaluate(KINDS.boolean, flagKey, defaultValue, context, options, false);
  }

  getBooleanDetails(
    flagKey: string,
    defaultValue: boolean,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<boolean>> {
    return this.evaluate(KINDS.boolean, flagKey, defaultValue, context, options, true);
  }

  getStringValue<T extends string>(
    flagKey: string,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<T> {
    if (this.getStringDetails !== getStringDetails)
      return valueFrom(this.getStringDetails(flagKey, defaultValue, context, options));
    return this.evaluate(KINDS.string, flagKey, defaultValue, context, options, false);
  }

  getStringDetails<T extends string>(
    flagKey: string,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<T>> {
    return this.evaluate(KINDS.string, flagKey, defaultValue, context, options, true);
  }

  getNumberValue<T extends number>(
    flagKey: string,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<T> {
    if (this.getNumberDetails !== getNumberDetails)
      return valueFrom(this.getNumberDetails(flagKey, defaultValue, context, options));
    return this.evaluate(KINDS.number, flagKey, defaultValue, context, options, false);
  }

  getNumberDetails<T extends number>(
    flagKey: string,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<T>> {
    return this.evaluate(KINDS.number, flagKey, defaultValue, context, options, true);
  }

  getObjectValue<T extends JsonValue>(
    flagKey: string,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<T> {
    if (this.getObjectDetails !== getObjectDetails)
      return valueFrom(this.getObjectDetails(flagKey, defaultValue, context, options));
    return this.evaluate(KINDS.object, flagKey, defaultValue, context, options, false);
  }

  getObjectDetails<T extends JsonValue>(
    flagKey: string,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<T>> {
    return this.evaluate(KINDS.object, flagKey, defaultValue, context, options, true);
  }

  track(trackingEventName: string, context?: EvaluationContext, trackingEventDetails?: TrackingEventDetails): void {
    this.record(trackingEventName, () => Object.freeze(this.merged(context)), trackingEventDetails);
  }

  /** A fresh object with the global, transaction, client and invocation contexts, each over the one before. */
  merged(invocation: EvaluationContext | undefined, { context }: Route = this.internals().route): EvaluationContext {
    // The frozen context has to come first: on Node 20, beginning with a spread of any other is many times slower.
    return { ...context, ...this.transactions().current(), ...this.ownContext?.().frozen, ...invocation };
  }

  /**
   * @param detailed Whether `R` is the details or the bare value.
   * @param route By default the current one.
   */
  evaluate<R>(
    kind: FlagKind,
    flagKey: string,
    defaultValue: FlagValue,
    invocation: EvaluationContext | undefined,
    options: FlagEvaluationOptions | undefined,
    detailed: boolean,
    route = this.internals().route,
  ): Promise<R> {
    if (route.starting) this.internals().runtime.settings.policy.keeper?.attend(false);
    const request = this.transactions().request();
    const source = request ? request.over(route, this.internals(), options) : route;
    return evaluateAsync(this, source, kind, flagKey, defaultValue, invocation, options, detailed) as Promise<R>;
  }
}

// A value is got without building its details, unless a test has put a spy or a stub in the place of one of these.
const { getBooleanDetails, getStringDetails, getNumberDetails, getObjectDetails } = ServerClient.prototype;

async function valueFrom<T extends FlagValue>(details: Promise<EvaluationDetails<T>>): Promise<T> {
  return (await details).value;
}
