import { BaseClient, evaluateSync, type FlagKind, KINDS } from '@halyard/core/internal';
import type {
  ClientProviderStatus,
  EvaluationDetails,
  FlagValue,
  JsonValue,
  TrackingEventDetails,
} from '@openfeature/core';
import type { Client, FlagEvaluationOptions } from './client';

export class WebClient extends BaseClient implements Client {
  get providerStatus(): ClientProviderStatus {
    return this.internals().route.status as ClientProviderStatus;
  }

  getBooleanValue(flagKey: string, defaultValue: boolean, options?: FlagEvaluationOptions): boolean {
    if (this.getBooleanDetails !== getBooleanDetails)
      return this.getBooleanDetails(flagKey, defaultValue, options).value;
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
    if (this.getStringDetails !== getStringDetails) return this.getStringDetails(flagKey, defaultValue, options).value;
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
    if (this.getNumberDetails !== getNumberDetails) return this.getNumberDetails(flagKey, defaultValue, options).value;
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
    if (this.getObjectDetails !== getObjectDetails) return this.getObjectDetails(flagKey, defaultValue, options).value;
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
    this.record(trackingEventName, () => this.internals().route.context, trackingEventDetails);
  }

  /**
   * @param detailed Whether `R` is the details or the bare value.
   * @param route By default the current one.
   */
  evaluate<R>(
    kind: FlagKind,
    flagKey: string,
    defaultValue: FlagValue,
    options: FlagEvaluationOptions | undefined,
    detailed: boolean,
    route = this.internals().route,
  ): R {
    return evaluateSync(this, route, kind, flagKey, defaultValue, route.context, options, detailed) as R;
  }
}

// A value is got without building its details, unless a test has put a spy or a stub in the place of one of these.
const { getBooleanDetails, getStringDetails, getNumberDetails, getObjectDetails } = WebClient.prototype;
