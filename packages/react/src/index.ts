// No 'use client' here, so that a server component can import this file. The boundary is ./client.
export * from '@halyard/web';
export {
  FeatureFlag,
  OpenFeatureProvider,
  OpenFeatureTestProvider,
  useBooleanFlagDetails,
  useBooleanFlagValue,
  useContextMutator,
  useEvaluationContext,
  useFlag,
  useNumberFlagDetails,
  useNumberFlagValue,
  useObjectFlagDetails,
  useObjectFlagValue,
  useOpenFeatureClient,
  useOpenFeatureClientStatus,
  useOperationQueue,
  useStringFlagDetails,
  useStringFlagValue,
  useSuspenseFlag,
  useTrack,
  useWhenProviderReady,
} from './client';
export type { FlagQuery } from './flag-query';
export type { NormalizedOptions, ReactFlagEvaluationNoSuspenseOptions, ReactFlagEvaluationOptions } from './options';
export type { Track } from './use-client';
export type { ContextMutation, ContextMutationOptions } from './use-context';
export type { OperationQueueState } from './use-operation-queue';
