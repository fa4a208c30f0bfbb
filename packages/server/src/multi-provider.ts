import { BaseMultiProvider } from '@halyard/core/internal';
import type {
  BaseEvaluationStrategy,
  EvaluationContext,
  JsonValue,
  Logger,
  ProviderEntryInput,
  ResolutionDetails,
  ServerProviderStatus,
} from '@openfeature/core';
import { OpenFeatureEventEmitter } from './event-emitter';
import { SERVER } from './policy';
import type { Provider } from './provider';
import { FirstMatchStrategy } from './strategies';

/**
 * Several providers as one. Each child is started, given contexts and closed through its own queue, whatever becomes
 * of the others. The status is the worst of theirs. Give a child instance to nothing else.
 *
 * @example
 * OpenFeature.setProvider(new MultiProvider([{ provider: overrides }, { provider: remote }]));
 */
export class MultiProvider extends BaseMultiProvider<Provider, ServerProviderStatus> implements Provider {
  readonly runsOn = 'server';
  readonly events: OpenFeatureEventEmitter = new OpenFeatureEventEmitter();

  /**
   * @param providers The children, in the order in which they are asked. `name` defaults to the one in the metadata.
   * @param strategy Which children to ask, and whose answer to take. Default: `new FirstMatchStrategy()`.
   * @param logger For the children and their hooks. Default: the SDK's.
   */
  constructor(
    providers: ProviderEntryInput<Provider>[],
    strategy: BaseEvaluationStrategy<ServerProviderStatus, Provider> = new FirstMatchStrategy(),
    logger?: Logger,
  ) {
    super(SERVER, providers, strategy, logger);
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
