import { OfrepProvider } from '@halyard/ofrep/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { describe, expect, test } from 'vitest';
import { user } from './support/app';
import { type Behaviour, down, hang, healthy, reply, startService } from './support/loopback';
import { freezeTime, pass, until } from './support/time';

async function start(behaviour?: Behaviour, options = {}) {
  const service = await startService(behaviour);
  const api = createOpenFeature();
  await api.setProviderAndWait(new OfrepProvider({ baseUrl: service.url, ...options }));
  const client = api.getClient();
  const ask = (id = 'a', key = 'owner') => client.getStringDetails(key, 'default', user(id));
  return { service, client, ask };
}

test('each evaluation is a request, with its context and the headers', async () => {
  const { service, ask } = await start(healthy, { headers: async () => [['x-api-key', 'k']] });
  expect(await ask('a')).toMatchObject({ value: 'a', reason: 'SPLIT' });
  expect(await ask('a')).toMatchObject({ value: 'a', reason: 'SPLIT' });
  expect(service.requests).toHaveLength(2);
  expect(service.requests[0]).toMatchObject({ url: '/ofrep/v1/evaluate/flags/owner', headers: { 'x-api-key': 'k' } });
});

test('identical evaluations in flight share a request, and no others do', async () => {
  const { service, ask } = await start();
  const answers = await Promise.all([ask('a'), ask('b'), ask('a'), ask('a', 'plan'), ask('b')]);
  expect(answers.map(({ value }) => value)).toEqual(['a', 'b', 'a', 'free', 'b']);
  expect(service.requests).toHaveLength(3);
});

test('callers that share an answer each get an object of their own', async () => {
  const { client } = await start(reply(200, { key: 'menu', value: { items: [] } }), { cacheTtl: 60_000 });
  const menu = () => client.getObjectValue('menu', { items: [''] });
  const [first, second] = await Promise.all([menu(), menu()]);
  first.items.push('mine');
  expect([second, await menu()]).toEqual([{ items: [] }, { items: [] }]);
});

test('the optional cache is bounded in time and size, and keeps no error', async () => {
  freezeTime();
  const { service, ask } = await start(healthy, { cacheTtl: 1000, maxCacheEntries: 2 });
  const reasons: unknown[] = [];
  for (const id of 'abacab') reasons.push((await ask(id)).reason);
  expect(reasons).toEqual(['SPLIT', 'SPLIT', 'CACHED', 'SPLIT', 'CACHED', 'SPLIT']);
  await pass(1000);
  service.behaviour = reply(404, { key: 'owner', errorCode: 'FLAG_NOT_FOUND' });
  expect((await ask('b')).errorCode).toBe('FLAG_NOT_FOUND');
  service.behaviour = healthy;
  expect((await ask('b')).value).toBe('b');
});

test.each(['a/b', '../admin', 'a?b=c#d', '%2e%2e', '...', 'a\\b', 'a b\n', 'флаг🚩', '__proto__'])(
  'the key %j stays one path segment',
  async (key) => {
    const { service, ask } = await start(reply(404));
    await ask('a', key);
    const segments = service.requests[0].url.split('/').map(decodeURIComponent);
    expect(segments).toEqual(['', 'ofrep', 'v1', 'evaluate', 'flags', key]);
  },
);

test.each(['', '.', '..', 'a\ud800'])(
  'the key %j, which no URL can hold, is refused without a request',
  async (key) => {
    const { service, ask } = await start();
    expect((await ask('a', key)).errorMessage).toContain('cannot be a segment of a URL path');
    expect(service.requests).toEqual([]);
  },
);

test.each([
  [200, { key: 'owner', reason: 'DISABLED' }, undefined],
  [200, { key: 'owner', value: 7 }, 'TYPE_MISMATCH'],
  [200, { flags: [] }, 'PARSE_ERROR'],
  [200, '<html>', 'PARSE_ERROR'],
  [400, { key: 'owner', errorCode: 'TARGETING_KEY_MISSING' }, 'TARGETING_KEY_MISSING'],
  [400, 'Bad', 'GENERAL'],
  [401, '', 'GENERAL'],
  [404, { key: 'owner', errorCode: 'FLAG_NOT_FOUND' }, 'FLAG_NOT_FOUND'],
  [500, { key: 'owner', value: 'x' }, 'GENERAL'],
])('a %i with %j gives the default and %s', async (status, body, errorCode) => {
  const details = await (await start(reply(status, body))).ask();
  expect([details.value, details.errorCode]).toEqual(['default', errorCode]);
});

test('a request times out after 10 s', async () => {
  freezeTime();
  const { service, ask } = await start(hang);
  const answer = ask();
  await until(() => expect(service.requests).toHaveLength(1));
  await pass(10_000);
  expect((await answer).errorMessage).toContain('timed out after 10000 ms');
  await until(() => expect(service.requests[0].dropped).toBe(true));
});

describe('backing off', () => {
  test('Retry-After holds back every flag', async () => {
    freezeTime();
    const { service, ask } = await start(reply(429, '', { 'retry-after': '30' }));
    await ask();
    service.behaviour = healthy;
    await pass(29_999);
    expect((await ask('b', 'plan')).errorMessage).toContain('429');
    await pass(1);
    expect((await ask()).value).toBe('a');
    expect(service.requests).toHaveLength(2);
  });

  test('after three failures in a row, one request at a time tries the service, until one succeeds', async () => {
    freezeTime();
    const { service, ask } = await start(down);
    for (const id of 'abcde') await ask(id);
    expect(service.requests).toHaveLength(3);
    await pass(1000);
    await Promise.all([ask('a'), ask('b'), ask('c', 'plan')]);
    expect(service.requests).toHaveLength(4);
    service.behaviour = healthy;
    await pass(999);
    expect((await ask()).value).toBe('default');
    await pass(1001);
    expect((await ask()).value).toBe('a');
    expect((await ask('b')).value).toBe('b');
  });

  test('a flag that the service fails on costs no other flag its value', async () => {
    freezeTime();
    const { service, ask } = await start((exchange) => (exchange.url.endsWith('bad') ? reply(500) : healthy)(exchange));
    for (const id of 'abcde') await ask(id, 'bad');
    expect(service.requests).toHaveLength(3);
    expect((await ask()).value).toBe('a');
  });

  test.each([400, 404])('a %i is an answer, and starts no back-off', async (status) => {
    const { service, ask } = await start(reply(status, { key: 'owner' }));
    for (const id of 'abcde') await ask(id);
    expect(service.requests).toHaveLength(5);
  });
});

test('a path will not do as baseUrl', () => {
  expect(() => new OfrepProvider({ baseUrl: '/api' })).toThrow('Expected baseUrl to be an http or https URL');
});
