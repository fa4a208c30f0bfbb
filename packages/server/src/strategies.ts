import {
  BaseComparisonStrategy,
  type BaseFinalResult,
  BaseFirstMatchStrategy,
  BaseFirstSuccessfulStrategy,
  type BaseProviderResolutionErrorResult,
  type BaseProviderResolutionResult,
  type BaseProviderResolutionSuccessResult,
  type BaseStrategyPerProviderContext,
  type BaseStrategyProviderContext,
  type FlagValue,
  ServerProviderStatus,
} from '@openfeature/core';
import type { Provider } from './provider';

/** A child, as a strategy sees it when tracking. */
export type StrategyProviderContext = BaseStrategyProviderContext<ServerProviderStatus, Provider>;
/** A child and the flag that is asked of it. */
export type StrategyPerProviderContext = BaseStrategyPerProviderContext<ServerProviderStatus, Provider>;
/** What one child answered or threw. */
export type ProviderResolutionResult<T extends FlagValue> = BaseProviderResolutionResult<
  T,
  ServerProviderStatus,
  Provider
>;
/** What one child answered. */
export type ProviderResolutionSuccessResult<T extends FlagValue> = BaseProviderResolutionSuccessResult<
  T,
  ServerProviderStatus,
  Provider
>;
/** What one child threw. */
export type ProviderResolutionErrorResult = BaseProviderResolutionErrorResult<ServerProviderStatus, Provider>;
/** A strategy's verdict: one child's details, or the errors. */
export type FinalResult<T extends FlagValue> = BaseFinalResult<T, ServerProviderStatus, Provider>;

/** Takes the answer of the first child that knows the flag. Any error but FLAG_NOT_FOUND ends the search. */
export class FirstMatchStrategy extends BaseFirstMatchStrategy<ServerProviderStatus, Provider> {
  constructor() {
    super(ServerProviderStatus);
  }
}

/** Takes the answer of the first child that has no error. */
export class FirstSuccessfulStrategy extends BaseFirstSuccessfulStrategy<ServerProviderStatus, Provider> {
  constructor() {
    super(ServerProviderStatus);
  }
}

/** Asks every child. If they disagree, it calls `onMismatch` and takes the answer of `fallbackProvider`. */
export class ComparisonStrategy extends BaseComparisonStrategy<ServerProviderStatus, Provider> {
  constructor(fallbackProvider: Provider, onMismatch?: (resolutions: ProviderResolutionResult<FlagValue>[]) => void) {
    super(ServerProviderStatus, fallbackProvider, onMismatch);
  }
}
