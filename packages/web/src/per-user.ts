import { check, type ProviderCallOptions, UserInstances } from '@halyard/core/internal';
import type { EvaluationContext, FlagValue, Logger, ResolutionDetails } from '@openfeature/core';
import { OpenFeatureEventEmitter } from './event-emitter';
import { WEB } from './policy';
import type { Hook, Provider } from './provider';

/** What `perUser` returns. */
export interface PerUserProvider extends Provider {
  /**
   * Starts the instance for a user who may come next, so that the switch to that user does not wait. Only the newest
   * prefetched instance is kept. Resolves when it has started, and rejects if it fails to. It does nothing while the
   * provider is closed.
   */
  prefetch(context: EvaluationContext): Promise<void>;
}

type Resolver = Extract<keyof Provider, `resolve${string}`>;

/**
 * Gives each user a provider instance of their own. A switch starts the next instance at once, however slow the calls
 * before it are, and an instance never has anyone else's flags to serve.
 *
 * @param factory Makes a new instance at each call. It gets the context because some providers ignore the one that
 * `initialize` is given.
 * @example
 * OpenFeature.setProvider(perUser((context) => new VendorProvider({ key, context })), { targetingKey: 'a' });
 */
export function perUser(factory: (context: EvaluationContext) => Provider): PerUserProvider {
  check.function('factory', factory);
  const events = new OpenFeatureEventEmitter();
  const instances = new UserInstances(WEB, factory, (event, details) => events.emit(event as never, details as never));

  const resolver =
    (method: Resolver) =>
    <T extends FlagValue>(
      key: string,
      fallback: T,
      context: EvaluationContext,
      logger: Logger,
    ): ResolutionDetails<T> => {
      const { problem, serving } = instances;
      if (problem) return { ...problem, value: fallback } as ResolutionDetails<T>;
      return (serving as Provider)[method](key, fallback as never, context, logger) as ResolutionDetails<T>;
    };

  const provider = {
    metadata: { name: 'perUser' },
    runsOn: 'client' as const,
    abortable: true,
    events,
    get hooks(): Hook[] {
      return (instances.serving?.hooks ?? []) as Hook[];
    },
    initialize: (context?: EvaluationContext, domain?: string, options?: ProviderCallOptions): Promise<void> =>
      instances.deliver(context, options?.signal, domain ?? ''),
    onContextChange: (
      _old: EvaluationContext,
      context: EvaluationContext,
      options?: ProviderCallOptions,
    ): Promise<void> => instances.deliver(context, options?.signal),
    onClose: (): Promise<void> => instances.close(),
    prefetch(context: EvaluationContext): Promise<void> {
      const started = instances.prefetch(context);
      // A prefetch is a hint, and its caller need not wait for it.
      started.catch(() => {});
      return started;
    },
    track: (...args: Parameters<Required<Provider>['track']>): unknown => instances.serving?.track?.(...args),
    resolveBooleanEvaluation: resolver('resolveBooleanEvaluation'),
    resolveStringEvaluation: resolver('resolveStringEvaluation'),
    resolveNumberEvaluation: resolver('resolveNumberEvaluation'),
    resolveObjectEvaluation: resolver('resolveObjectEvaluation'),
    '~startYields': true,
    '~adopt': instances.family.adopt.bind(instances.family),
  };
  return provider;
}
