import { check, hashContext } from '@halyard/core/internal';
import type { EvaluationContext, FlagValue, FlagValueType, JsonValue, ResolutionDetails } from '@openfeature/core';
import { type FlagResult, failure, resolveFlag } from '../protocol/flag-result';
import { LruCache } from '../protocol/lru-cache';
import { Service } from '../protocol/service';
import { toServiceError } from '../protocol/service-error';
import { checkLimit, checkServiceOptions, SERVICE_OPTIONS, type ServiceOptions } from '../protocol/service-options';
import { SharedRequests } from '../protocol/shared-requests';
import { flagOf, pathSegment } from '../protocol/single-reply';
import { Breaker } from './breaker';

/** Options of `OfrepProvider`. */
export interface OfrepProviderOptions extends ServiceOptions {
  /** The service's address up to `/ofrep`, such as `http://localhost:8016`. */
  baseUrl: string;
  /**
   * Milliseconds for which an answer is reused for the same flag and context, with reason CACHED. The service does not
   * see those evaluations. Errors are never cached. Default: 0, for no cache.
   */
  cacheTtl?: number;
  /** How many answers are cached. The least recently used go first. Default: 1,000. */
  maxCacheEntries?: number;
}

/**
 * A server provider for any OFREP service. Each evaluation is one request, which identical evaluations share.
 *
 * @example
 * OpenFeature.setProvider(new OfrepProvider({ baseUrl: 'http://localhost:8016' }));
 */
export class OfrepProvider {
  /** Names the provider in events and logs. */
  readonly metadata = { name: 'ofrep' } as const;
  /** It is for server SDKs. */
  readonly runsOn = 'server';
  readonly #service: Service;
  readonly #requests: SharedRequests;
  readonly #breaker = new Breaker();
  readonly #cache: LruCache<FlagResult> | undefined;

  /** Throws a `TypeError` for a bad option. Makes no request. */
  constructor(options: OfrepProviderOptions) {
    check.options(options, [...SERVICE_OPTIONS, 'cacheTtl', 'maxCacheEntries']);
    checkServiceOptions(options);
    const { baseUrl, timeout, cacheTtl = 0, maxCacheEntries = 1000 } = options;
    check.duration('cacheTtl', cacheTtl);
    checkLimit('maxCacheEntries', maxCacheEntries);
    this.#service = new Service(baseUrl, { ...options });
    this.#requests = new SharedRequests(timeout);
    this.#cache = cacheTtl ? new LruCache(maxCacheEntries, cacheTtl) : undefined;
  }

  /** Called by the SDK. */
  resolveBooleanEvaluation(
    key: string,
    fallback: boolean,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<boolean>> {
    return this.#evaluate('boolean', key, fallback, context);
  }

  /** Called by the SDK. */
  resolveStringEvaluation(
    key: string,
    fallback: string,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<string>> {
    return this.#evaluate('string', key, fallback, context);
  }

  /** Called by the SDK. */
  resolveNumberEvaluation(
    key: string,
    fallback: number,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<number>> {
    return this.#evaluate('number', key, fallback, context);
  }

  /** Called by the SDK. */
  resolveObjectEvaluation<T extends JsonValue>(
    key: string,
    fallback: T,
    context: EvaluationContext,
  ): Promise<ResolutionDetails<T>> {
    return this.#evaluate('object', key, fallback, context);
  }

  async #evaluate<T extends FlagValue>(
    type: FlagValueType,
    key: string,
    fallback: T,
    context: EvaluationContext = {},
  ): Promise<ResolutionDetails<T>> {
    try {
      const suffix = pathSegment(key);
      const id = hashContext(context) + suffix;
      const cached = this.#cache?.get(id);
      const flag = cached ?? (await this.#requests.run(id, (signal) => this.#request(key, suffix, context, signal)));
      if (!cached && !flag.errorCode) this.#cache?.set(id, flag);
      // Callers share the answer, and each may change the object that it gets.
      const own = typeof flag.value === 'object' ? { ...flag, value: JSON.parse(JSON.stringify(flag.value)) } : flag;
      return resolveFlag(own, type, fallback, !!cached);
    } catch (cause) {
      const { code, message } = toServiceError(cause);
      return failure(fallback, code, message);
    }
  }

  async #request(key: string, suffix: string, context: EvaluationContext, signal: AbortSignal): Promise<FlagResult> {
    this.#breaker.admit(key);
    try {
      const flag = flagOf(await this.#service.post({ context, signal, suffix }));
      this.#breaker.succeeded(key);
      return flag;
    } catch (error) {
      this.#breaker.failed(key, toServiceError(signal.aborted ? signal.reason : error));
      throw error;
    }
  }
}
