// Each type here is a condition on `H`, the whole handler that a framework asks for. With a type parameter per
// argument the compiler infers nothing inside a call that is generic itself, as `createServer` and `addHook` are.
// A branch that is a bare `H` is what lets it infer `H`, even where that branch is never taken.
import type { EvaluationContextValue, FlagValue } from '@openfeature/core';

/** An evaluation context as read off a request. A field that is `undefined`, or a `null` targeting key, is left out. */
export interface RequestContext {
  /** Identifies the subject of the request, such as its user. */
  targetingKey?: string | null | undefined;
  [field: string]: EvaluationContextValue | undefined;
}

type ContextResult = RequestContext | undefined | PromiseLike<RequestContext | undefined>;

/** Flag values by key. One that is `undefined` is left to the provider. */
type OverrideValues = Readonly<Record<string, FlagValue | undefined>> | null | undefined;

type OverridesResult = OverrideValues | PromiseLike<OverrideValues>;

/** The global `Request`, whichever library declares it. */
type FetchRequest = typeof globalThis extends { Request: { prototype: infer Instance } } ? Instance : unknown;

/** A handler that declares no arguments gets a Fetch request. */
type OrFetch<Args extends unknown[]> = [Args] extends [[]] ? [request: FetchRequest] : Args;

export type AnyHandler = (...args: never) => unknown;

/** A function from a handler's arguments to the request's context. */
export type ContextOfHandler<H> = H extends (...args: infer Args) => unknown
  ? (...args: OrFetch<Args>) => ContextResult
  : never;

/** A function from a handler's arguments to the request's overrides. */
export type OverridesOfHandler<H> = H extends (...args: infer Args) => unknown
  ? (...args: OrFetch<Args>) => OverridesResult
  : never;

/** A request handler. Where nothing says what it takes, it takes a Fetch request. */
export type Handler<H> = H extends (...args: infer Args) => unknown
  ? [Args] extends [never]
    ? (request: FetchRequest) => unknown
    : H
  : never;

/** The same handler, whose result may come in a promise. */
export type Wrapped<H> = H extends (...args: infer Args) => infer Result
  ? (...args: OrFetch<Args>) => Result | Promise<Awaited<Result>>
  : H;

/** A function from a framework's request and response to the request's context. */
export type ContextOfMiddleware<H> = H extends (request: infer Req, response: infer Res, next: never) => unknown
  ? (request: Req, response: Res) => ContextResult
  : unknown extends H
    ? (request: never, response: never) => ContextResult
    : never;

/** A function from a framework's request and response to the request's overrides. */
export type OverridesOfMiddleware<H> = H extends (request: infer Req, response: infer Res, next: never) => unknown
  ? (request: Req, response: Res) => OverridesResult
  : unknown extends H
    ? (request: never, response: never) => OverridesResult
    : never;

/** Express middleware, which is also a Fastify hook. */
export type Middleware<H> = H extends unknown
  ? (request: unknown, response: unknown, next: (error?: Error) => void) => void
  : H;
