import { check, isThenable } from '@halyard/core/internal';
import type { OpenFeatureAPI } from './api';
import { OpenFeature } from './open-feature';
import { type Reader, RequestScope } from './request-scope';
import type {
  AnyHandler,
  ContextOfHandler,
  ContextOfMiddleware,
  Handler,
  Middleware,
  OverridesOfHandler,
  OverridesOfMiddleware,
  Wrapped,
} from './request-types';

/** Options of `requestContext` and `withRequestContext`. */
export interface RequestContextOptions<Overrides = never> {
  /** The API instance whose evaluations get the context, such as one from `createOpenFeature`. Default: `OpenFeature`. */
  api?: OpenFeatureAPI | undefined;
  /**
   * Whether the reads of a flag within one request agree. The provider is then asked once per flag, type, default and
   * merged context. Hooks run at every read. Default: `false`.
   */
  memoize?: boolean | undefined;
  /**
   * Gives flag values, by key, that stand in for the provider's in this request only. It gets the arguments of
   * `getContext`, and may be asynchronous. If it fails, that is logged and the request goes on with none.
   *
   * @example
   * overrides: (request) => (isStaff(request) ? { 'new-checkout': true } : undefined)
   */
  overrides?: Overrides | undefined;
}

/**
 * Express middleware, or a Fastify hook, that gives every later evaluation in a request that request's context.
 *
 * @param getContext May be asynchronous. If it fails, that is logged and the request goes on with no request context.
 * @throws If no propagator is set and the runtime has no `AsyncLocalStorage` for the default one.
 * @example
 * app.use(requestContext((req) => ({ targetingKey: req.get('x-user-id') })));
 * fastify.addHook('onRequest', requestContext((request) => ({ targetingKey: request.ip })));
 */
export function requestContext<H>(
  getContext: ContextOfMiddleware<H>,
  options?: RequestContextOptions<OverridesOfMiddleware<H>>,
): Middleware<H>;
export function requestContext(getContext: unknown, options?: RequestContextOptions<unknown>): Middleware<unknown> {
  const scope = scopeFor(getContext, options);
  // It returns nothing: Fastify would take a promise as a second call of `next`.
  return (request, response, next) => {
    const result = scope.run([request, response], () => void next());
    if (isThenable(result)) result.then(undefined, next);
  };
}

/**
 * Wraps a `node:http` listener or a Fetch-style handler, so that every evaluation in a request gets that request's
 * context. The handler's arguments, `this`, result and errors pass through, in a promise if `getContext` returns one.
 *
 * @param getContext Gets the handler's arguments, and may be asynchronous. If it fails, that is logged and the request
 * goes on with no request context.
 * @throws If no propagator is set and the runtime has no `AsyncLocalStorage` for the default one.
 * @example
 * createServer(withRequestContext((req) => ({ host: req.headers.host }), listener));
 * export const GET = withRequestContext((request) => ({ targetingKey: request.headers.get('x-user-id') }), handler);
 */
export function withRequestContext<H extends AnyHandler | undefined>(
  getContext: ContextOfHandler<H>,
  handler: Handler<H>,
  options?: RequestContextOptions<OverridesOfHandler<H>>,
): Wrapped<H>;
export function withRequestContext(
  getContext: unknown,
  handler: (...args: unknown[]) => unknown,
  options?: RequestContextOptions<unknown>,
): AnyHandler {
  check.function('handler', handler);
  const scope = scopeFor(getContext, options);
  return function (this: unknown, ...args: unknown[]) {
    return scope.run(args, () => handler.apply(this, args));
  };
}

function scopeFor(getContext: unknown, options: RequestContextOptions<unknown> = {}): RequestScope {
  check.function('getContext', getContext);
  check.options(options, ['api', 'memoize', 'overrides']);
  const { api, memoize = false, overrides } = options;
  check(typeof memoize === 'boolean', 'memoize', 'true or false', memoize);
  if (overrides !== undefined) check.function('overrides', overrides);
  return new RequestScope(api ?? OpenFeature, getContext as Reader, memoize, overrides as Reader | undefined);
}
