export {
  type BackoffOptions,
  backoff,
  createOverrides,
  defineFlags,
  LoggingHook,
  type OperationCounts,
  OperationError,
  type OperationErrorCode,
  type OperationStatus,
  type Overrides,
  type OverridesOptions,
  type RetryPolicy,
  serializeSnapshot,
} from '@halyard/core';
export type {
  Configuration,
  ConstrainedFlagKey,
  ContextUpdate,
  ContextUpdateOptions,
  ContextUpdateResult,
  Flag,
  FlagSnapshot,
  Flags,
  InMemoryFlagConfiguration,
  InMemoryFlagVariants,
  LoggingHookOptions,
  OperationEvent,
  ProviderCallOptions,
  VerboseOperationEvent,
} from '@halyard/core/internal';
export * from '@openfeature/core';
export { ClientProviderEvents as ProviderEvents, ClientProviderStatus as ProviderStatus } from '@openfeature/core';
export { OpenFeatureAPI } from './api';
export type { Client, Features, FlagEvaluationOptions, Tracking } from './client';
export { OpenFeatureEventEmitter, type ProviderEmittableEvents } from './event-emitter';
export { InMemoryProvider, overrideFlags, TypedInMemoryProvider } from './in-memory-provider';
export { MultiProvider } from './multi-provider';
export { NOOP_PROVIDER } from './noop-provider';
export { OpenFeature } from './open-feature';
export { type PerUserProvider, perUser } from './per-user';
export type { Hook, Provider } from './provider';
export {
  ComparisonStrategy,
  type FinalResult,
  FirstMatchStrategy,
  FirstSuccessfulStrategy,
  type ProviderResolutionErrorResult,
  type ProviderResolutionResult,
  type ProviderResolutionSuccessResult,
  type StrategyPerProviderContext,
  type StrategyProviderContext,
} from './strategies';
export { createSnapshot, getFlag, getFlagDetails } from './typed-flags';
export { type FlagStore, watchFlag } from './watch/watch-flag';
