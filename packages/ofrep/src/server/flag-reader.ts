import { check, hashContext } from '@halyard/core/internal';
import {
  ErrorCode,
  type EvaluationContext,
  type FlagValue,
  type FlagValueType,
  type ResolutionDetails,
} from '@openfeature/core';
import { type BulkFlags, parseBulk } from '../protocol/bulk-reply';
import { type FlagResult, failure, resolveFlag, showsOutage } from '../protocol/flag-result';
import { LruCache } from '../protocol/lru-cache';
import { type Reply, replyError } from '../protocol/service';
import { toServiceError } from '../protocol/service-error';
import { checkLimit, type ServiceOptions } from '../protocol/service-options';
import { flagOf, pathSegment } from '../protocol/single-reply';
import { now } from './clock';
import { Requester } from './requester';

const NOT_FOUND: FlagResult = { errorCode: ErrorCode.FLAG_NOT_FOUND, errorDetails: 'The flag was not found.' };

interface Options extends ServiceOptions {
  baseUrl: string;
  bulk?: boolean;
  cacheTtl?: number;
  maxCacheEntries?: number;
}

/** Gets the server provider's answers: from its cache, or by a request for one flag or for all. */
export class FlagReader {
  readonly #requester: Requester<BulkFlags>;
  readonly #bulk: boolean;
  readonly #cache: LruCache<BulkFlags> | undefined;

  constructor(options: Options) {
    const { baseUrl, bulk = false, cacheTtl = bulk ? 1000 : 0, maxCacheEntries = 1000 } = options;
    check(typeof bulk === 'boolean', 'bulk', 'true or false', bulk);
    check.duration('cacheTtl', cacheTtl);
    checkLimit('maxCacheEntries', maxCacheEntries);
    this.#requester = new Requester(baseUrl, { ...options });
    this.#bulk = bulk;
    this.#cache = cacheTtl ? new LruCache(maxCacheEntries, cacheTtl, now) : undefined;
  }

  async evaluate<T extends FlagValue>(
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
