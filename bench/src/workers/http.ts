// Requests per second of a handler that reads 20 flags. The load comes from a second process, over loopback.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { promisify } from 'node:util';
import type { EvaluationContext } from '@openfeature/core';
import { args, CONTEXT, KEYS, loadServer, resolveFlagAsync, side } from './fixture';

const FLAGS = KEYS.slice(0, 20);
const REQUEST = 'GET / HTTP/1.1\r\nHost: 127.0.0.1\r\nx-user: user-1\r\n\r\n';

async function listener(): Promise<RequestListener> {
  const contextOf = (user: unknown): EvaluationContext => ({ ...CONTEXT, targetingKey: `${user}` });
  if (side === 'floor') {
    return async (request, response) => {
      const context = contextOf(request.headers['x-user']);
      let on = 0;
      for (const key of FLAGS) if ((await resolveFlagAsync(key, false, context)).value) on++;
      response.end(`on=${on}`);
    };
  }
  const { OpenFeature, AsyncLocalStorageTransactionContextPropagator } = await loadServer();
  OpenFeature.setTransactionContextPropagator(new AsyncLocalStorageTransactionContextPropagator());
  await OpenFeature.setProviderAndWait({
    metadata: { name: 'map' },
    resolveBooleanEvaluation: resolveFlagAsync,
  } as never);
  const client = OpenFeature.getClient();
  return (request, response) =>
    OpenFeature.setTransactionContext(contextOf(request.headers['x-user']), async () => {
      let on = 0;
      for (const key of FLAGS) if (await client.getBooleanValue(key, false)) on++;
      response.end(`on=${on}`);
    });
}

/** Keeps 32 connections busy for `ms`, and returns the replies per second. */
async function load(port: number, ms: number): Promise<number> {
  const start = performance.now();
  let replies = 0;
  const connections = Array.from({ length: 32 }, () => {
    const socket = connect(port, '127.0.0.1').setEncoding('latin1');
    socket.write(REQUEST);
    socket.on('data', (reply: string) => {
      assert.ok(reply.endsWith('on=10'), reply);
      replies++;
      if (performance.now() - start < ms) socket.write(REQUEST);
      else socket.destroy();
    });
    return once(socket, 'close');
  });
  await Promise.all(connections);
  return (replies * 1000) / (performance.now() - start);
}

if (side === 'load') {
  await load(Number(args[0]), 1000);
  console.log(JSON.stringify({ perSecond: await load(Number(args[0]), 1500) }));
} else {
  const server = createServer(await listener()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const { stdout } = await promisify(execFile)(process.execPath, [process.argv[1] as string, 'load', `${port}`]);
  server.close();
  console.log(stdout);
}
