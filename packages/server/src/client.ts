import type {
  BooleanFlagKey,
  EvaluationContext,
  EvaluationDetails,
  EvaluationLifeCycle,
  Eventing,
  HookHints,
  JsonValue,
  ManageContext,
  ManageLogger,
  MetadataClient,
  NumberFlagKey,
  ObjectFlagKey,
  ServerProviderEvents,
  ServerProviderStatus,
  StringFlagKey,
  TrackingEventDetails,
} from '@openfeature/core';
import type { Hook } from './provider';

/** Options of one evaluation. */
export interface FlagEvaluationOptions {
  /** Hooks for this evaluation only. */
  hooks?: Hook[];
  /** Passed to every stage of every hook. */
  hookHints?: HookHints;
  /**
   * Milliseconds that this evaluation may take, hooks included. After that it gives the default, with the code
   * `GENERAL`. Default: the API's `evaluationTimeout`.
   */
  timeout?: number | undefined;
  /** Ends this evaluation with the default and the code `GENERAL`. The promise does not reject. */
  signal?: AbortSignal | undefined;
}

/** The typed evaluations. They never reject. `context` is merged over the global, transaction and client contexts. */
export interface Features {
  /** The value of a boolean flag, or `defaultValue` if anything goes wrong. */
  getBooleanValue(
    flagKey: BooleanFlagKey,
    defaultValue: boolean,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<boolean>;
  /** The value of a boolean flag, with its variant, reason and any error. */
  getBooleanDetails(
    flagKey: BooleanFlagKey,
    defaultValue: boolean,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<boolean>>;
  /** The value of a string flag, or `defaultValue` if anything goes wrong. */
  getStringValue(
    flagKey: StringFlagKey,
    defaultValue: string,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<string>;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getStringValue<T extends string = string>(
    flagKey: StringFlagKey,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<T>;
  /** The value of a string flag, with its variant, reason and any error. */
  getStringDetails(
    flagKey: StringFlagKey,
    defaultValue: string,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<string>>;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getStringDetails<T extends string = string>(
    flagKey: StringFlagKey,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<T>>;
  /** The value of a number flag, or `defaultValue` if anything goes wrong. */
  getNumberValue(
    flagKey: NumberFlagKey,
    defaultValue: number,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<number>;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getNumberValue<T extends number = number>(
    flagKey: NumberFlagKey,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<T>;
  /** The value of a number flag, with its variant, reason and any error. */
  getNumberDetails(
    flagKey: NumberFlagKey,
    defaultValue: number,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<number>>;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getNumberDetails<T extends number = number>(
    flagKey: NumberFlagKey,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<T>>;
  /** The value of an object flag, or `defaultValue` if anything goes wrong. */
  getObjectValue(
    flagKey: ObjectFlagKey,
    defaultValue: JsonValue,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<JsonValue>;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getObjectValue<T extends JsonValue = JsonValue>(
    flagKey: ObjectFlagKey,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<T>;
  /** The value of an object flag, with its variant, reason and any error. */
  getObjectDetails(
    flagKey: ObjectFlagKey,
    defaultValue: JsonValue,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<JsonValue>>;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getObjectDetails<T extends JsonValue = JsonValue>(
    flagKey: ObjectFlagKey,
    defaultValue: T,
    context?: EvaluationContext,
    options?: FlagEvaluationOptions,
  ): Promise<EvaluationDetails<T>>;
}

/** Reporting of user actions, for experiments. */
export interface Tracking {
  /** Passes an event to the provider, with the merged context. Does nothing if the provider cannot track. */
  track(trackingEventName: string, context?: EvaluationContext, trackingEventDetails?: TrackingEventDetails): void;
}

/** Evaluates flags with whichever provider serves its domain at the time. */
export interface Client
  extends EvaluationLifeCycle<Client>,
    Features,
    ManageContext<Client>,
    ManageLogger<Client>,
    Eventing<ServerProviderEvents>,
    Tracking,
    MetadataClient {
  /** The status of that provider. */
  readonly providerStatus: ServerProviderStatus;
}
