import {
  type AnyVariants,
  type FlagOverrides,
  type Flags,
  type InMemoryFlagConfiguration,
  InMemoryFlags,
  overrideConfiguration,
} from '@halyard/core/internal';
import {
  type EvaluationContext,
  type JsonValue,
  type Logger,
  type ResolutionDetails,
  ServerProviderEvents,
} from '@openfeature/core';
import { OpenFeatureEventEmitter } from './event-emitter';
import type { Provider } from './provider';

const MANNER = {
  reportsUnchanged: false,
  missingVariant: (_key: string, variant: string): string => `no value associated with variant ${variant}`,
};

/** Serves flags from an object, for tests and demos. `TypedInMemoryProvider` also checks variant names. */
export class InMemoryProvider implements Provider {
  readonly events: OpenFeatureEventEmitter = new OpenFeatureEventEmitter();
  readonly runsOn = 'server';
  /** Names the provider in events and hooks. */
  readonly metadata = { name: 'in-memory' } as const;
  private readonly inMemoryFlags: InMemoryFlags;

  constructor(flagConfiguration: InMemoryFlagConfiguration = {}) {
    this.inMemoryFlags = new InMemoryFlags(MANNER, flagConfiguration);
  }

  /** Replaces all flags, and emits CONFIGURATION_CHANGED for those that were added, removed or redefined. */
  putConfiguration(flagConfiguration: InMemoryFlagConfiguration): void {
    const flagsChanged = this.inMemoryFlags.put(flagConfiguration);
    this.events.emit(ServerProviderEvents.ConfigurationChanged, { flagsChanged });
  }

  async resolveBooleanEvaluation(
    flagKey: string,
    defaultValue: boolean,
    context?: EvaluationContext,
    logger?: Logger,
  ): Promise<ResolutionDetails<boolean>> {
    return this.inMemoryFlags.resolve(flagKey, defaultValue, context, logger);
  }

  async resolveStringEvaluation(
    flagKey: string,
    defaultValue: string,
    context?: EvaluationContext,
    logger?: Logger,
  ): Promise<ResolutionDetails<string>> {
    return this.inMemoryFlags.resolve(flagKey, defaultValue, context, logger);
  }

  async resolveNumberEvaluation(
    flagKey: string,
    defaultValue: number,
    context?: EvaluationContext,
    logger?: Logger,
  ): Promise<ResolutionDetails<number>> {
    return this.inMemoryFlags.resolve(flagKey, defaultValue, context, logger);
  }

  async resolveObjectEvaluation<T extends JsonValue>(
    flagKey: string,
    defaultValue: T,
    context?: EvaluationContext,
    logger?: Logger,
  ): Promise<ResolutionDetails<T>> {
    return this.inMemoryFlags.resolve(flagKey, defaultValue, context, logger);
  }
}

/** An `InMemoryProvider` whose variant names are checked by the compiler. */
export class TypedInMemoryProvider<T extends AnyVariants = AnyVariants> extends InMemoryProvider {
  constructor(flagConfiguration?: InMemoryFlagConfiguration<T>) {
    super(flagConfiguration as InMemoryFlagConfiguration | undefined);
  }

  override putConfiguration<U extends AnyVariants = AnyVariants>(
    flagConfiguration: InMemoryFlagConfiguration<U>,
  ): void {
    super.putConfiguration(flagConfiguration as InMemoryFlagConfiguration);
  }
}

/**
 * A provider for tests, which serves the given values of declared flags and the defaults of the rest.
 *
 * @example
 * OpenFeature.setProvider(overrideFlags(flags, { newCheckout: true }));
 */
export function overrideFlags<F extends Flags>(flags: F, overrides: FlagOverrides<F> = {}): InMemoryProvider {
  return new InMemoryProvider(overrideConfiguration(flags, overrides));
}
