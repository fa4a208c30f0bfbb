import { parseHttpUrl } from '../protocol/http-url';
import { exactly, isNumber, isString, nullish, shape } from '../protocol/reader';

/** Where a service announces changes. The URL may hold a token: it is never stored, and never in a message. */
export interface StreamAddress {
  readonly url: string;
  readonly origin: string;
  /** How long the page may be hidden before the connection is closed, in milliseconds. */
  readonly inactivityDelay: number;
  /** The headers of the request whose reply named it. */
  readonly credentials: HeadersInit;
}

/** Browsers allow six connections to an HTTP/1.1 host, and evaluation requests need some. */
const MAX_STREAMS = 4;

const isStream = shape({
  type: exactly('sse'),
  url: nullish(isString),
  endpoint: nullish(shape({ origin: nullish(isString), requestUri: isString })),
  inactivityDelaySec: nullish(isNumber),
});

/** The usable entries of a reply's `eventStreams`. */
export function parseStreams(json: unknown, defaultOrigin = '', credentials: HeadersInit = {}): StreamAddress[] {
  const streams = new Map<string, StreamAddress>();
  for (const each of Array.isArray(json) ? json : []) {
    if (!isStream(each)) continue;
    const { url: whole, endpoint, inactivityDelaySec } = each;
    // Joined as text, and only to a path, so that no `requestUri` can name another host.
    const joined =
      endpoint?.requestUri.startsWith('/') &&
      (endpoint.origin || defaultOrigin).replace(/\/$/, '') + endpoint.requestUri;
    const url = parseHttpUrl(whole || joined || '');
    const inactivityDelay = Math.max(inactivityDelaySec || 120, 1) * 1000;
    if (url) streams.set(url.href, { url: url.href, origin: url.origin, inactivityDelay, credentials });
    if (streams.size === MAX_STREAMS) break;
  }
  return [...streams.values()];
}
