// What the Halyard packages share. This entry is no part of the public API, and may change in any release.
export { BaseAPI } from './api/base-api';
export { BaseClient } from './api/base-client';
export type { ClientState } from './api/client-state';
export type { Configuration, ContextUpdateOptions } from './api/configuration';
export type { ContextUpdate } from './api/contexts';
export type { DomainReport, ProviderReport } from './api/report';
export type { Route } from './api/route';
export type { Runtime, WatchEvent } from './api/runtime';
export { register, singleton } from './api/singleton';
export { evaluateSync } from './evaluation/evaluate';
export { evaluateAsync } from './evaluation/evaluate-async';
export type { ConstrainedFlagKey } from './evaluation/flag-key';
export type { LoggingHookOptions } from './evaluation/logging-hook';
export { type Details, type FlagKind, KINDS, type Resolution } from './evaluation/resolution';
export type { OverrideSource } from './evaluation/source';
export { ProviderEmitter } from './events/provider-emitter';
export { hashContext } from './flags/context-hash';
export type { Flag, Flags } from './flags/define-flags';
export { hashIdentity } from './flags/identity-hash';
export { type FlagOverrides, overrideConfiguration } from './flags/overrides';
export {
  buildSnapshot,
  type FlagSnapshot,
  type SnapshotFlag,
} from './flags/snapshot';
export { typedKind } from './flags/typed-kind';
export { StoredContext } from './lifecycle/stored-context';
export type {
  ContextUpdateResult,
  Keeper,
  OperationEvent,
  Policy,
  ProviderCallOptions,
  ProviderLifecycle,
  VerboseOperationEvent,
} from './lifecycle/types';
export type { AttachableOverrides } from './overrides/attachable';
export {
  type AnyVariants,
  type InMemoryFlagConfiguration,
  InMemoryFlags,
  type InMemoryFlagVariants,
} from './providers/in-memory';
export { BaseMultiProvider } from './providers/multi-provider';
export { UserInstances } from './providers/per-user';
export { Line } from './queue/line';
export { onAbort } from './support/abort';
export { check, isRecord, lineOf } from './support/checks';
export { isEqual } from './support/is-equal';
export { isThenable, type MaybePromise } from './support/promises';
export { after, type Cancel } from './support/timers';
