import { check, type FlagSnapshot } from '@halyard/core/internal';
import type { EvaluationContext, FlagMetadata, FlagValue } from '@openfeature/core';
import { checkLimit, checkServiceOptions, SERVICE_OPTIONS, type ServiceOptions } from '../protocol/service-options';

/** A store of strings, synchronous or not. `localStorage`, `sessionStorage` and React Native's AsyncStorage all fit. */
export interface FlagStorage {
  /** Gives `null` or `undefined` for a key that it does not hold. */
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  /** May throw or reject when the store is full. */
  setItem(key: string, value: string): unknown;
  /** Does nothing for a key that it does not hold. */
  removeItem(key: string): unknown;
}

/** What `load` gives. The body of an OFREP bulk evaluation fits. */
export interface LoadedFlags {
  /** Values by flag key, or a list of flags with their details. */
  flags:
    | Readonly<Record<string, FlagValue>>
    | readonly {
        key: string;
        value?: FlagValue;
        variant?: string;
        reason?: string;
        metadata?: FlagMetadata;
        errorCode?: string;
        errorDetails?: string;
      }[];
  /** Server-sent event streams whose `refetchEvaluation` events call `load` again. */
  eventStreams?: readonly { type: string; url: string; inactivityDelaySec?: number }[];
}

interface CommonOptions extends ServiceOptions {
  /** Flags from the server's `createSnapshot`, to start from at once. They serve only the context that they were made for. */
  snapshot?: FlagSnapshot | undefined;
  /**
   * `'cache-first'` serves cached flags at once and refreshes them behind. `'network-first'` waits for the service,
   * and serves cached flags only if it is unavailable. Default: `'cache-first'`.
   */
  cacheMode?: 'cache-first' | 'network-first';
  /** Where flags are kept between visits; `false` for memory only. Default: the page's `localStorage`, if any. */
  storage?: FlagStorage | false;
  /** Keeps stored flags apart where service, domain and context are the same, such as for two environments' API keys. */
  cacheKey?: string;
  /** Milliseconds for which cached flags may be used, from when the service last confirmed them. Default: a week. */
  cacheTtl?: number;
  /** How many contexts' flags are cached. The least recently used go first. Default: 20. */
  maxCacheEntries?: number;
  /** How many characters the entries in `storage` may take together. Default: 2,000,000. */
  maxStorageSize?: number;
  /**
   * Whether a user's flags stay in service, with the reason STALE, while those of the same user's new context load.
   * They are never served to another identity. Default: `false`, which gives defaults in the meantime.
   */
  keepPreviousFlags?: boolean;
  /** Milliseconds from one reply to the next request. Default: 0, for no polling. */
  pollInterval?: number;
  /** Whether to refresh when the user comes back to the page. Default: `true`. */
  refreshOnFocus?: boolean;
  /** Whether to refresh when the browser comes back online. Default: `true`. */
  refreshOnReconnect?: boolean;
  /** Whether to listen to the event streams that the service names, and refresh when they say so. Default: `true`. */
  streaming?: boolean;
}

interface FromService {
  /** The service's address up to `/ofrep`, such as `https://flags.example.com`, or a path on the page's origin. */
  baseUrl: string;
  load?: undefined;
}

interface FromLoad {
  /**
   * Gets a context's flags from a backend that does not speak OFREP, in place of `baseUrl`. It should stop when the
   * signal aborts. An error with a `status` of 400, 401 or 403 counts as a refusal.
   */
  load(context: EvaluationContext, options: { signal: AbortSignal }): LoadedFlags | Promise<LoadedFlags>;
  baseUrl?: undefined;
}

/** Options of `OfrepWebProvider`. Either `baseUrl` or `load` is required. */
export type OfrepWebProviderOptions = CommonOptions & (FromService | FromLoad);

const SWITCHES = ['keepPreviousFlags', 'refreshOnFocus', 'refreshOnReconnect', 'streaming'] as const;
const CACHE_OPTIONS = ['snapshot', 'cacheMode', 'storage', 'cacheKey', 'cacheTtl', 'maxCacheEntries', 'maxStorageSize'];

export function checkWebOptions(options: OfrepWebProviderOptions): void {
  check.options(options, [...SERVICE_OPTIONS, 'load', ...CACHE_OPTIONS, 'pollInterval', ...SWITCHES]);
  checkServiceOptions(options);
  const { load, cacheMode = 'cache-first', storage = false, cacheKey = '' } = options;
  if (load !== undefined) {
    check.function('load', load);
    for (const name of ['baseUrl', 'headers', 'maxReplySize'] as const) {
      if (options[name] !== undefined)
        throw new TypeError(`Expected no ${name} with load, which makes its own requests.`);
    }
  }
  check(
    ['cache-first', 'network-first'].includes(cacheMode),
    'cacheMode',
    '"cache-first" or "network-first"',
    cacheMode,
  );
  const stores = storage === false || [storage?.getItem, storage?.setItem, storage?.removeItem].every(Boolean);
  check(stores, 'storage', 'false, or an object with getItem, setItem and removeItem', storage);
  check(typeof cacheKey === 'string', 'cacheKey', 'a string', cacheKey);
  check.duration('cacheTtl', options.cacheTtl);
  checkLimit('maxCacheEntries', options.maxCacheEntries);
  checkLimit('maxStorageSize', options.maxStorageSize);
  check.delay('pollInterval', options.pollInterval);
  for (const name of SWITCHES)
    check(typeof (options[name] ?? true) === 'boolean', name, 'true or false', options[name]);
}
