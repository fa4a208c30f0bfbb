import { createServer, type IncomingHttpHeaders, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Serves until the test ends. Gives the server's URL. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** One request to the scripted service, and its reply. */
export interface Exchange {
  url: string;
  headers: IncomingHttpHeaders;
  context: Record<string, unknown>;
  response: ServerResponse;
  /** Whether the client hung up before the reply was complete. */
  dropped: boolean;
}

export type Behaviour = (exchange: Exchange) => unknown;

export const reply =
  (status: number, body: unknown = {}, headers = {}): Behaviour =>
  ({ response }) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(typeof body === 'string' ? body : JSON.stringify(body));

export const hang: Behaviour = () => {};

export const down: Behaviour = ({ response }) => response.destroy();

/** The flag `owner` is the user that it was evaluated for, and `plan` is their plan. */
export const healthy: Behaviour = (exchange) => {
  const { targetingKey = 'nobody', plan = 'free' } = exchange.context;
  const flags = Object.entries({ owner: targetingKey, plan }).map(([key, value]) => ({ key, value, reason: 'SPLIT' }));
  const single = flags.find(({ key }) => exchange.url.endsWith(`/${key}`));
  // As with a service that tags its configuration, not its answer: a tag sent for the wrong user gets a 304.
  const etag = '"v1"';
  if (exchange.headers['if-none-match'] === etag) exchange.response.writeHead(304).end();
  else reply(200, single ?? { flags }, { etag })(exchange);
};

/** An OFREP service whose `behaviour` a test changes as it goes. Any GET is an event stream. */
export async function startService(behaviour = healthy) {
  const service = {
    url: '',
    behaviour,
    streamBehaviour: (({ response }) =>
      response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders()) as Behaviour,
    requests: [] as Exchange[],
    streams: [] as Exchange[],
    users: () => service.requests.map(({ context }) => context.targetingKey),
  };
  service.url = await serve(async (request, response) => {
    const isStream = request.method === 'GET';
    const body = isStream ? {} : await json(request).catch(() => undefined);
    if (!body) return;
    const { context } = body as Exchange;
    const exchange = { url: request.url as string, headers: request.headers, context, response, dropped: false };
    response.on('close', () => {
      exchange.dropped = !response.writableFinished;
    });
    (isStream ? service.streams : service.requests).push(exchange);
    (isStream ? service.streamBehaviour : service.behaviour)(exchange);
  });
  return service;
}
