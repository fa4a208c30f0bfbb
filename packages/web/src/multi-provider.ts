import { BaseMultiProvider } from '@halyard/core/internal';
import {
  type BaseEvaluationStrategy,
  type ClientProviderStatus,
  DefaultLogger,
  type EvaluationContext,
  type JsonValue,
  type Logger,
  type ProviderEntryInput,
  type ResolutionDetails,
} from '@openfeature/core';
import { OpenFeatureEventEmitter } from './event-emitter';
import type { Provider } from './provider';
import { FirstMatchStrategy } from './strategies';

/**
 * Several providers as one. Each child has its own queue, so one that fails or hangs holds up no other.
 *
 * @example
 * OpenFeature.setProvider(new MultiProvider([{ provider: overrides }, { provider: remote }]));
 */
export class MultiProvider extends BaseMultiProvider<Provider, ClientProviderStatus> implements Provider {
  readonly runsOn = 'client';
  readonly events: OpenFeatureEventEmitter = new OpenFeatureEventEmitter();

  constructor(
    providers: ProviderEntryInput<Provider>[],
    strategy: BaseEvaluationStrategy<ClientProviderStatus, Provider> = new FirstMatchStrategy(),
    logger: Logger = new DefaultLogger(),
  ) {
    super(true, providers, strategy, logger);
  }

  resolveBooleanEvaluation(
    flagKey: string,
    defaultValue: boolean,
    context: EvaluationContext,
  ): ResolutionDetails<boolean> {
    return this.resolve('boolean', flagKey, defaultValue, context);
  }

  resolveStringEvaluation(
    flagKey: string,
    defaultValue: string,
    context: EvaluationContext,
  ): ResolutionDetails<string> {
    return this.resolve('string', flagKey, defaultValue, context);
  }

  resolveNumberEvaluation(
    flagKey: string,
    defaultValue: number,
    context: EvaluationContext,
  ): ResolutionDetails<number> {
    return this.resolve('number', flagKey, defaultValue, context);
  }

  resolveObjectEvaluation<T extends JsonValue>(
    flagKey: string,
    defaultValue: T,
    context: EvaluationContext,
  ): ResolutionDetails<T> {
    return this.resolve('object', flagKey, defaultValue, context);
  }
}
