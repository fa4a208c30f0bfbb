import { BaseMultiProvider } from '@halyard/core/internal';
import {
  type BaseEvaluationStrategy,
  DefaultLogger,
  type EvaluationContext,
  type JsonValue,
  type Logger,
  type ProviderEntryInput,
  type ResolutionDetails,
  type ServerProviderStatus,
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
export class MultiProvider extends BaseMultiProvider<Provider, ServerProviderStatus> implements Provider {
  readonly runsOn = 'server';
  readonly events: OpenFeatureEventEmitter = new OpenFeatureEventEmitter();

  constructor(
    providers: ProviderEntryInput<Provider>[],
    strategy: BaseEvaluationStrategy<ServerProviderStatus, Provider> = new FirstMatchStrategy(),
    logger: Logger = new DefaultLogger(),
  ) {
    super(false, providers, strategy, logger);
  }

  async resolveBooleanEvaluation(
    flagKey: string,
    defaultValue: boolean,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<boolean>> {
    return this.resolve('boolean', flagKey, defaultValue, context);
  }

  async resolveStringEvaluation(
    flagKey: string,
    defaultValue: string,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<string>> {
    return this.resolve('string', flagKey, defaultValue, context);
  }

  async resolveNumberEvaluation(
    flagKey: string,
    defaultValue: number,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<number>> {
    return this.resolve('number', flagKey, defaultValue, context);
  }

  async resolveObjectEvaluation<T extends JsonValue>(
    flagKey: string,
    defaultValue: T,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<T>> {
    return this.resolve('object', flagKey, defaultValue, context);
  }
}
