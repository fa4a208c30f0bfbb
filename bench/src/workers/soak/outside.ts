// The soak run's second process: the flag service and the clients.
import { once } from 'node:events';
import { Agent, createServer, get, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const CLIENTS = 24;
const USERS = 200;

let seed = 1;
function random(): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

let replies = 0;

/** A flag's value names its user, and differs in every reply. One call in ten goes wrong. */
async function service(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const body = (await json(request).catch(() => undefined)) as { context: { targetingKey: string } } | undefined;
  const luck = random();
  if (!body || luck < 0.03) return;
  if (luck < 0.05) return response.destroy();
  if (luck < 0.08) return response.writeHead(luck < 0.065 ? 500 : 503).end();
  await sleep(luck < 0.1 ? 300 : random() * 10);
  // Headers that were made for another user would show as that user's flags.
  const user = request.headers['x-user'] === body.context.targetingKey ? body.context.targetingKey : 'another';
  const flag = (key: string): object => ({ key, value: `${user} ${++replies}` });
  const key = request.url?.split('/flags/')[1];
  return response.end(JSON.stringify(key ? flag(key) : { flags: [...'abc'].map(flag) }));
}

const tally = { answered: 0, right: 0, defaulted: 0, hungUp: 0, wrong: 0, disagreed: 0 };
const agent = new Agent({ keepAlive: true });

async function visit(port: number): Promise<void> {
  const user = `user-${Math.floor(random() * USERS)}`;
  const request = get({ host: '127.0.0.1', port, agent, headers: { 'x-user': user } });
  if (random() < 0.1) {
    request.on('error', () => {});
    await sleep(random() * 10);
    request.destroy();
    tally.hungUp++;
    return;
  }
  const values = (await json((await once(request, 'response'))[0])) as string[];
  tally.answered++;
  if (values[0] !== values[1]) tally.disagreed++;
  if (values.some((value) => value !== 'default' && !value.startsWith(`${user} `))) tally.wrong++;
  else tally[values.includes('default') ? 'defaulted' : 'right']++;
}

/** Sends the service's port. Then `{ port, ms }` starts the clients, and `'report'` gets their tally once they stop. */
export async function runOutside(): Promise<void> {
  const server = createServer(service).listen(0, '127.0.0.1');
  await once(server, 'listening');
  let visits: Promise<unknown> = Promise.resolve();
  process.on('message', (message: 'report' | { port: number; ms: number }) => {
    if (message === 'report') return void visits.then(() => process.send?.(tally));
    const end = performance.now() + message.ms;
    const client = async (): Promise<void> => {
      while (performance.now() < end) await visit(message.port).then(() => sleep(10));
    };
    visits = Promise.all(Array.from({ length: CLIENTS }, client));
  });
  process.on('disconnect', () => process.exit());
  process.send?.((server.address() as AddressInfo).port);
}
