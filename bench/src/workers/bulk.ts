// Milliseconds for one user's 20 flags. Every user is new, so no cache helps. The service is a second process.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { OfrepProvider } from '@halyard/ofrep/server';
import { OFREPProvider } from '@openfeature/ofrep-provider';
import { median } from '../median';
import { args, CONTEXT, KEYS, loadServer, side } from './fixture';

const FLAGS = KEYS.slice(0, 20);
const USERS = 300;

/** Sends its port, and then the number of calls so far whenever it is asked. */
async function serve(): Promise<void> {
  let calls = 0;
  const server = createServer(async (request, response) => {
    const { context } = (await json(request)) as { context: { targetingKey: string } };
    const flag = (key: string): object => ({ key, value: context.targetingKey, reason: 'SPLIT', variant: 'on' });
    const key = request.url?.split('/flags/')[1];
    calls++;
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(key ? flag(key) : { flags: FLAGS.map(flag) }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  process.on('message', () => process.send?.(calls)).on('disconnect', () => process.exit());
  process.send?.((server.address() as AddressInfo).port);
}

async function measure(): Promise<void> {
  const service = fork(process.argv[1] as string, ['service']);
  const baseUrl = `http://127.0.0.1:${(await once(service, 'message'))[0]}`;
  const { OpenFeature } = await loadServer();
  const provider =
    side === 'official' ? new OFREPProvider({ baseUrl }) : new OfrepProvider({ baseUrl, bulk: side === 'bulk' });
  await OpenFeature.setProviderAndWait(provider);
  const client = OpenFeature.getClient();

  const samples: number[] = [];
  for (let index = 0; index < USERS; index++) {
    const context = { ...CONTEXT, targetingKey: `user-${index}` };
    const read = (key: string): Promise<string> => client.getStringValue(key, '', context);
    const values: string[] = [];
    const start = performance.now();
    if (args[0] === 'at once') values.push(...(await Promise.all(FLAGS.map(read))));
    else for (const key of FLAGS) values.push(await read(key));
    samples.push(performance.now() - start);
    assert.deepEqual(values, Array(FLAGS.length).fill(context.targetingKey));
  }
  service.send('calls');
  const [calls] = await once(service, 'message');
  service.disconnect();
  console.log(JSON.stringify({ ms: median(samples.slice(USERS / 2)), calls: calls / USERS }));
}

await (side === 'service' ? serve() : measure());
