import { check } from '@halyard/core/internal';
import type { EvaluationContext, JsonValue, ResolutionDetails } from '@openfeature/core';
import { checkServiceOptions, SERVICE_OPTIONS, type ServiceOptions } from '../protocol/service-options';
import { FlagReader } from './flag-reader';

/** Options of `OfrepProvider`. */
export interface OfrepProviderOptions extends ServiceOptions {
  /** The service's address up to `/ofrep`, such as `http://localhost:8016`. */
  baseUrl: string;
  /**
   * Whether one request per context fetches all its flags, in place of one request per flag. The service then does not
   * see which flags are read. Default: `false`.
   */
  bulk?: boolean;
  /**
   * Milliseconds for which a reply is reused for the same context, with reason CACHED. The service does not see those
   * evaluations. A failed request is never cached. Default: 1,000 with `bulk`, and otherwise 0, for no cache.
   */
  cacheTtl?: number;
  /** How many replies are cached. The least recently used go first. Default: 1,000. */
  maxCacheEntries?: number;
}

/**
 * A server provider for any OFREP service. Each evaluation is one request, which identical evaluations share. With
 * `bulk`, one request serves all the flags of a context.
 *
 * @example
 * OpenFeature.setProvider(new OfrepProvider({ baseUrl: 'http://localhost:8016' }));
 */
export class OfrepProvider {
  /** Names the provider in events and logs. */
  readonly metadata = { name: 'ofrep' } as const;
  /** It is for server SDKs. */
  readonly runsOn = 'server';
  /** A function, so that the provider works behind a Proxy. */
  private readonly internals: () => FlagReader;

  /** Throws a `TypeError` for a bad option. Makes no request. */
  constructor(options: OfrepProviderOptions) {
    check.options(options, [...SERVICE_OPTIONS, 'bulk', 'cacheTtl', 'maxCacheEntries']);
    checkServiceOptions(options);
    const reader = new FlagReader(options);
    this.internals = () => reader;
  }

  /** Called by the SDK. */
  resolveBooleanEvaluation(
    key: string,
    fallback: boolean,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<boolean>> {
    return this.internals().evaluate('boolean', key, fallback, context);
  }

  /** Called by the SDK. */
  resolveStringEvaluation(
    key: string,
    fallback: string,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<string>> {
    return this.internals().evaluate('string', key, fallback, context);
  }

  /** Called by the SDK. */
  resolveNumberEvaluation(
    key: string,
    fallback: number,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<number>> {
    return this.internals().evaluate('number', key, fallback, context);
  }

  /** Called by the SDK. */
  resolveObjectEvaluation<T extends JsonValue>(
    key: string,
    fallback: T,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<T>> {
    return this.internals().evaluate('object', key, fallback, context);
  }
}
