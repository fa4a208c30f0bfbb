import { check, type ProviderCallOptions, ProviderEmitter } from '@halyard/core/internal';
import type { ClientProviderEvents, EvaluationContext, JsonValue, ResolutionDetails } from '@openfeature/core';
import { checkWebOptions, type OfrepWebProviderOptions } from './options';
import { RemoteFlags } from './remote-flags';
import type { SdkSettings } from './sdk-link';

/** How the prefetch of one context ended. */
export interface PrefetchResult {
  /** `completed` if its flags are in the cache. */
  readonly status: 'completed' | 'failed' | 'cancelled';
  /** Why it did not complete. */
  readonly error?: unknown;
}

/**
 * A web provider for any OFREP service. It looks for a context's flags in memory, then in storage, then with one
 * request, and keeps them fresh. It never serves one user's flags to another.
 *
 * @example
 * await OpenFeature.setProviderAndWait(new OfrepWebProvider({ baseUrl: 'https://flags.example.com' }), context);
 */
export class OfrepWebProvider {
  /** Names the provider in events and logs. */
  readonly metadata = { name: 'ofrep-web' } as const;
  /** It is for web SDKs. */
  readonly runsOn = 'client';
  /** A newer context cancels the older request. */
  readonly abortable = true;
  /** It answers by the context of each evaluation, so it never gives one user the flags of another. */
  readonly isolatesUsers = true;
  /** It holds one context at a time, so each domain needs an instance of its own. */
  readonly domainScoped = true;
  /** What the SDK listens to. Add handlers to `OpenFeature` or a client. */
  readonly events: ProviderEmitter<ClientProviderEvents> = new ProviderEmitter();
  /** A function, because a framework's Proxy around the provider also wraps whatever it reaches by a property. */
  private readonly flags: () => RemoteFlags;

  /** Throws a `TypeError` for a bad option. Makes no request. */
  constructor(options: OfrepWebProviderOptions) {
    checkWebOptions(options);
    const flags = new RemoteFlags(options, this.events);
    this.flags = () => flags;
  }

  /** Called by Halyard, which lends its logger and its notion of identity. */
  '~adopt'(settings: object): void {
    this.flags().sdk.settings = settings as SdkSettings;
  }

  /** Called by the SDK. Settles at once with a snapshot or cached flags, and otherwise after one request. */
  async initialize(context: EvaluationContext = {}, domain?: string, options?: ProviderCallOptions): Promise<void> {
    return this.flags().start(context, domain, options?.signal);
  }

  /** Called by the SDK. Synchronous if the new context's flags are cached, and otherwise settles after one request. */
  onContextChange(
    _oldContext: EvaluationContext,
    newContext: EvaluationContext,
    options?: ProviderCallOptions,
  ): Promise<void> | void {
    return this.flags().switchTo(newContext, options?.signal);
  }

  /** Called by the SDK. Ends all requests, streams and timers. The cache stays, and the provider can be set again. */
  async onClose(): Promise<void> {
    this.flags().close();
  }

  /**
   * Loads the flags of contexts that are not cached yet, three at a time, so that a switch to one of them need not
   * wait. Never rejects: it resolves with one result for each context.
   *
   * @example
   * provider.prefetch(accounts.map(({ id }) => ({ targetingKey: id })), { signal });
   */
  prefetch(contexts: readonly EvaluationContext[], options: { signal?: AbortSignal } = {}): Promise<PrefetchResult[]> {
    check(Array.isArray(contexts), 'contexts', 'an array', contexts);
    check.options(options, ['signal']);
    check.signal(options.signal);
    return Promise.all(
      contexts.map((context) =>
        this.flags()
          .prefetcher.run(context, options.signal)
          .then<PrefetchResult, PrefetchResult>(
            () => ({ status: 'completed' }),
            (error) => ({ status: error?.code === 'cancelled' ? 'cancelled' : 'failed', error }),
          ),
      ),
    );
  }

  /**
   * Asks for the current context's flags now, even after a refusal such as a 401. Never rejects: the outcome shows in
   * the provider's status and events.
   */
  refresh(): Promise<void> {
    return this.flags().refresh();
  }

  /**
   * Forgets this service's cached flags, in memory and in storage, and cancels prefetches: for logout. The current
   * flags are served until the context is next set. Never rejects.
   */
  clearCache(): Promise<void> {
    return this.flags().clearCache();
  }

  /** Called by the SDK. */
  resolveBooleanEvaluation(key: string, fallback: boolean, context: EvaluationContext): ResolutionDetails<boolean> {
    return this.flags().resolve('boolean', key, fallback, context);
  }

  /** Called by the SDK. */
  resolveStringEvaluation(key: string, fallback: string, context: EvaluationContext): ResolutionDetails<string> {
    return this.flags().resolve('string', key, fallback, context);
  }

  /** Called by the SDK. */
  resolveNumberEvaluation(key: string, fallback: number, context: EvaluationContext): ResolutionDetails<number> {
    return this.flags().resolve('number', key, fallback, context);
  }

  /** Called by the SDK. The value is frozen. */
  resolveObjectEvaluation<T extends JsonValue>(
    key: string,
    fallback: T,
    context: EvaluationContext,
  ): ResolutionDetails<T> {
    return this.flags().resolve('object', key, fallback, context);
  }
}
