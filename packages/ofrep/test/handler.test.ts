import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { json } from 'node:stream/consumers';
import { createOfrepHandler, type OfrepHandlerOptions, toNodeListener } from '@halyard/ofrep/server';
import {
  AsyncLocalStorageTransactionContextPropagator,
  defineFlags,
  OpenFeature,
  overrideFlags,
} from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod/mini';
import { MemoryStorage, silentLogger, startApp, user } from './support/app';
import { serve } from './support/loopback';
import { freezeTime, pass, settle, until } from './support/time';

const PATH = '/ofrep/v1/evaluate/flags';

const declare = (...keys: string[]) => defineFlags(Object.fromEntries(keys.map((key) => [key, { defaultValue: '' }])));

/** A handler on a vendor's provider, for which every flag is the user's id unless `answers` has another. */
async function start(options: Partial<OfrepHandlerOptions> = {}, answers = {}) {
  const api = createOpenFeature();
  const logger = silentLogger();
  const resolve = vi.fn(async (key, _default, context) =>
    Object.hasOwn(answers, key) ? answers[key] : { value: context.targetingKey, reason: 'TARGETING_MATCH' },
  );
  api.setLogger(logger);
  await api.setProviderAndWait({ metadata: { name: 'vendor' }, resolveStringEvaluation: resolve } as never);
  const handler = createOfrepHandler({ flags: declare('owner'), client: api.getClient(), ...options });
  const post = (path = '', body: unknown = { context: user('a') }, headers = {}) => {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    return handler(new Request(`http://localhost/api${PATH}${path}`, { method: 'POST', body: text, headers }));
  };
  return { api, logger, resolve, handler, post, seenContext: () => resolve.mock.lastCall?.[2] };
}

async function read(pending: Promise<Response>) {
  const response = await pending;
  return [response.status, await response.json()];
}

test('only declared flags are evaluated and served', async () => {
  const { post, resolve } = await start();
  const owner = { key: 'owner', value: 'a', reason: 'TARGETING_MATCH' };
  expect(await read(post())).toEqual([200, { flags: [owner] }]);
  expect(await read(post('/owner'))).toEqual([200, owner]);
  for (const key of ['internal', 'constructor', '__proto__']) {
    expect(await read(post(`/${key}`))).toMatchObject([404, { key, errorCode: 'FLAG_NOT_FOUND' }]);
  }
  expect(resolve.mock.calls.map(([key]) => key)).toEqual(['owner', 'owner']);
});

test("the default client is the singleton's", async () => {
  const flags = declare('owner');
  const handler = createOfrepHandler({ flags });
  await OpenFeature.setProviderAndWait(overrideFlags(flags, { owner: 'set later' }));
  onTestFinished(() => OpenFeature.shutdown());
  const app = await startApp({ baseUrl: await serve(toNodeListener(handler)) });
  expect(app.owner().value).toBe('set later');
});

test('the ETag follows the answer, and no shared cache may keep it', async () => {
  const { post } = await start();
  const { headers } = await post();
  const etag = headers.get('etag');
  expect(headers.get('cache-control')).toBe('private, no-store');
  for (const sent of [etag, `W/${etag}`, `"other", ${etag}`]) {
    const response = await post('', undefined, { 'if-none-match': sent });
    expect([response.status, response.headers.get('etag'), await response.text()]).toEqual([304, etag, '']);
  }
  expect((await post('', { context: user('b') }, { 'if-none-match': etag })).status).toBe(200);
});

describe("the server's context beats the browser's", () => {
  const claims = { context: user('admin', { plan: 'paid', stage: 'test', theme: 'dark' }) };

  test('when it is derived from the request, even where it is undefined', async () => {
    const context = async ({ headers }) => ({ targetingKey: headers.get('x-user'), plan: undefined as never });
    const { post, seenContext } = await start({ context });
    await post('', claims, { 'x-user': 'a' });
    expect(seenContext()).toEqual({ targetingKey: 'a', stage: 'test', theme: 'dark' });
  });

  test("when it is the API's or the transaction's", async () => {
    const { api, post, seenContext } = await start();
    api.setContext({ stage: 'production' });
    api.setTransactionContextPropagator(new AsyncLocalStorageTransactionContextPropagator());
    await new Promise((resolve) => api.setTransactionContext(user('a'), () => resolve(post('/owner', claims))));
    expect(seenContext()).toEqual({ targetingKey: 'a', plan: 'paid', stage: 'production', theme: 'dark' });
  });

  test("and if it cannot be derived, the browser's is not used in its place", async () => {
    const { post, resolve, logger } = await start({ context: () => Promise.reject(new Error('secret detail')) });
    expect(await read(post('', claims))).toEqual([500, { errorDetails: 'The flags could not be evaluated.' }]);
    expect(resolve).not.toHaveBeenCalled();
    expect(logger.error.mock.calls[0][0]).toContain('secret detail');
  });

  test('and a Response in its place refuses the request', async () => {
    const { post, resolve } = await start({ context: () => new Response(null, { status: 401 }) });
    expect((await post()).status).toBe(401);
    expect(resolve).not.toHaveBeenCalled();
  });

  test('and __proto__ is no way round it', async () => {
    const { post, seenContext } = await start();
    await post('', '{"context":{"__proto__":{"admin":true},"team":{"__proto__":{"admin":true}}}}');
    expect(JSON.stringify(seenContext())).toBe('{"team":{}}');
    expect(seenContext().admin).toBeUndefined();
  });
});

describe('matchUser', () => {
  test.each([
    ['a', 'a', 200],
    [undefined, undefined, 200],
    ['a', 'b', 403],
    [undefined, 'b', 403],
    ['a', undefined, 403],
  ])('answers a browser that names %s, in the session of %s, with %i', async (named, session, status) => {
    const context = () => (session ? user(session) : undefined);
    const { post, resolve } = await start({ matchUser: true, context }, { owner: { value: 'x' } });
    for (const path of ['', '/owner']) {
      expect((await post(path, { context: { targetingKey: named } })).status).toBe(status);
    }
    expect(resolve).toHaveBeenCalledTimes(status === 200 ? 2 : 0);
  });

  test("keeps b's flags out of a's tab and a's cache when the cookie changes, until a is back", async () => {
    freezeTime();
    let session = 'a';
    const { handler } = await start({ matchUser: true, context: () => user(session) });
    const storage = new MemoryStorage();
    const app = await startApp({ baseUrl: await serve(toNodeListener(handler)), storage });
    session = 'b';
    await app.provider.refresh();
    await until(() => expect(app.status()).toBe('ERROR'));
    await settle();
    expect([app.owner().value, storage.owners]).toEqual(['a', ['a']]);
    session = 'a';
    await pass(1000);
    await until(() => expect(app.status()).toBe('READY'));
  });
});

test('the deepest context that an SDK takes gets its flags', async () => {
  const deep = Array.from({ length: 98 }).reduce((inner) => ({ inner }), {});
  const baseUrl = await serve(toNodeListener((await start()).handler));
  expect((await startApp({ baseUrl }, user('a', { deep }))).owner().value).toBe('a');
});

describe("a provider's errors", () => {
  const failing = (errorCode: string) => ({ errorCode, errorMessage: 'Bad key sdk-secret' });

  test('spoil only their own flags, and their messages stay on the server', async () => {
    const flags = {
      ...declare('owner', 'broken', 'missing'),
      ...defineFlags({ size: { defaultValue: 's', schema: z.enum(['s', 'l']) } }),
    };
    const { post } = await start({ flags }, { broken: failing('PARSE_ERROR'), missing: failing('FLAG_NOT_FOUND') });
    const [, body] = await read(post());
    expect(body.flags).toEqual([
      { key: 'owner', value: 'a', reason: 'TARGETING_MATCH' },
      { key: 'broken', errorCode: 'PARSE_ERROR', errorDetails: 'The evaluation failed with PARSE_ERROR.' },
      { key: 'size', errorCode: 'GENERAL', errorDetails: 'The evaluation failed with TYPE_MISMATCH.' },
    ]);
    expect(await read(post('/broken'))).toEqual([400, body.flags[1]]);
    expect((await post('/missing')).status).toBe(404);
  });

  test.each(['GENERAL', 'PROVIDER_NOT_READY'])(
    'of %s on every flag are a 500, so browsers keep theirs',
    async (code) => {
      const { post } = await start({}, { owner: failing(code) });
      expect(await read(post())).toEqual([500, { errorDetails: 'The flag provider is unavailable.' }]);
    },
  );
});

describe('a malformed request', () => {
  const nested = (levels: number) => `{"context":${'{"a":'.repeat(levels)}1${'}'.repeat(levels)}}`;
  const sized = (bytes: number) => '{"context":{}}'.padEnd(bytes);

  test.each([
    ['no body', '', 'PARSE_ERROR'],
    ['broken JSON', '{"context":', 'PARSE_ERROR'],
    ['null', 'null', 'INVALID_CONTEXT'],
    ['no context', '{}', 'INVALID_CONTEXT'],
    ['a list as context', '{"context":[]}', 'INVALID_CONTEXT'],
    ['a number as targeting key', '{"context":{"targetingKey":7}}', 'INVALID_CONTEXT'],
    ['a context of 101 levels', nested(101), 'INVALID_CONTEXT'],
    ['100,000 levels', '['.repeat(100_000) + ']'.repeat(100_000), 'INVALID_CONTEXT'],
    ['a byte too many', sized(256_001), 'INVALID_CONTEXT'],
  ])('with %s gets a 400', async (_, body, errorCode) => {
    const { post, resolve } = await start();
    expect(await read(post('', body))).toEqual([400, { errorCode, errorDetails: expect.any(String) }]);
    expect(await read(post('/owner', body))).toMatchObject([400, { key: 'owner', errorCode }]);
    expect(resolve).not.toHaveBeenCalled();
  });

  test('is not one that is just within the limits', async () => {
    const { post } = await start({}, { owner: { value: 'x' } });
    for (const body of [nested(100), sized(256_000), '{"context":{"targetingKey":null}}'])
      expect((await post('', body)).status).toBe(200);
  });

  test('with a broken escape, another method or another path is told so', async () => {
    const { post, handler } = await start();
    expect(await read(post('/%E0%A4%A'))).toMatchObject([400, { errorCode: 'PARSE_ERROR' }]);
    expect((await handler(new Request(`http://localhost${PATH}`))).status).toBe(405);
    expect((await post('-other')).status).toBe(404);
  });
});

describe('toNodeListener', () => {
  test.each([
    ['announces', { 'content-length': 50_000_000 }, '{'],
    ['streams', {}, ' '.repeat(300_000)],
  ])('answers a client that %s too large a body, before the upload ends', async (_, headers, opening) => {
    const url = await serve(toNodeListener((await start()).handler));
    const upload = httpRequest(url + PATH, { method: 'POST', headers }).on('error', () => {});
    upload.write(opening);
    const [response] = await once(upload, 'response');
    expect([response.statusCode, await json(response)]).toMatchObject([
      400,
      { errorDetails: 'The request body is over 256000 bytes.' },
    ]);
    upload.destroy();
  });

  test('finishes with a client that hangs up in mid-body', async () => {
    const listener = vi.fn(toNodeListener((await start()).handler));
    const upload = httpRequest((await serve(listener)) + PATH, { method: 'POST' }).on('error', () => {});
    upload.write('{"context":');
    await until(() => expect(listener).toHaveBeenCalled());
    upload.destroy();
    await expect(listener.mock.results[0].value).resolves.toBeUndefined();
  });

  test('passes on the URL, the headers and a body of many chunks', async () => {
    const context = ({ url, headers }) => ({ targetingKey: `${new URL(url).pathname} ${headers.get('cookie')}` });
    const baseUrl = `${await serve(toNodeListener((await start({ context })).handler))}/api`;
    const app = await startApp({ baseUrl, headers: { cookie: 'id=1' } }, user('a', { text: 'é'.repeat(120_000) }));
    expect(app.owner().value).toBe(`/api${PATH} id=1`);
  });

  test('works behind a router that has cut the path and parsed the body', async () => {
    const listener = toNodeListener((await start()).handler);
    const baseUrl = await serve(async (request, response) => {
      await listener(
        Object.assign(request, { originalUrl: request.url, url: '/', body: await json(request) }),
        response,
      );
    });
    expect((await startApp({ baseUrl })).owner().value).toBe('a');
  });
});

test.each([
  [{}, 'Expected flags to be the result of defineFlags'],
  [{ flags: { on: true } }, 'Expected flags to be the result of defineFlags'],
  [{ flags: {}, client: {} }, "Expected client to be a client from Halyard's getClient()"],
  [{ flags: {}, matchUser: 'yes' }, 'Expected matchUser to be true or false'],
  [{ flags: {}, context: {} }, 'Expected context to be a function'],
])('the options %j are refused at once', (options, message) => {
  expect(() => createOfrepHandler(options as never)).toThrow(message);
});
