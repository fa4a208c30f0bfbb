import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** What the site's flag service does. Its flag `owner` is the user and the `version`. */
export const service = {
  version: 1,
  streamOf: (_user: string) => '/events',
  servesStreamCode: true,
  /** The open streams. */
  streams: new Set<ServerResponse>(),
  scripts: [] as string[],
  /** Changes the flags, and says so on the streams. */
  change() {
    service.version++;
    for (const stream of service.streams) stream.write('data: {"type":"refetchEvaluation"}\n\n');
  },
};

/** Serves app/remote-flags.ts in chunks, and its flags, from one HTTP/1.1 origin. */
export async function serveFlagSite() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../app/remote-flags.ts', import.meta.url))],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    // As Angular's build does, because zone.js cannot see a native await.
    supported: { 'async-await': false },
    write: false,
  });
  const scripts = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  scripts.set('/zone.js', readFileSync(createRequire(import.meta.url).resolve('zone.js'), 'utf8'));

  const server = createServer(async (request, response) => {
    const { url = '', method } = request;
    const send = (type: string, body?: string) => response.writeHead(200, { 'content-type': type }).end(body);
    if (method === 'POST') {
      const body = (await json(request).catch(() => undefined)) as { context: { targetingKey: string } } | undefined;
      const user = body?.context.targetingKey ?? '';
      const flags = [{ key: 'owner', value: `${user} ${service.version}` }];
      const eventStreams = [{ type: 'sse', endpoint: { requestUri: service.streamOf(user) } }];
      send('application/json', JSON.stringify({ flags, eventStreams }));
    } else if (url.startsWith('/events')) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }).flushHeaders();
      service.streams.add(response.on('close', () => service.streams.delete(response)));
    } else if (url.startsWith('/streams') && !service.servesStreamCode) response.writeHead(404).end();
    else if (scripts.has(url)) {
      service.scripts.push(url);
      send('text/javascript', scripts.get(url));
    } else {
      const zone = url === '/zone' ? '<script src="/zone.js"></script>' : '';
      send(
        'text/html',
        `<!doctype html><title>Tab</title>${zone}<script type="module" src="/remote-flags.js"></script>`,
      );
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    output: () => '',
    url: async () => `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.close().closeAllConnections();
    },
  };
}
