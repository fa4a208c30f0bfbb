export { createOverrides } from './overrides/create-overrides';
export type { Overrides, OverridesOptions } from './overrides/types';
export { type BackoffOptions, backoff } from './queue/backoff';
export type { OperationInfo, OperationQueueEvents, OperationQueueStats, SettledOperation } from './queue/inspection';
export type { OperationCounts, OperationStatus, RetryPolicy } from './queue/operation';
export { OperationError, type OperationErrorCode } from './queue/operation-error';
export { OperationGroup } from './queue/operation-group';
export { OperationQueue } from './queue/operation-queue';
export type { OperationContext, OperationHandle, OperationOptions, OperationQueueOptions } from './queue/options';
