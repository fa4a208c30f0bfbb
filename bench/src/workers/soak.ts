// A server whose providers are swapped, whose flag service fails, and whose clients hang up. See soak/outside.ts.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperationQueue } from '@halyard/core';
import { OfrepProvider } from '@halyard/ofrep/server';
import { OpenFeature, type Provider, withRequestContext } from '@halyard/server';
import { args, heapUsed, side } from './fixture';
import { runOutside } from './soak/outside';

const EVALUATION_TIMEOUT = 200;
/** A request is slow if it lasts this long after a plain timer of that length has fired. A stalled machine delays both. */
const GRACE = 20;

async function runServer(seconds: number): Promise<void> {
  const outside = fork(process.argv[1] as string, ['outside']);
  const baseUrl = `http://127.0.0.1:${(await once(outside, 'message'))[0]}`;
  const figures = { swaps: 0, open: 0, slow: 0, slowest: 0 };

  function provider(index: number): Provider {
    const headers = ({ targetingKey = '' }): Record<string, string> => ({
      'x-user': targetingKey.endsWith('13') ? 'Łódź' : targetingKey,
    });
    return Object.assign(new OfrepProvider({ baseUrl, headers, bulk: index % 2 === 0, timeout: 500 }), {
      async initialize(): Promise<void> {
        figures.open++;
        await sleep(20);
        if (index % 10 === 5) throw new Error('The start failed.');
      },
      onClose: async (): Promise<void> => void figures.open--,
    });
  }

  await OpenFeature.configure({ evaluationTimeout: EVALUATION_TIMEOUT }).setProviderAndWait(provider(0));
  const client = OpenFeature.getClient();
  const queue = new OperationQueue();
  const read = (key: string): Promise<string> => client.getStringValue(key, 'default');

  async function listener(_request: IncomingMessage, response: ServerResponse): Promise<void> {
    const start = performance.now();
    let control = setTimeout(() => {
      control = setTimeout(() => figures.slow++, GRACE);
    }, EVALUATION_TIMEOUT);
    const gone = new AbortController();
    response.on('close', () => gone.abort());
    const first = await Promise.all([
      read('a'),
      read('b'),
      client.getStringValue('c', 'default', {}, { signal: gone.signal }),
    ]);
    const again = await queue.run(() => read('a'));
    clearTimeout(control);
    figures.slowest = Math.max(figures.slowest, performance.now() - start);
    response.end(JSON.stringify([again, ...first]));
  }

  const server = createServer(
    withRequestContext((request) => ({ targetingKey: `${request.headers['x-user']}` }), listener, { memoize: true }),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');

  /** Swaps providers under load. Then it lets what hangs time out, and weighs the heap. */
  async function stretch(ms: number): Promise<[tally: object, heap: number]> {
    outside.send({ port: (server.address() as AddressInfo).port, ms });
    for (const end = performance.now() + ms; performance.now() < end; ) {
      await Promise.allSettled([OpenFeature.replaceProvider(provider(++figures.swaps)), sleep(500)]);
    }
    outside.send('report');
    const [tally] = await once(outside, 'message');
    await OpenFeature.replaceProvider(provider(0));
    await sleep(1000);
    return [tally, heapUsed()];
  }

  const [, before] = await stretch((seconds * 1000) / 3);
  const [tally, after] = await stretch((seconds * 2000) / 3);
  await OpenFeature.close();
  server.close();
  outside.disconnect();
  console.log(JSON.stringify({ ...figures, ...tally, growth: after - before }));
}

await (side === 'outside' ? runOutside() : runServer(Number(args[0])));
