import { check } from '@halyard/core/internal';
import { parseHttpUrl } from '../protocol/http-url';

// Structural types, so that this entry needs neither Node's modules nor its type declarations.

/** The parts of Node's `IncomingMessage` that are used, with what Express adds to it. */
interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly originalUrl?: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly socket?: object;
  readonly readableEnded: boolean;
  readonly body?: unknown;
  on(event: string, listener: (chunk: Uint8Array) => void): unknown;
  pause(): unknown;
  resume(): unknown;
}

/** The parts of Node's `ServerResponse` that are used. */
interface NodeResponse {
  statusCode: number;
  readonly headersSent: boolean;
  appendHeader(name: string, value: string): unknown;
  end(body: Uint8Array): unknown;
}

/**
 * Makes a `node:http` listener of the handler from `createOfrepHandler`. It also fits Express, with or without a body
 * parser in front.
 *
 * @example
 * createServer(toNodeListener(createOfrepHandler({ flags }))).listen(8080);
 */
export function toNodeListener(
  handler: (request: Request) => Promise<Response>,
): (request: NodeRequest, response: NodeResponse) => Promise<void> {
  check.function('handler', handler);
  return async (incoming, outgoing) => {
    const upload = new Upload(incoming);
    let failureStatus = 400;
    try {
      const request = toRequest(incoming, upload);
      failureStatus = 500;
      const response = await handler(request);
      const body = new Uint8Array(await response.arrayBuffer());
      outgoing.statusCode = response.status;
      for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
      outgoing.end(body);
    } catch {
      if (!outgoing.headersSent) outgoing.statusCode = failureStatus;
      outgoing.end(new Uint8Array());
    }
    upload.discard();
  };
}

function toRequest(incoming: NodeRequest, upload: Upload): Request {
  const { method = 'GET', originalUrl = incoming.url ?? '/', socket = {} } = incoming;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(incoming.headers)) {
    // HTTP/2 lists its pseudo-headers among the others.
    if (!name.startsWith(':')) for (const value of [values].flat()) headers.append(name, value);
  }
  const scheme = 'encrypted' in socket ? 'https' : 'http';
  const host = incoming.headers.host ?? incoming.headers[':authority'];
  const origin = (host && parseHttpUrl(`${scheme}://${host}`)?.origin) || `${scheme}://localhost`;
  const url = originalUrl.startsWith('/') ? origin + originalUrl : originalUrl;
  const body = method === 'GET' || method === 'HEAD' ? undefined : upload.body();
  return new Request(url, { method, headers, body, duplex: 'half' } as RequestInit);
}

/** A request's body, read only as far as the handler asks for it. */
class Upload {
  #wanted = true;

  constructor(private readonly incoming: NodeRequest) {}

  body(): BodyInit | undefined {
    const { incoming } = this;
    if (incoming.readableEnded) {
      // A body parser has been here.
      const { body } = incoming;
      return typeof body === 'string' || body instanceof Uint8Array ? (body as BodyInit) : JSON.stringify(body);
    }
    return new ReadableStream<Uint8Array>({
      start: (controller) => {
        const finish = (how: () => void): void => {
          if (this.#wanted) how();
          this.#wanted = false;
        };
        incoming.on('data', (chunk) => {
          if (!this.#wanted) return;
          incoming.pause();
          controller.enqueue(chunk);
        });
        incoming.on('end', () => finish(() => controller.close()));
        incoming.on('close', () => finish(() => controller.error(new Error('The request broke off.'))));
      },
      pull: () => void incoming.resume(),
      cancel: () => this.discard(),
    });
  }

  /** Lets the rest go by unread. Destroying the socket would cost the client its reply. */
  discard(): void {
    this.#wanted = false;
    this.incoming.resume();
  }
}
