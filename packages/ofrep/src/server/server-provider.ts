import { check, hashContext } from '@halyard/core/internal';
import {
  ErrorCode,
  type EvaluationContext,
  type FlagValue,
  type FlagValueType,
  type JsonValue,
  type ResolutionDetails,
} from '@openfeature/core';
import { type BulkFlags, parseBulk } from '../protocol/bulk-reply';
import { type FlagResult, failure, resolveFlag, showsOutage } from '../protocol/flag-result';
import { LruCache } from '../protocol/lru-cache';
import { type Reply, replyError } from '../protocol/service';
import { toServiceError } from '../protocol/service-error';
import { checkLimit, checkServiceOptions, SERVICE_OPTIONS, type ServiceOptions } from '../protocol/service-options';
import { flagOf, pathSegment } from '../protocol/single-reply';
import { Requester } from './requester';

const NOT_FOUND: FlagResult = { errorCode: ErrorCode.FLAG_NOT_FOUND, errorDetails: 'The flag was not found.' };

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
  readonly #requester: Requester<BulkFlags>;
  readonly #bulk: boolean;
  readonly #cache: LruCache<BulkFlags> | undefined;

  /** Throws a `TypeError` for a bad option. Makes no request. */
  constructor(options: OfrepProviderOptions) {
    check.options(options, [...SERVICE_OPTIONS, 'bulk', 'cacheTtl', 'maxCacheEntries']);
    checkServiceOptions(options);
    const { baseUrl, bulk = false, cacheTtl = bulk ? 1000 : 0, maxCacheEntries = 1000 } = options;
    check(typeof bulk === 'boolean', 'bulk', 'true or false', bulk);
    check.duration('cacheTtl', cacheTtl);
    checkLimit('maxCacheEntries', maxCacheEntries);
    this.#requester = new Requester(baseUrl, { ...options });
    this.#bulk = bulk;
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
      const suffix = this.#bulk ? '' : pathSegment(key);
      const contextHash = hashContext(context);
      const id = contextHash + suffix;
      const cached = this.#cache?.get(id);
      const read = (reply: Reply): BulkFlags => (this.#bulk ? this.#readAll(id, reply) : this.#readOne(id, key, reply));
      const { flags, metadata } =
        cached ??
        (await this.#requester.ask({ id, flagKey: this.#bulk ? '' : key, contextHash, context, suffix, read }));
      const flag: FlagResult = flags.get(key) ?? { ...NOT_FOUND, metadata };
      // Callers share the answer, and each may change the object that it gets.
      const own = typeof flag.value === 'object' ? { ...flag, value: JSON.parse(JSON.stringify(flag.value)) } : flag;
      return resolveFlag(own, type, fallback, !!cached);
    } catch (cause) {
      const { code, message } = toServiceError(cause);
      return failure(fallback, code, message);
    }
  }

  #readOne(id: string, key: string, reply: Reply): BulkFlags {
    const flag = flagOf(reply);
    const answer = { flags: new Map([[key, flag]]) };
    if (!flag.errorCode) this.#cache?.set(id, answer);
    return answer;
  }

  #readAll(id: string, reply: Reply): BulkFlags {
    const answer = reply.status === 200 && parseBulk(reply.json);
    if (!answer) throw replyError(reply);
    if (!showsOutage([...answer.flags.values()])) this.#cache?.set(id, answer);
    return answer;
  }
}
