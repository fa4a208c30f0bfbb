import { check, isRecord, lineOf } from '@halyard/core/internal';
import { ErrorCode, type EvaluationContext } from '@openfeature/core';
import { parseFlag } from './flag-result';
import { extendUrl, type HttpUrl, parseHttpUrl } from './http-url';
import { canStream, discard, parseJson, readText } from './json';
import { parseRetryAfter } from './retry-timing';
import { ServiceError } from './service-error';
import type { ServiceOptions } from './service-options';

export const FLAGS_PATH = '/ofrep/v1/evaluate/flags';

/** A reply that was read to its end. */
export interface Reply {
  readonly status: number;
  readonly etag: string | undefined;
  /** `undefined` if the body is no JSON. */
  readonly json: unknown;
  /** Whether the body came as a stream, as that of an event stream has to. */
  readonly streamed: boolean;
  /** The headers that were sent, which may hold the caller's credentials. */
  readonly credentials: HeadersInit;
  /** After a 400, what may be wrong with the context. */
  readonly hint?: string | undefined;
}

interface Question {
  readonly context: EvaluationContext;
  readonly signal: AbortSignal;
  /** What follows the path of the bulk endpoint, already encoded. */
  readonly suffix?: string;
  readonly etag?: string | undefined;
  readonly query?: Readonly<Record<string, string | number | undefined>> | undefined;
  /** Called once nothing is left that could fail on this side. It may throw to keep the request back. */
  readonly beforeSend?: (headers: HeadersInit) => void;
  /** Whether a 429 may be about this caller alone, so that its `Retry-After` holds back no one else. */
  readonly ownRateLimit?: boolean;
}

/** The HTTP side of one OFREP service. While a `Retry-After` is in force, it sends nothing. */
export class Service {
  /** The bulk endpoint. */
  readonly url: HttpUrl;
  readonly #options: ServiceOptions;
  #limited?: ServiceError;

  /** @param page What a `baseUrl` that is only a path is relative to. */
  constructor(baseUrl: unknown, options: ServiceOptions, page?: string) {
    const url = typeof baseUrl === 'string' && parseHttpUrl(baseUrl, page);
    check(url, 'baseUrl', 'an http or https URL', baseUrl);
    if (url.hasCredentials) throw new TypeError('Expected no credentials in baseUrl. Pass them in headers.');
    const path = url.path.replace(/\/+$/, '') + FLAGS_PATH;
    this.url = { ...url, path, href: url.origin + path + url.query };
    this.#options = options;
  }

  /** Resolves with any reply that the caller has to interpret. Rejects for limits, redirects and network failures. */
  async post({ context, signal, suffix = '', etag, query = {}, beforeSend, ownRateLimit }: Question): Promise<Reply> {
    if (this.#limited && Date.now() < (this.#limited.retryAt as number)) throw this.#limited;
    const { maxReplySize = 10_000_000 } = this.#options;
    const body = serialize(context);
    const headers = await headersFor(this.#options, context, {
      'content-type': 'application/json',
      ...(etag && { 'if-none-match': etag }),
    });
    if (signal.aborted) throw signal.reason;
    beforeSend?.(headers);

    let response: Response;
    let text: string | undefined;
    try {
      // Following a redirect would hand the context, and headers such as X-API-Key, to wherever it points.
      response = await send(this.#options, extendUrl(this.url, suffix, query), {
        method: 'POST',
        headers,
        body,
        signal,
        redirect: 'manual',
      });
      this.#refuseByHeaders(response, ownRateLimit);
      text = await readText(response, maxReplySize);
    } catch (cause) {
      if (cause instanceof ServiceError) throw cause;
      const why = lineOf((cause as Error | undefined)?.cause ?? cause) || lineOf(cause);
      throw new ServiceError(ErrorCode.GENERAL, `The request to ${this.url.origin} failed: ${lineOf(why)}`, { cause });
    }
    const { status } = response;
    if (text === undefined) {
      const message = `The flag service's reply is over ${maxReplySize} bytes. Raise maxReplySize to accept it.`;
      throw new ServiceError(ErrorCode.GENERAL, message, { status });
    }
    const json = parseJson(text);
    const hint = status === 400 ? hintAt(body, json) : undefined;
    const streamed = canStream(response.body);
    return { status, etag: response.headers.get('etag') ?? undefined, json, streamed, credentials: headers, hint };
  }

  #refuseByHeaders(response: Response, ownRateLimit = false): void {
    const { status, headers } = response;
    const retryAt = status === 429 || status === 503 ? parseRetryAfter(headers.get('retry-after')) : undefined;
    if (!retryAt && !isRedirect(response)) return;
    discard(response);
    const message = retryAt
      ? `The flag service answered ${status}, and wants no request before ${new Date(retryAt).toISOString()}.`
      : 'The flag service answered with a redirect, which is not followed. Set baseUrl to the final address.';
    const error = new ServiceError(ErrorCode.GENERAL, message, { status, retryAt });
    const common = status !== 429 || !ownRateLimit;
    if (common && retryAt && retryAt > (this.#limited?.retryAt ?? 0)) this.#limited = error;
    throw error;
  }
}

/** Calls the application's `fetch`, or else the host's. */
export function send(options: ServiceOptions, url: string, init: RequestInit): Promise<Response> {
  const { fetch = globalThis.fetch } = options;
  if (!fetch) throw new ServiceError(ErrorCode.GENERAL, 'This host has no fetch. Pass one as the fetch option.');
  return fetch(url, init);
}

/** The application's headers for a context, and then ours. */
export async function headersFor(
  { headers }: ServiceOptions,
  context: EvaluationContext,
  ours: Record<string, string>,
): Promise<HeadersInit> {
  const given = (typeof headers === 'function' ? await headers(context) : headers) ?? {};
  try {
    const pairs = Symbol.iterator in given ? Array.from(given) : Object.entries(given);
    const theirs = pairs.filter(([name]) => !Object.hasOwn(ours, name.toLowerCase()));
    const all = [...theirs, ...Object.entries(ours)] as [string, string][];
    // A host without fetch may have no Headers either, and the application may still bring a fetch of its own.
    return typeof Headers === 'function' ? new Headers(all) : Object.fromEntries(all);
  } catch {
    // The platform's message quotes the value, which may be a token.
    throw new ServiceError(ErrorCode.GENERAL, 'A name or value in headers is not valid in HTTP.');
  }
}

function isRedirect({ status, type }: Response): boolean {
  return type === 'opaqueredirect' || (status >= 300 && status < 400 && status !== 304);
}

/** The error for a reply that holds no flags. */
export function replyError({ status, json, hint }: Reply): ServiceError {
  if (status === 200) {
    const message = `The flag service's reply is not ${json === undefined ? 'JSON' : 'an OFREP evaluation'}.`;
    return new ServiceError(ErrorCode.PARSE_ERROR, message, { status });
  }
  const reported = parseFlag({ errorCode: ErrorCode.GENERAL, ...(isRecord(json) && json) });
  const details = reported.errorDetails ? `: ${lineOf(reported.errorDetails.slice(0, 500))}` : '.';
  const code = status === 400 ? (reported.errorCode ?? ErrorCode.GENERAL) : ErrorCode.GENERAL;
  return new ServiceError(code, `The flag service answered ${status}${details}${hint ? ` ${hint}` : ''}`, { status });
}

/** Flipt refuses a context that holds anything but strings, and at best quotes its protobuf parser. */
function hintAt(request: string, reply: unknown): string | undefined {
  const { errorDetails, errorCode } = Object(reply) as Record<string, unknown>;
  if (errorCode === ErrorCode.TARGETING_KEY_MISSING || errorCode === ErrorCode.PARSE_ERROR) return undefined;
  if (typeof errorDetails === 'string' && !/^$|\bproto\b|unmarshal/.test(errorDetails)) return undefined;
  const { context } = JSON.parse(request) as { context?: object };
  const field = Object.entries(context ?? {}).find(([, value]) => typeof value !== 'string')?.[0];
  if (field === undefined) return undefined;
  return `The context's ${JSON.stringify(field)} is no string, and some services, such as Flipt, take only strings.`;
}

function serialize(context: EvaluationContext): string {
  try {
    return JSON.stringify({ context });
  } catch (cause) {
    const message = `The context cannot be sent as JSON: ${lineOf(cause)}`;
    throw new ServiceError(ErrorCode.INVALID_CONTEXT, message, { status: 400, unsendable: true, cause });
  }
}
