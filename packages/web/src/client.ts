import type {
  BaseHook,
  BooleanFlagKey,
  ClientProviderEvents,
  ClientProviderStatus,
  EvaluationDetails,
  EvaluationLifeCycle,
  Eventing,
  HookHints,
  JsonValue,
  ManageLogger,
  MetadataClient,
  NumberFlagKey,
  ObjectFlagKey,
  StringFlagKey,
  TrackingEventDetails,
} from '@openfeature/core';

/** Options of one evaluation. */
export interface FlagEvaluationOptions {
  /** Hooks for this evaluation only. */
  hooks?: BaseHook[];
  /** Passed to every stage of every hook. */
  hookHints?: HookHints;
}

/** The typed evaluations. They are synchronous, and never throw. */
export interface Features {
  /** The value of a boolean flag, or `defaultValue` if anything goes wrong. */
  getBooleanValue(flagKey: BooleanFlagKey, defaultValue: boolean, options?: FlagEvaluationOptions): boolean;
  /** The value of a boolean flag, with its variant, reason and any error. */
  getBooleanDetails(
    flagKey: BooleanFlagKey,
    defaultValue: boolean,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<boolean>;
  /** The value of a string flag, or `defaultValue` if anything goes wrong. */
  getStringValue(flagKey: StringFlagKey, defaultValue: string, options?: FlagEvaluationOptions): string;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getStringValue<T extends string = string>(
    flagKey: StringFlagKey,
    defaultValue: T,
    options?: FlagEvaluationOptions,
  ): T;
  /** The value of a string flag, with its variant, reason and any error. */
  getStringDetails(
    flagKey: StringFlagKey,
    defaultValue: string,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<string>;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getStringDetails<T extends string = string>(
    flagKey: StringFlagKey,
    defaultValue: T,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<T>;
  /** The value of a number flag, or `defaultValue` if anything goes wrong. */
  getNumberValue(flagKey: NumberFlagKey, defaultValue: number, options?: FlagEvaluationOptions): number;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getNumberValue<T extends number = number>(
    flagKey: NumberFlagKey,
    defaultValue: T,
    options?: FlagEvaluationOptions,
  ): T;
  /** The value of a number flag, with its variant, reason and any error. */
  getNumberDetails(
    flagKey: NumberFlagKey,
    defaultValue: number,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<number>;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getNumberDetails<T extends number = number>(
    flagKey: NumberFlagKey,
    defaultValue: T,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<T>;
  /** The value of an object flag, or `defaultValue` if anything goes wrong. */
  getObjectValue(flagKey: ObjectFlagKey, defaultValue: JsonValue, options?: FlagEvaluationOptions): JsonValue;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getObjectValue<T extends JsonValue = JsonValue>(
    flagKey: ObjectFlagKey,
    defaultValue: T,
    options?: FlagEvaluationOptions,
  ): T;
  /** The value of an object flag, with its variant, reason and any error. */
  getObjectDetails(
    flagKey: ObjectFlagKey,
    defaultValue: JsonValue,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<JsonValue>;
  /** As above, typed as a `T`. Nothing checks that; a declared flag with a schema does. */
  getObjectDetails<T extends JsonValue = JsonValue>(
    flagKey: ObjectFlagKey,
    defaultValue: T,
    options?: FlagEvaluationOptions,
  ): EvaluationDetails<T>;
}

/** Reporting of user actions, for experiments. */
export interface Tracking {
  /** Passes an event to the provider, with the current context. Does nothing if the provider cannot track. */
  track(trackingEventName: string, trackingEventDetails?: TrackingEventDetails): void;
}

/** Evaluates flags with whichever provider serves its domain at the time. */
export interface Client
  extends EvaluationLifeCycle<Client>,
    Features,
    ManageLogger<Client>,
    Eventing<ClientProviderEvents>,
    Tracking,
    MetadataClient {
  /** The status of that provider. READY means: started, and holding the newest context. */
  readonly providerStatus: ClientProviderStatus;
}
