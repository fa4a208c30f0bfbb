// Ends requests to a Worker in the middle of their work, and checks that later requests are served.
import { once } from 'node:events';
import { createServer, get, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Checks, type Outcomes, runChecks, same } from './checks';
import { withWorker } from './workerd';

const SCENARIOS = [
  'evaluation',
  'bulk',
  'start',
  'multi-provider',
  'new-provider',
  'replacement',
  'abortable',
  'close',
  'idle',
  'unawaited',
];

/** Well under every timeout of the SDK, so that none of them can be what frees a request. */
const TIME_LIMIT = 8000;

const FLAG = { key: 'any', value: 'P for nobody' };

/** The calls that one scenario makes. The first is never answered. */
class Calls {
  count = 0;
  #held = (_: ServerResponse): void => {};
  readonly first = new Promise<ServerResponse>((resolve) => {
    this.#held = resolve;
  });

  answer(response: ServerResponse): void {
    if (this.count++) response.end(JSON.stringify({ ...FLAG, flags: [FLAG] }));
    else this.#held(response);
  }
}

export async function checkHangUps(executable: string): Promise<Outcomes> {
  const callsById = new Map<string, Calls>();
  const service = createServer((request, response) => {
    const [, id = '', rest] = (request.url ?? '').split('/');
    const calls = callsById.get(id) as Calls;
    if (rest === 'called') calls.first.then(() => response.end());
    else calls.answer(response);
  });
  await once(service.listen(0, '127.0.0.1'), 'listening');
  const servicePort = (service.address() as AddressInfo).port;

  async function check(url: string, scenario: string, ending: 'hang-up' | 'leave'): Promise<void> {
    const calls = new Calls();
    callsById.set(`${scenario}-${ending}`, calls);
    const read = async (path: string): Promise<string> =>
      (await fetch(`${url}/${scenario}/${path}?${ending}`, { signal: AbortSignal.timeout(TIME_LIMIT) })).text();
    if (ending === 'leave') await read('leave');
    else {
      const client = get(`${url}/${scenario}/wait?${ending}`, { agent: false }).on('error', () => {});
      await calls.first;
      // workerd takes a mere FIN for a client that still waits for its answer.
      client.socket?.resetAndDestroy();
    }
    // Of several replacements, each starts in the request of the one before, which then ends.
    const later = scenario === 'replacement' ? ['wait', 'wait', 'wait'] : ['wait'];
    for (const answer of await Promise.all(later.map(read))) same(answer, FLAG.value);
    if (scenario === 'bulk') same(calls.count, 2);
  }

  try {
    return await withWorker(
      executable,
      { entry: 'hang-up-entry.ts', nodeCompat: true, quiet: true, servicePort },
      async (url) => {
        const checks = SCENARIOS.map(
          (scenario): Checks => ({
            [`${scenario}, after a client has hung up`]: () => check(url, scenario, 'hang-up'),
            [`${scenario}, after a handler has returned early`]: () => check(url, scenario, 'leave'),
          }),
        );
        return Object.assign({}, ...(await Promise.all(checks.map(runChecks))));
      },
    );
  } finally {
    service.close();
    service.closeAllConnections();
  }
}
