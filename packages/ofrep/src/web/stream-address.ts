import * as z from 'zod/mini';
import { parseHttpUrl } from '../protocol/http-url';

/** Where a service announces changes. The URL may hold a token: it is never stored, and never in a message. */
export interface StreamAddress {
  readonly url: string;
  /** How long the page may be hidden before the connection is closed, in milliseconds. */
  readonly inactivityDelay: number;
}

/** Browsers allow six connections to an HTTP/1.1 host, and evaluation requests need some. */
const MAX_STREAMS = 4;

const streamSchema = z.object({
  type: z.literal('sse'),
  url: z.nullish(z.string()),
  endpoint: z.nullish(z.object({ origin: z.nullish(z.string()), requestUri: z.string() })),
  inactivityDelaySec: z.nullish(z.number()),
});

/** The usable entries of a reply's `eventStreams`. */
export function parseStreams(json: unknown, defaultOrigin = ''): StreamAddress[] {
  const streams = new Map<string, StreamAddress>();
  for (const each of Array.isArray(json) ? json : []) {
    const { url: whole, endpoint, inactivityDelaySec } = streamSchema.safeParse(each).data ?? {};
    // Joined as text, and only to a path, so that no `requestUri` can name another host.
    const joined =
      endpoint?.requestUri.startsWith('/') &&
      (endpoint.origin || defaultOrigin).replace(/\/$/, '') + endpoint.requestUri;
    const url = parseHttpUrl(whole || joined || '')?.href;
    if (url) streams.set(url, { url, inactivityDelay: Math.max(inactivityDelaySec || 120, 1) * 1000 });
    if (streams.size === MAX_STREAMS) break;
  }
  return [...streams.values()];
}
