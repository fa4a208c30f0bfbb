import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { OpenFeature, withRequestContext } from '@halyard/server';
import { BatchingProvider } from './batching-provider';

const { PORT = '3000', GRACE_MS = '10000', EVENTS_FILE = join(tmpdir(), `events-${process.pid}.jsonl`) } = process.env;

// The timeout also bounds the flush. Keep it and the grace period, together, within what the supervisor allows.
await OpenFeature.configure({ timeout: 5000 }).setProviderAndWait(new BatchingProvider(EVENTS_FILE));
const client = OpenFeature.getClient();

async function placeOrder(req: IncomingMessage, res: ServerResponse): Promise<void> {
  await finished(req.resume());
  const greeting = await client.getStringValue('greeting', 'OK');
  client.track('order-placed');
  // A connection that was kept alive would hold the shutdown up.
  if (!server.listening) res.setHeader('connection', 'close');
  res.end(`${greeting}\n`);
}

const server = createServer(
  withRequestContext(
    (req) => ({ targetingKey: req.headers['x-user-id']?.toString() }),
    (req, res) => placeOrder(req, res).catch(() => res.destroy()),
  ),
);

/** Requests first, providers second: a closed provider would give the last requests defaults, and miss their events. */
async function stop(): Promise<void> {
  if (!server.listening) return;
  server.close();
  console.log('Finishing requests');
  const deadline = setTimeout(() => server.closeAllConnections(), Number(GRACE_MS));
  await once(server, 'close');
  clearTimeout(deadline);
  await OpenFeature.close();
  console.log(`Closed the provider, which writes to ${EVENTS_FILE}`);
}

await once(server.listen(Number(PORT), '127.0.0.1'), 'listening');
process.on('SIGTERM', stop).on('SIGINT', stop);
console.log(`Process ${process.pid} listens on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
