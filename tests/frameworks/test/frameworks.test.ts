import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { SERVERS } from './servers';
import { echoingApi, listen } from './support';

const REQUESTS = 10_000;
const LOOPS = 50;

/** A user's name says what the context function does for them. */
const KINDS = {
  sync: (user) => ({ targetingKey: user }),
  async: async (user) => ({ targetingKey: user }),
  slow: (user) => nextTurn({ targetingKey: user }),
  anonymous: () => undefined,
  throwing: () => {
    throw new Error('no session');
  },
  rejecting: () => nextTurn().then(() => Promise.reject(new Error('no session'))),
};
const MIX = ['sync', 'async', 'throwing', 'slow', 'sync', 'rejecting', 'anonymous'];

// One instance for all: on Node 20, each AsyncLocalStorage in use slows every promise down.
const flags = echoingApi();
const { errors } = flags;

describe.each(SERVERS)('%s', (_name, build) => {
  async function start() {
    errors.length = 0;
    const server = await build(flags, (user) => KINDS[user.split('-')[0]](user));
    return { open: await listen(server), server };
  }

  test('no context crosses over among 10,000 interleaved requests, before or after body parsing', async () => {
    const { open, server } = await start();
    const wrong = [];
    const count = { sent: 0, failing: 0, open: 0, mostOpen: 0 };
    server.prependListener('request', (_req, res) => {
      count.mostOpen = Math.max(count.mostOpen, ++count.open);
      res.on('finish', () => count.open--);
    });

    async function loop() {
      const { post } = open();
      while (count.sent < REQUESTS) {
        const index = count.sent++;
        const kind = MIX[index % MIX.length];
        const user = `${kind}-${index}`;
        const expected = ['sync', 'async', 'slow'].includes(kind) ? user : 'nobody';
        if (kind === 'throwing' || kind === 'rejecting') count.failing++;
        const { body } = await post('/', user, { lateBody: index % 3 === 0 });
        if (body !== JSON.stringify([expected, expected, user])) wrong.push(body);
      }
    }
    await Promise.all(Array.from({ length: LOOPS }, loop));

    expect(wrong.slice(0, 5)).toEqual([]);
    expect(errors).toHaveLength(count.failing);
    expect([...new Set(errors)]).toEqual([expect.stringContaining('no session')]);
    expect(count.mostOpen).toBeGreaterThan(1);
  });

  test.each(['sync-a', 'slow-a'])("a handler's error for %s goes to the application", async (user) => {
    const { post } = (await start()).open();

    expect(await post('/fail', user)).toEqual({ status: 500, body: `boom for ${user}` });
    expect((await post('/', 'anonymous-b')).body).toBe('["nobody","nobody","anonymous-b"]');
    expect(errors).toEqual([]);
  });
});
