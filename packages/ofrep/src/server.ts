export type { OfrepHeaders } from './protocol/service-options';
export { createOfrepHandler, type OfrepHandlerOptions } from './server/handler';
export { toNodeListener } from './server/node-listener';
export { OfrepProvider, type OfrepProviderOptions } from './server/server-provider';
