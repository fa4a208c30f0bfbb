import { AsyncLocalStorage } from 'node:async_hooks';
import { OfrepProvider } from '@halyard/ofrep/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { user } from './support/app';
import { type Behaviour, down, hang, healthy, reply, startService } from './support/loopback';
import { freezeTime, pass, until } from './support/time';

async function start(behaviour?: Behaviour, options = {}) {
  freezeTime();
  const service = await startService(behaviour);
  const api = createOpenFeature();
  await api.setProviderAndWait(new OfrepProvider({ baseUrl: service.url, ...options }));
  const client = api.getClient();
  const ask = (id = 'a', key = 'owner') => client.getStringDetails(key, 'default', user(id));
  /** Asks, and lets the request time out if the service does not answer it. */
  const askToTheEnd = async (id: string, key?: string) => {
    const sent = service.requests.length;
    const answer = ask(id, key);
    await until(() => expect(service.requests).toHaveLength(sent + 1));
    if (service.requests[sent].hangs) await pass(10_000);
    return answer;
  };
  return { service, client, ask, askToTheEnd };
}

const hangs: Behaviour = (exchange) => Object.assign(exchange, { hangs: true });
const only = (applies, behaviour: Behaviour) => (exchange) => (applies(exchange) ? behaviour : healthy)(exchange);
const FAILURES = Object.entries({ hangs, 403: reply(403), 500: reply(500), 502: reply(502), 503: reply(503) });

describe('a failure stays with its cause', () => {
  test.each([
    ['is no Latin-1', () => ({ 'x-city': 'Łódź' })],
    ['holds a control character', () => ({ 'x-city': '\u0001' })],
    ['throws', () => JSON.parse('{')],
    ['rejects with a status', () => Promise.reject(Object.assign(new Error('no token'), { status: 503 }))],
  ])('callers whose header %s fail alone', async (_, bad) => {
    const { ask } = await start(healthy, { headers: ({ targetingKey }) => (targetingKey === 'a' ? {} : bad()) });
    for (const id of 'xxxyz') expect((await ask(id)).errorCode).toBe('GENERAL');
    expect((await ask('a')).value).toBe('a');
  });

  test('callers whose headers hang fail alone', async () => {
    const headers = ({ targetingKey }) => (targetingKey === 'a' ? {} : new Promise(() => {}));
    const { ask } = await start(healthy, { headers });
    const answers = Promise.all([...'xyz'].map((id) => ask(id, id)));
    await pass(10_000);
    expect((await answers)[0].errorMessage).toContain('timed out');
    expect((await ask('a', 'owner')).value).toBe('a');
  });

  test.each([...FAILURES, ['drops the connection', down], ['431', reply(431)]])(
    'one context for which the service %s costs no other its flags',
    async (_, failure) => {
      const { ask, askToTheEnd } = await start(only(({ context }) => context.targetingKey === 'x', failure));
      for (const key of ['owner', 'plan', 'third']) await askToTheEnd('x', key);
      expect((await ask('a')).value).toBe('a');
    },
  );

  test.each(FAILURES)('one flag for which the service %s costs no other its value', async (_, failure) => {
    const { service, ask, askToTheEnd } = await start(only(({ url }) => url.endsWith('bad'), failure));
    for (const id of 'abc') await askToTheEnd(id, 'bad');
    expect((await ask('d', 'bad')).errorCode).toBe('GENERAL');
    expect(service.requests).toHaveLength(3);
    expect((await ask('a')).value).toBe('a');
  });

  test('one question that keeps failing is held back, and the same flag is not for others', async () => {
    const { service, ask } = await start(only(({ context }) => context.targetingKey === 'x', reply(500)));
    for (const id of 'xxxxx') await ask(id);
    expect(service.requests).toHaveLength(3);
    expect((await ask('a')).value).toBe('a');
  });

  test.each([hangs, reply(503), reply(401), reply(404)])(
    'unrelated failures do hold back everyone (%#)',
    async (failure) => {
      const { service, ask, askToTheEnd } = await start(failure);
      for (const id of 'xyz') await askToTheEnd(id, id);
      service.behaviour = healthy;
      expect((await ask()).value).toBe('default');
      await pass(1000);
      expect([(await ask()).value, (await ask('x')).value]).toEqual(['a', 'x']);
    },
  );

  describe('with a token for each caller', () => {
    const token = new AsyncLocalStorage<string>();
    const headers = async () => ({ authorization: token.getStore() });
    const refusing = (behaviour) => only((exchange) => exchange.headers.authorization !== 'good', behaviour);

    test('refused tokens are held back alone', async () => {
      const { service, ask } = await start(refusing(reply(401)), { headers });
      for (const id of 'xyzzzz') await token.run(id, () => ask(id, id));
      expect(service.requests).toHaveLength(5);
      expect((await token.run('good', () => ask('z'))).value).toBe('z');
    });

    test("one token's Retry-After holds back that token alone", async () => {
      const { service, ask } = await start(refusing(reply(429, '', { 'retry-after': '30' })), { headers });
      await token.run('greedy', ask);
      expect((await token.run('good', ask)).value).toBe('a');
      await pass(29_999);
      expect((await token.run('greedy', () => ask('b'))).errorMessage).toContain('429');
      expect(service.requests).toHaveLength(2);
    });

    test('limits on many tokens hold back no other, as long as requests succeed in between', async () => {
      const { ask } = await start(refusing(reply(429, '', { 'retry-after': '30' })), { headers });
      for (const id of 'wxyz') {
        await token.run(id, () => ask(id));
        expect((await token.run('good', ask)).value).toBe('a');
      }
    });

    test.each(['Łódź', 'expired'])('a caller who shared the request with the token %s tries its own', async (bad) => {
      const { ask } = await start(refusing(reply(401)), { headers });
      const answers = await Promise.all([token.run(bad, ask), token.run('good', ask)]);
      expect(answers.map(({ value }) => value)).toEqual(['default', 'a']);
    });
  });

  test('requests that were frozen with the process do not open the breaker, and are not joined', async () => {
    const { service, ask } = await start(hang);
    const frozen = Promise.all([...'abc'].map((id) => ask(id, id === 'a' ? 'owner' : id)));
    await until(() => expect(service.requests).toHaveLength(3));
    service.behaviour = healthy;
    vi.setSystemTime(Date.now() + 600_000);
    expect((await ask('a')).value).toBe('a');
    await pass(10_000);
    await frozen;
    expect((await ask('d')).value).toBe('d');
  });

  test('on workerd, only the calls of one tick share a request', async () => {
    vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
    onTestFinished(() => void vi.unstubAllGlobals());
    const { service, ask } = await start(hang, { bulk: true });
    Promise.all([ask('a'), ask('a', 'plan')]);
    await until(() => expect(service.requests).toHaveLength(1));
    service.behaviour = healthy;
    expect((await ask('a')).value).toBe('a');
    expect(service.requests).toHaveLength(2);
  });
});

describe('bulk', () => {
  const keys = Array.from({ length: 20 }, (_, index) => `flag-${index}`);
  const twenty: Behaviour = (exchange) =>
    reply(200, { flags: keys.map((key) => ({ key, value: `${key} of ${exchange.context.targetingKey}` })) })(exchange);

  test('20 flags take one request per context, read at once or in turn', async () => {
    const { service, ask } = await start(twenty, { bulk: true });
    const atOnce = await Promise.all(keys.map((key) => ask('a', key)));
    expect(atOnce.map(({ value }) => value)).toEqual(keys.map((key) => `${key} of a`));
    for (const key of keys) expect((await ask('b', key)).value).toBe(`${key} of b`);
    expect(service.requests.map(({ url }) => url)).toEqual(Array(2).fill('/ofrep/v1/evaluate/flags'));
  });

  test.each([
    [undefined, ['SPLIT', 'CACHED', 'SPLIT']],
    [0, ['SPLIT', 'SPLIT', 'SPLIT']],
    [5000, ['SPLIT', 'CACHED', 'CACHED']],
  ])('with a cacheTtl of %s, reads at 0, 999 and 1,000 ms are %j', async (cacheTtl, expected) => {
    const { ask } = await start(healthy, { bulk: true, cacheTtl });
    const reasons = [];
    for (const ms of [0, 999, 1]) reasons.push((await pass(ms).then(() => ask())).reason);
    expect(reasons).toEqual(expected);
  });

  test('a flag that is missing, broken or of another type fails alone, with no further request', async () => {
    const flags = [
      { key: '..', value: 'dots' },
      { key: 'broken', errorCode: 'PARSE_ERROR' },
      { key: 'n', value: 1 },
    ];
    const { service, ask } = await start(reply(200, { flags }), { bulk: true });
    const results = [];
    for (const key of ['missing', 'broken', 'n', '..']) results.push(await ask('a', key));
    expect(results.map(({ errorCode, value }) => errorCode ?? value)).toEqual([
      'FLAG_NOT_FOUND',
      'PARSE_ERROR',
      'TYPE_MISMATCH',
      'dots',
    ]);
    expect(service.requests).toHaveLength(1);
  });

  test.each([
    [400, { errorCode: 'TARGETING_KEY_MISSING' }, 'TARGETING_KEY_MISSING'],
    [404, {}, 'GENERAL'],
    [500, { flags: [] }, 'GENERAL'],
    [200, { key: 'owner', value: 'x' }, 'PARSE_ERROR'],
    [200, { flags: [{ key: 'owner', errorCode: 'GENERAL' }] }, 'GENERAL'],
  ])('a %i with %j gives %s, and is not cached', async (status, body, errorCode) => {
    const { service, ask } = await start(reply(status, body), { bulk: true });
    expect((await ask()).errorCode).toBe(errorCode);
    service.behaviour = healthy;
    expect((await ask()).value).toBe('a');
  });

  test('a service that is down is backed off from', async () => {
    const { service, ask } = await start(reply(503), { bulk: true });
    for (const id of 'abcde') await ask(id);
    expect(service.requests).toHaveLength(3);
  });

  test('it has to be true or false', () => {
    expect(() => new OfrepProvider({ baseUrl: 'http://localhost', bulk: 1 })).toThrow('bulk to be true or false');
  });
});
