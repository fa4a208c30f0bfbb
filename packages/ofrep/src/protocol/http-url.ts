/** An HTTP or HTTPS address in parts, without its fragment. */
export interface HttpUrl {
  readonly href: string;
  /** Such as `https://flags.example.com:8443`. */
  readonly origin: string;
  /** Begins with a slash. */
  readonly path: string;
  /** Begins with a question mark, or is empty. */
  readonly query: string;
  /** Whether it names a user or a password. */
  readonly hasCredentials: boolean;
}

const PARTS = /^(https?:\/\/)([^/?#\\]*@)?([^/?#\\@\s]+)(\/[^?#]*)?(\?[^#]*)?(?:#|$)/i;

/**
 * The address if it is an HTTP or HTTPS one. It is taken apart as text, since React Native's `URL` has no setters,
 * may have no getters either, and adds a slash to the end of what it is given.
 *
 * @param origin What an address that begins with a slash is relative to.
 */
export function parseHttpUrl(url: string, origin?: string): HttpUrl | undefined {
  const parts = PARTS.exec(normalize(url, url.startsWith('/') ? origin : undefined));
  if (!parts) return undefined;
  const [, scheme = '', credentials = '', host = '', path = '/', query = ''] = parts;
  const href = scheme + credentials + host + path + query;
  return { href, origin: (scheme + host).toLowerCase(), path, query, hasCredentials: !!credentials };
}

/** The address with more of a path, and more query parameters. Those that are `undefined` are left out. */
export function extendUrl(
  { origin, path, query }: HttpUrl,
  suffix: string,
  parameters: Readonly<Record<string, string | number | undefined>>,
): string {
  const added = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeURIComponent(wellFormed(`${value}`))}`,
  );
  const all = [query.slice(1), ...added].filter(Boolean).join('&');
  return origin + path + suffix + (all && `?${all}`);
}

/** Half a surrogate pair has no escape. */
function wellFormed(text: string): string {
  return text.replace(/[\ud800-\udfff]/gu, '\ufffd');
}

/** The standard spelling where the host can give it, or an empty string for what is no URL. */
function normalize(url: string, origin: string | undefined): string {
  if (!hasStandardUrl()) return (origin ?? '') + url.trim();
  try {
    return new URL(url, origin).href;
  } catch {
    return '';
  }
}

function hasStandardUrl(): boolean {
  try {
    return new URL('HTTP://a/b/../c').href === 'http://a/c';
  } catch {
    return false;
  }
}
