export type { OfrepHeaders } from './protocol/service-options';
export type { FlagStorage, LoadedFlags, OfrepWebProviderOptions } from './web/options';
export { OfrepWebProvider, type PrefetchResult } from './web/web-provider';
