import { check, isRecord, messageOf, noop } from '@halyard/core/internal';
import { ErrorCode, type EvaluationContext } from '@openfeature/core';
import { parseFlag } from './flag-result';
import { parseJson, readText } from './json';
import { parseRetryAfter } from './retry-timing';
import { ServiceError } from './service-error';
import { parseHttpUrl, type ServiceOptions } from './service-options';

export const FLAGS_PATH = '/ofrep/v1/evaluate/flags';

/** A reply that was read to its end. */
export interface Reply {
  readonly status: number;
  readonly etag: string | undefined;
  /** `undefined` if the body is no JSON. */
  readonly json: unknown;
}

interface Question {
  readonly context: EvaluationContext;
  readonly signal: AbortSignal;
  /** What follows the path of the bulk endpoint, already encoded. */
  readonly suffix?: string;
  readonly etag?: string | undefined;
  readonly query?: Readonly<Record<string, string | number | undefined>> | undefined;
}

/** The HTTP side of one OFREP service. While a `Retry-After` is in force, it sends nothing. */
export class Service {
  /** The bulk endpoint. */
  readonly url: URL;
  readonly #options: ServiceOptions;
  #limited?: ServiceError;

  /** @param page What a `baseUrl` that is only a path is relative to. */
  constructor(baseUrl: unknown, options: ServiceOptions, page?: string) {
    const url = typeof baseUrl === 'string' && parseHttpUrl(baseUrl, baseUrl.startsWith('/') ? page : undefined);
    check(url, 'baseUrl', 'an http or https URL', baseUrl);
    if (url.username || url.password) throw new TypeError('Expected no credentials in baseUrl. Pass them in headers.');
    url.pathname = url.pathname.replace(/\/+$/, '') + FLAGS_PATH;
    url.hash = '';
    this.url = url;
    this.#options = options;
  }

  /** Resolves with any reply that the caller has to interpret. Rejects for limits, redirects and network failures. */
  async post({ context, signal, suffix = '', etag, query = {} }: Question): Promise<Reply> {
    if (this.#limited && Date.now() < (this.#limited.retryAt as number)) throw this.#limited;
    const { fetch: send = fetch, maxReplySize = 10_000_000 } = this.#options;
    const body = serialize(context);
    const headers = await this.#headers(context);
    if (signal.aborted) throw signal.reason;
    headers.set('content-type', 'application/json');
    if (etag) headers.set('if-none-match', etag);
    const url = new URL(this.url);
    url.pathname += suffix;
    for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, `${value}`);

    let response: Response;
    let text: string | undefined;
    try {
      // Following a redirect would hand the context, and headers such as X-API-Key, to wherever it points.
      response = await send(url.href, { method: 'POST', headers, body, signal, redirect: 'manual' });
      this.#refuseByHeaders(response);
      text = await readText(response, maxReplySize);
    } catch (cause) {
      if (cause instanceof ServiceError) throw cause;
      const why = messageOf((cause as Error | undefined)?.cause ?? cause) || messageOf(cause);
      throw new ServiceError(ErrorCode.GENERAL, `The request to ${url.origin} failed: ${why}`, { cause });
    }
    const { status } = response;
    if (text === undefined) {
      const message = `The flag service's reply is over ${maxReplySize} bytes. Raise maxReplySize to accept it.`;
      throw new ServiceError(ErrorCode.GENERAL, message, { status });
    }
    return { status, etag: response.headers.get('etag') ?? undefined, json: parseJson(text) };
  }

  async #headers(context: EvaluationContext): Promise<Headers> {
    const { headers } = this.#options;
    const given = typeof headers === 'function' ? await headers(context) : headers;
    try {
      return new Headers(given as HeadersInit | undefined);
    } catch {
      // The platform's message quotes the value, which may be a token.
      throw new ServiceError(ErrorCode.GENERAL, 'A name or value in headers is not valid in HTTP.');
    }
  }

  #refuseByHeaders({ status, type, headers, body }: Response): void {
    const retryAt = status === 429 || status === 503 ? parseRetryAfter(headers.get('retry-after')) : undefined;
    const redirected = type === 'opaqueredirect' || (status >= 300 && status < 400 && status !== 304);
    if (!retryAt && !redirected) return;
    body?.cancel().catch(noop);
    const message = retryAt
      ? `The flag service answered ${status}, and wants no request before ${new Date(retryAt).toISOString()}.`
      : 'The flag service answered with a redirect, which is not followed. Set baseUrl to the final address.';
    const error = new ServiceError(ErrorCode.GENERAL, message, { status, retryAt });
    if (retryAt && retryAt > (this.#limited?.retryAt ?? 0)) this.#limited = error;
    throw error;
  }
}

/** The error for a reply that holds no flags. */
export function replyError({ status, json }: Reply): ServiceError {
  if (status === 200) {
    const message = `The flag service's reply is not ${json === undefined ? 'JSON' : 'an OFREP evaluation'}.`;
    return new ServiceError(ErrorCode.PARSE_ERROR, message, { status });
  }
  const reported = parseFlag({ errorCode: ErrorCode.GENERAL, ...(isRecord(json) && json) });
  const details = reported.errorDetails ? `: ${reported.errorDetails.slice(0, 500)}` : '.';
  const code = status === 400 ? (reported.errorCode ?? ErrorCode.GENERAL) : ErrorCode.GENERAL;
  return new ServiceError(code, `The flag service answered ${status}${details}`, { status });
}

function serialize(context: EvaluationContext): string {
  try {
    return JSON.stringify({ context });
  } catch (cause) {
    const message = `The context cannot be sent as JSON: ${messageOf(cause)}`;
    throw new ServiceError(ErrorCode.INVALID_CONTEXT, message, { status: 400, cause });
  }
}
