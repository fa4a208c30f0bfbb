'use client';

export { FeatureFlag } from './feature-flag';
export { OpenFeatureProvider } from './provider';
export { OpenFeatureTestProvider } from './test-provider';
export { useOpenFeatureClient, useOpenFeatureClientStatus, useTrack, useWhenProviderReady } from './use-client';
export { useContextMutator, useEvaluationContext } from './use-context';
export { useFlag, useSuspenseFlag } from './use-flag';
export {
  useBooleanFlagDetails,
  useBooleanFlagValue,
  useNumberFlagDetails,
  useNumberFlagValue,
  useObjectFlagDetails,
  useObjectFlagValue,
  useStringFlagDetails,
  useStringFlagValue,
} from './use-flag-of-type';
export { useOperationQueue } from './use-operation-queue';
