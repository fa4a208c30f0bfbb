import { createOfrepHandler, OfrepProvider } from '@halyard/ofrep/server';
import { OfrepWebProvider } from '@halyard/ofrep/web';
import { defineFlags, ErrorCode, StandardResolutionReasons } from '@halyard/server';
import { createOpenFeature as createServerApi } from '@halyard/server/isolated';
import { createOpenFeature as createWebApi } from '@halyard/web/isolated';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { eventViolations, exampleReply, replyViolations, requestViolations, violations } from './openapi';

const baseUrl = 'http://localhost';
const BULK = '/ofrep/v1/evaluate/flags';
const SINGLE = `${BULK}/{key}`;
const context = { targetingKey: 'user-a', plan: 'paid', team: { size: 3 }, since: new Date(0) };

function post(path: string, body: unknown = { context }, headers = {}) {
  const init = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
  return new Request(baseUrl + path, { ...init, body: typeof body === 'string' ? body : JSON.stringify(body) });
}

describe('the validator', () => {
  const flag = { key: 'on', value: true, reason: 'STATIC' };

  test('needs its correction: as published, the schema refuses its own example', () => {
    const path = ['components', 'schemas', 'evaluationSuccess'];
    expect(violations(path, exampleReply(SINGLE, 200), 'published.yaml')).toContain(
      ' must match exactly one schema in oneOf',
    );
    expect(violations(path, exampleReply(SINGLE, 200))).toEqual([]);
  });

  test.each([{ reason: 'CACHED' }, { key: 7 }, { value: [] }, { metadata: { nested: {} } }])(
    'refuses a flag with %j',
    async (change) => {
      expect(await replyViolations(post(BULK), Response.json({ flags: [flag] }))).toEqual([]);
      expect(await replyViolations(post(BULK), Response.json({ flags: [{ ...flag, ...change }] }))).not.toEqual([]);
    },
  );

  test('refuses an unknown status, path or parameter, and a request with no context', async () => {
    expect(await replyViolations(post(BULK), Response.json({}, { status: 413 }))).not.toEqual([]);
    for (const request of [post(`${BULK}/a/b`), post(`${BULK}?etag=1`), post(BULK, {})]) {
      expect(await requestViolations(request)).not.toEqual([]);
    }
  });
});

describe('our providers', () => {
  /** Answers with the specification's examples, and records the evaluation requests. */
  function exampleService(path: string, status = 200) {
    const requests: Request[] = [];
    const events = new TransformStream<string, Uint8Array>({
      transform: (text, stream) => stream.enqueue(new TextEncoder().encode(text)),
    });
    const fetch = async (url: string, init: RequestInit) => {
      if (!init.method) return new Response(events.readable, { headers: { 'content-type': 'text/event-stream' } });
      requests.push(new Request(url, init));
      return Response.json(exampleReply(path, status), { status, headers: { etag: '"v1"' } });
    };
    return { requests, fetch, writer: events.writable.getWriter() };
  }

  async function startWeb(fetch) {
    const api = createWebApi();
    const provider = new OfrepWebProvider({ baseUrl, fetch });
    onTestFinished(() => api.close());
    await api.setProviderAndWait(provider, context).catch(() => {});
    return { provider, client: api.getClient() };
  }

  test('send valid bulk requests, first and conditional, and read the example reply', async () => {
    const { requests, fetch } = exampleService(BULK);
    const { provider, client } = await startWeb(fetch);
    await provider.refresh();
    expect(await Promise.all(requests.map(requestViolations))).toEqual([[], []]);
    expect(requests.map(({ headers }) => headers.get('if-none-match'))).toEqual([null, '"v1"']);
    expect(client.getStringDetails('theme-color', '')).toMatchObject({ value: 'blue', variant: 'default' });
    expect(client.getStringDetails('non-existent-flag', '').errorCode).toBe('FLAG_NOT_FOUND');
  });

  test.each([1771622898, '2026-02-20T21:28:18Z'])('send a valid refetch after an event of %s', async (lastModified) => {
    const { requests, fetch, writer } = exampleService(BULK);
    const event = { event: 'message', data: JSON.stringify({ type: 'refetchEvaluation', etag: 'abc', lastModified }) };
    expect(eventViolations(event)).toEqual([]);
    await startWeb(fetch);
    await writer.write(`event: ${event.event}\ndata: ${event.data}\n\n`);
    await vi.waitFor(() => expect(requests).toHaveLength(2));
    expect([...new URL(requests[1].url).searchParams.values()]).toEqual(['abc', `${lastModified}`]);
    expect(await requestViolations(requests[1])).toEqual([]);
  });

  test.each([
    [400, 'INVALID_CONTEXT'],
    [500, 'GENERAL'],
  ])('read the example of a bulk %i', async (status, errorCode) => {
    const { client } = await startWeb(exampleService(BULK, status).fetch);
    expect(client.getBooleanDetails('discount-banner', false).errorCode).toBe(errorCode);
  });

  test.each([
    [200, { value: true, variant: 'enabled', reason: 'TARGETING_MATCH' }],
    [400, { value: false, errorCode: 'INVALID_CONTEXT' }],
    [404, { value: false, errorCode: 'FLAG_NOT_FOUND' }],
    [500, { value: false, errorCode: 'GENERAL' }],
  ])('send a valid single request, and read the example of a %i', async (status, details) => {
    const { requests, fetch } = exampleService(SINGLE, status);
    const api = createServerApi();
    await api.setProviderAndWait(new OfrepProvider({ baseUrl, fetch }));
    expect(await api.getClient().getBooleanDetails('shop/banner?', false, context)).toMatchObject(details);
    expect(await Promise.all(requests.map(requestViolations))).toEqual([[]]);
  });
});

describe("our handler's reply is valid", () => {
  /** A handler for the flag `subject`, which the provider resolves as given, and for one that always works. */
  async function handlerFor(resolution: object, defaultValue: unknown = false, derive?) {
    const resolve = async (key: string) => (key === 'subject' ? resolution : { value: true });
    const resolvers = ['Boolean', 'String', 'Number', 'Object'].map((type) => [`resolve${type}Evaluation`, resolve]);
    const api = createServerApi();
    api.setLogger({ error() {}, warn() {}, info() {}, debug() {} });
    await api.setProviderAndWait({ metadata: { name: 'vendor' }, ...Object.fromEntries(resolvers) });
    const flags = defineFlags({ subject: { defaultValue: defaultValue as boolean }, other: { defaultValue: false } });
    return createOfrepHandler({ flags, client: api.getClient(), context: derive });
  }

  /** Checks the replies of both endpoints. Gives their statuses. */
  async function check(handler, body?: unknown, key = 'subject') {
    const statuses: number[] = [];
    for (const request of [post(BULK, body), post(`${BULK}/${key}`, body)]) {
      const response = await handler(request);
      expect(await replyViolations(request, response)).toEqual([]);
      statuses.push(response.status);
    }
    return statuses;
  }

  test.each([true, 'dark', 3, 2.5, { columns: [1] }])('for the value %j', async (value) => {
    const flagMetadata = { team: 'shop', version: 2, live: true, nested: {} };
    expect(await check(await handlerFor({ value, variant: 'v', flagMetadata }, value))).toEqual([200, 200]);
  });

  test.each([...Object.values(StandardResolutionReasons), 'VENDOR_RULE', undefined])(
    'for reason %s',
    async (reason) => {
      expect(await check(await handlerFor({ value: true, reason }))).toEqual([200, 200]);
    },
  );

  test.each(Object.values(ErrorCode))('for the error %s', async (errorCode) => {
    const single = errorCode === 'FLAG_NOT_FOUND' ? 404 : errorCode.startsWith('PROVIDER') ? 500 : 400;
    expect(await check(await handlerFor({ errorCode }))).toEqual([200, single]);
  });

  test.each([
    ['is no JSON', '{'],
    ['has no context', '{}'],
    ['is too large', ' '.repeat(300_000)],
    ['nests too deeply', '['.repeat(200) + ']'.repeat(200)],
  ])('for a body that %s', async (_, body) => {
    expect(await check(await handlerFor({ value: true }), body)).toEqual([400, 400]);
  });

  test('for a key that is undeclared or badly escaped', async () => {
    const handler = await handlerFor({ value: true });
    expect(await check(handler, undefined, 'undeclared')).toEqual([200, 404]);
    expect(await check(handler, undefined, '%E0')).toEqual([200, 400]);
  });

  test('when the context function throws', async () => {
    expect(await check(await handlerFor({}, false, () => Promise.reject(new Error('boom'))))).toEqual([500, 500]);
  });

  test('for a matching ETag', async () => {
    const handler = await handlerFor({ value: true });
    const request = post(BULK, undefined, { 'if-none-match': (await handler(post(BULK))).headers.get('etag') });
    const response = await handler(request);
    expect([response.status, await replyViolations(request, response)]).toEqual([304, []]);
  });
});
