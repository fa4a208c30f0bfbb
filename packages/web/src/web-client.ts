import {
  BaseClient,
  conclude,
  concludeWithError,
  type FlagKind,
  KINDS,
  problemOfStatus,
  type Resolution,
  type Resolvers,
  runHooks,
} from '@halyard/core/internal';
import type {
  ClientProviderStatus,
  EvaluationContext,
  EvaluationDetails,
  FlagValue,
  JsonValue,
  TrackingEventDetails,
} from '@openfeature/core';
import type { Client, FlagEvaluationOptions } from './client';

export class WebClient extends BaseClient implements Client {
  get providerStatus(): ClientProviderStatus {
    return this.status as ClientProviderStatus;
  }

  getBooleanValue(flagKey: string, defaultValue: boolean, options?: FlagEvaluationOptions): boolean {
    return this.evaluate(KINDS.boolean, flagKey, defaultValue, options, false);
  }

  getBooleanDetails(
    flagKey: string,
    defaultValue: boolean,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<boolean> {
    return this.evaluate(KINDS.boolean, flagKey, defaultValue, options, true);
  }

  getStringValue<T extends string>(flagKey: string, defaultValue: T, options?: FlagEvaluationOptions): T {
    return this.evaluate(KINDS.string, flagKey, defaultValue, options, false);
  }

  getStringDetails<T extends string>(
    flagKey: string,
    defaultValue: T,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<T> {
    return this.evaluate(KINDS.string, flagKey, defaultValue, options, true);
  }

  getNumberValue<T extends number>(flagKey: string, defaultValue: T, options?: FlagEvaluationOptions): T {
    return this.evaluate(KINDS.number, flagKey, defaultValue, options, false);
  }

  getNumberDetails<T extends number>(
    flagKey: string,
    defaultValue: T,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<T> {
    return this.evaluate(KINDS.number, flagKey, defaultValue, options, true);
  }

  getObjectValue<T extends JsonValue>(flagKey: string, defaultValue: T, options?: FlagEvaluationOptions): T {
    return this.evaluate(KINDS.object, flagKey, defaultValue, options, false);
  }

  getObjectDetails<T extends JsonValue>(
    flagKey: string,
    defaultValue: T,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<T> {
    return this.evaluate(KINDS.object, flagKey, defaultValue, options, true);
  }

  track(trackingEventName: string, trackingEventDetails?: TrackingEventDetails): void {
    this.record(trackingEventName, () => this.context(), trackingEventDetails);
  }

  /** The context that its evaluations get now. */
  context(): EvaluationContext {
    this.session();
    return this.domainContext;
  }

  /**
   * The hot path. With no hooks it builds nothing but its result.
   *
   * @param detailed Whether `R` is the details or the bare value.
   * @param session By default the current one, with the current context.
   */
  evaluate<R>(
    kind: FlagKind,
    flagKey: string,
    defaultValue: FlagValue,
    options: FlagEvaluationOptions | undefined,
    detailed: boolean,
    session = this.session(),
    context = this.domainContext,
  ): R {
    try {
      const hooked = this.withHooks(session, kind, flagKey, defaultValue, context, options);
      if (hooked) {
        const details = runHooks(hooked);
        return (detailed ? details : details.value) as R;
      }
      const answer =
        problemOfStatus(session.status.value) ??
        kind.resolve(session.provider as unknown as Resolvers, flagKey, defaultValue as never, context, this.logger);
      return conclude(kind, flagKey, defaultValue, answer as Resolution, detailed) as R;
    } catch (error) {
      return concludeWithError(flagKey, defaultValue, error, detailed) as R;
    }
  }
}
