import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** An OFREP service that names a stream. Its flag `owner` is the user and the service's `version`. */
export async function startService() {
  const service = { url: '', version: 1, hangs: false, requests: [] as string[], streams: [] as ServerResponse[] };
  const server = createServer(async (request, response) => {
    if (request.method === 'GET') {
      service.streams.push(response);
      return response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    }
    const { context } = (await json(request)) as { context: { targetingKey: string } };
    service.requests.push(request.url as string);
    if (service.hangs) return;
    const flags = [{ key: 'owner', value: `${context.targetingKey} ${service.version}`, reason: 'SPLIT' }];
    const eventStreams = [{ type: 'sse', endpoint: { requestUri: '/events' } }];
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ flags, eventStreams }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  service.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return service;
}
