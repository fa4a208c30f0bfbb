import { BaseClient, check, type Flag, type Flags, hashContext, isRecord, lineOf } from '@halyard/core/internal';
import { type Client, createSnapshot, OpenFeature } from '@halyard/server';
import type { EvaluationContext } from '@openfeature/core';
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
}

type DerivedContext = EvaluationContext | Response | undefined;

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
export function createOfrepHandler(options: OfrepHandlerOptions): (request: Request) => Promise<Response> {
  check.options(options, ['flags', 'client', 'context']);
  const { flags, client = OpenFeature.getClient(), context: derive } = options;
  const declared = isRecord(flags) && Object.values(flags).every((flag) => typeof flag?.key === 'string');
  check(declared, 'flags', 'the result of defineFlags', flags);
  if (derive !== undefined) check.function('context', derive);
  const serverClient = BaseClient.from<ServerClient>(client);
  const byKey = new Map<string, Flag>(Object.values(flags).map((flag) => [flag.key, flag]));

  async function evaluate(request: Request, key: string | undefined): Promise<Response> {
    const sent = await readContext(request);
    if ('errorCode' in sent) return respond({ status: 400, body: { key, ...sent } });
    const derived = await derive?.(request);
    if (isResponse(derived)) return derived;
    check(derived === undefined || isRecord(derived), "the context function's result", 'an object', derived);
    // Global, transaction and client contexts are the server's word too, so the browser's comes below them all.
    const context = { ...sent.context, ...serverClient.merged(derived) };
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
function respond({ status, body }: Answer, conditional?: Request): Response {
  const text = JSON.stringify(body);
  // The reply is one user's, and no shared cache may keep it.
  const headers = new Headers({ 'cache-control': 'private, no-store', 'x-content-type-options': 'nosniff' });
  if (conditional) {
    const tag = hashContext(text).slice(0, 32);
    headers.set('etag', `"${tag}"`);
    // A proxy that compresses the reply weakens its tag, or adds a suffix to it.
    if (conditional.headers.get('if-none-match')?.includes(tag)) return new Response(null, { status: 304, headers });
  }
  headers.set('content-type', 'application/json');
  return new Response(text, { status, headers });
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
