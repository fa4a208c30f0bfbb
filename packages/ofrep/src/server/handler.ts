import { BaseClient, check, type Flag, type Flags, isRecord, lineOf } from '@halyard/core/internal';
import { type Client, createSnapshot, OpenFeature } from '@halyard/server';
import type { EvaluationContext, EvaluationContextValue } from '@openfeature/core';
import { FLAGS_PATH } from '../protocol/service';
import { readContext } from './request-body';
import { type Answer, bulkAnswer, notFound, singleAnswer } from './wire-answers';

/** Options of `createOfrepHandler`. */
export interface OfrepHandlerOptions {
  /** The flags that browsers may read, from `defineFlags`. No other flag is evaluated or named. */
  flags: Flags;
  /** The client that evaluates them. Default: `OpenFeature.getClient()`. */
  client?: Client;
  /**
   * Derives context from the request, such as the user of its session. Its fields beat those that the browser sent,
   * even when `undefined`. Return a `Response`, such as a 401, to refuse the request. If it throws, the reply is a 500.
   */
  context?: (request: Request) => DerivedContext | Promise<DerivedContext>;
  /**
   * Whether to answer 403 when the browser's `targetingKey` is not the server's, as after a sign-in in another tab.
   * Otherwise the browser would show and store the session's flags as those of the user that it named. Default: `false`.
   */
  matchUser?: boolean;
}

type DerivedContext = EvaluationContext | Response | undefined;

/** A context whose fields may be `undefined`, as those of `{ targetingKey: session?.userId }` are. */
type SessionContext = { targetingKey?: string | undefined } & Record<string, EvaluationContextValue | undefined>;

/** `OfrepHandlerOptions`, with a `context` function that may return such a context. */
interface HandlerOptions extends Omit<OfrepHandlerOptions, 'context'> {
  /** Derives context from the request, or returns a `Response` to refuse it. An `undefined` field removes the browser's. */
  context?: (request: Request) => SessionContext | DerivedContext | Promise<SessionContext | DerivedContext>;
}

type ServerClient = BaseClient & { merged(invocation: EvaluationContext | undefined): EvaluationContext };

// The official server provider leaves the slashes of a key as they are.
const ROUTE = new RegExp(`${FLAGS_PATH}(?:/(.+))?$`);

/**
 * Serves declared flags over OFREP, from whichever provider the server uses. The result is a Fetch handler that answers
 * `POST …/ofrep/v1/evaluate/flags` and `…/flags/{key}` under any prefix. For `node:http`, wrap it in `toNodeListener`.
 *
 * @example
 * export const POST = createOfrepHandler({ flags, context: async (request) => ({ targetingKey: await userOf(request) }) });
 */
export function createOfrepHandler(options: HandlerOptions): (request: Request) => Promise<Response> {
  check.options(options, ['flags', 'client', 'context', 'matchUser']);
  const { flags, client = OpenFeature.getClient(), context: derive, matchUser = false } = options;
  const declared = isRecord(flags) && Object.values(flags).every((flag) => typeof flag?.key === 'string');
  check(declared, 'flags', 'the result of defineFlags', flags);
  if (derive !== undefined) check.function('context', derive);
  check(typeof matchUser === 'boolean', 'matchUser', 'true or false', matchUser);
  const serverClient = BaseClient.from<ServerClient>(client);
  const byKey = new Map<string, Flag>(Object.values(flags).map((flag) => [flag.key, flag]));

  async function evaluate(request: Request, key: string | undefined): Promise<Response> {
    const sent = await readContext(request);
    if ('errorCode' in sent) return respond({ status: 400, body: { key, ...sent } });
    const derived = await derive?.(request);
    if (isResponse(derived)) return derived;
    check(derived === undefined || isRecord(derived), "the context function's result", 'an object', derived);
    // Global, transaction and client contexts are the server's word too, so the browser's comes below them all.
    const trusted = serverClient.merged(derived as EvaluationContext | undefined);
    if (matchUser && `${sent.context.targetingKey ?? ''}` !== `${trusted.targetingKey ?? ''}`) {
      const errorDetails = "The context's targetingKey is not the user of this session.";
      return respond({ status: 403, body: { key, errorCode: 'INVALID_CONTEXT', errorDetails } });
    }
    const context = { ...sent.context, ...trusted };
    if (key === undefined) {
      const answer = bulkAnswer((await createSnapshot(client, flags, context)).flags);
      return respond(answer, answer.status === 200 ? request : undefined);
    }
    const flag = byKey.get(key);
    const [result] = flag ? (await createSnapshot(client, { flag }, context)).flags : [];
    return respond(result ? singleAnswer(result) : notFound(key));
  }

  return async (request) => {
    const route = ROUTE.exec(new URL(request.url).pathname);
    if (!route) return respond({ status: 404, body: { errorDetails: `Flags are served at ${FLAGS_PATH}.` } });
    if (request.method !== 'POST') return new Response(null, { status: 405, headers: { allow: 'POST' } });
    const segment = route[1];
    const key = segment && decodeSegment(segment);
    if (segment && !key) {
      const body = { key: segment, errorCode: 'PARSE_ERROR', errorDetails: 'The flag key is not properly escaped.' };
      return respond({ status: 400, body });
    }
    try {
      return await evaluate(request, key);
    } catch (error) {
      serverClient.internals().runtime.settings.logger.error(`The OFREP handler failed: ${lineOf(error)}`, error);
      return respond({ status: 500, body: { errorDetails: 'The flags could not be evaluated.' } });
    }
  };
}

/** @param conditional The request, if the reply is to have an ETag and may be a 304. */
async function respond({ status, body }: Answer, conditional?: Request): Promise<Response> {
  const bytes = new TextEncoder().encode(JSON.stringify(body));
  // The reply is one user's, and no shared cache may keep it.
  const headers = new Headers({ 'cache-control': 'private, no-store', 'x-content-type-options': 'nosniff' });
  if (conditional) {
    const tag = await digestOf(bytes);
    headers.set('etag', `"${tag}"`);
    // A proxy that compresses the reply weakens its tag, or adds a suffix to it.
    if (conditional.headers.get('if-none-match')?.includes(tag)) return new Response(null, { status: 304, headers });
  }
  headers.set('content-type', 'application/json');
  return new Response(bytes, { status, headers });
}

/** 32 hex digits of the SHA-256. */
async function digestOf(bytes: BufferSource): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, 16);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function decodeSegment(segment: string): string | undefined {
  try {
    return decodeURIComponent(segment);
  } catch {
    return undefined;
  }
}

/** Frameworks bring `Response` classes of their own. Taking one for a context would let a refused request in. */
function isResponse(value: unknown): value is Response {
  return typeof (value as Response | undefined)?.arrayBuffer === 'function';
}
