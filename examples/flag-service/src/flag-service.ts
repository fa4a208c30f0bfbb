import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import type { EvaluationContext } from '@openfeature/core';
import type { FlagdCore } from '@openfeature/flagd-core';
import * as z from 'zod/mini';
import { evaluateAll, evaluateOne, type Reply } from './evaluation';
import { readFlagsFile, SAMPLE_FLAGS_FILE } from './flags-file';
import { type LoopbackServer, listenOnLoopback } from './loopback';

export interface FlagRequest {
  /** The flag that is asked for; `undefined` when all are. */
  readonly key: string | undefined;
  readonly context: EvaluationContext;
}

export interface FlagServiceOptions {
  /** What `readFlagsFile` gave. Default: the sample file's flags. */
  flags?: FlagdCore;
  /** How long to hold back a reply: milliseconds, or until a promise settles. Default: not at all. */
  latency?(request: FlagRequest): number | Promise<unknown> | undefined;
  /** An HTTP status to fail a request with, or `undefined` to answer it. */
  failure?(request: FlagRequest): number | undefined;
}

export interface FlagService extends LoopbackServer {
  /** Resolves once the requests that have arrived are answered, or given up by their senders. */
  whenIdle(): Promise<void>;
}

const ROUTE = /^\/ofrep\/v1\/evaluate\/flags(?:\/([^/?]+))?(?:\?|$)/;
const MAX_BODY_BYTES = 256_000;
const bodySchema = z.object({ context: z.optional(z.record(z.string(), z.unknown())) });

/** Starts an OFREP service on a free loopback port. Give its `url` to a provider as `baseUrl`. */
export async function startFlagService(options: FlagServiceOptions = {}): Promise<FlagService> {
  const flags = options.flags ?? (await readFlagsFile(SAMPLE_FLAGS_FILE));
  const open = new Set<Promise<unknown>>();

  async function answer(message: IncomingMessage, signal: AbortSignal): Promise<Reply> {
    const request = await readRequest(message);
    if ('status' in request) return request;
    const latency = options.latency?.(request);
    await (typeof latency === 'number' ? delay(latency, undefined, { signal }) : latency);
    const status = options.failure?.(request);
    if (status) return refusal(status, 'The service was told to fail.');
    const { key, context } = request;
    return key === undefined ? evaluateAll(flags, context) : evaluateOne(flags, key, context);
  }

  const server = await listenOnLoopback((message, response) => {
    const gone = new AbortController();
    const closed = new Promise((resolve) => response.once('close', resolve)).then(() => {
      gone.abort();
      open.delete(closed);
    });
    open.add(closed);
    answer(message, gone.signal)
      .then((reply) => send(reply, response))
      .catch((error) => send(refusal(500, String(error)), response));
  });
  return { ...server, whenIdle: async () => void (await Promise.all(open)) };
}

async function readRequest(message: IncomingMessage): Promise<FlagRequest | Reply> {
  const route = ROUTE.exec(message.url ?? '');
  if (!route) return refusal(404, 'OFREP is served at /ofrep/v1/evaluate/flags.');
  if (message.method !== 'POST') return refusal(405, 'Use POST.');
  const length = message.headers['content-length'];
  if (length === undefined) return refusal(411, 'Send a Content-Length.');
  if (Number(length) > MAX_BODY_BYTES) return refusal(413, `The body is larger than ${MAX_BODY_BYTES} bytes.`);
  let key: string | undefined;
  try {
    key = route[1] && decodeURIComponent(route[1]);
    const { context = {} } = bodySchema.parse(await json(message));
    return { key, context: context as EvaluationContext };
  } catch {
    const errorDetails = 'Expected a URL-encoded flag key, and a JSON body such as {"context":{}}.';
    return { status: 400, body: { key, errorCode: 'INVALID_CONTEXT', errorDetails } };
  }
}

function refusal(status: number, errorDetails: string): Reply {
  return { status, body: { errorDetails } };
}

function send({ status, body }: Reply, response: ServerResponse): void {
  const text = JSON.stringify(body);
  const etag = `"${createHash('sha256').update(text).digest('base64url')}"`;
  if (status === 200) response.setHeader('etag', etag);
  if (status === 200 && response.req.headers['if-none-match'] === etag) response.writeHead(304).end();
  else response.writeHead(status, { 'content-type': 'application/json' }).end(text);
}
