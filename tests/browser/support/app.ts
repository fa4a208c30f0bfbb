import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** No inline script or style, no image or font, and no string that reaches an HTML sink. */
const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title>
<meta name="viewport" content="width=device-width"><main></main><script type="module" src="/app.js"></script>`;

/** Serves a file of app/, bundled from the built packages, under a strict Content Security Policy. */
export async function serveApp(name: string) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../app/${name}.ts`, import.meta.url))],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const server = createServer(({ url }, response) => {
    const [type, body] = url === '/app.js' ? ['text/javascript', outputFiles[0].text] : ['text/html', PAGE];
    response.writeHead(200, { 'content-type': type, 'content-security-policy': POLICY }).end(body);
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
