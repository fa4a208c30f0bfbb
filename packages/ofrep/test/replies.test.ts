import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from './support/app';
import { type Behaviour, reply, startService } from './support/loopback';

async function clientOf(body: unknown) {
  return (await startApp({ baseUrl: (await startService(reply(200, body))).url })).client;
}

test('the request goes below baseUrl, which may be a path on the page and may have a query', async () => {
  const service = await startService();
  vi.stubGlobal('location', new URL(`${service.url}/shop/cart`));
  onTestFinished(() => void vi.unstubAllGlobals());
  await startApp({ baseUrl: '/api/?env=test' }, { targetingKey: 'a', since: new Date(0) } as never);
  expect(service.requests[0]).toMatchObject({
    url: '/api/ofrep/v1/evaluate/flags?env=test',
    context: { targetingKey: 'a', since: '1970-01-01T00:00:00.000Z' },
  });
});

test('each type is served as itself, and as no other', async () => {
  const values = { on: false, text: '', count: 0, list: [1], none: null };
  const client = await clientOf({ flags: Object.entries(values).map(([key, value]) => ({ key, value })) });
  expect(client.getBooleanValue('on', true)).toBe(false);
  expect(client.getStringValue('text', 'x')).toBe('');
  expect(client.getNumberValue('count', 1)).toBe(0);
  expect(client.getObjectValue('list', [])).toEqual([1]);
  expect(client.getObjectValue('none', {})).toBe(null);
  expect(client.getObjectDetails('text', {})).toMatchObject({ value: {}, errorCode: 'TYPE_MISMATCH' });
  expect(client.getNumberDetails('on', 1)).toMatchObject({ value: 1, errorCode: 'TYPE_MISMATCH' });
});

test("a flag with no value gives the code's default, and no error", async () => {
  const client = await clientOf({ flags: [{ key: 'on', reason: 'DISABLED', variant: null, metadata: null }] });
  expect(client.getBooleanDetails('on', true)).toEqual({
    flagKey: 'on',
    value: true,
    reason: 'DISABLED',
    flagMetadata: {},
  });
});

test('an object value cannot be changed for later evaluations', async () => {
  const client = await clientOf({ flags: [{ key: 'menu', value: { items: ['a'] } }] });
  expect(() => client.getObjectValue('menu', { items: [''] }).items.push('b')).toThrow(TypeError);
});

test('a malformed flag spoils only itself, and unknown fields are ignored', async () => {
  const deep = '['.repeat(50_000) + ']'.repeat(50_000);
  const client = await clientOf(`{"future":1,"metadata":7,"eventStreams":{},"flags":[null,7,{"value":true},
    {"key":"variant","value":true,"variant":7},{"key":"deep","value":${deep}},
    {"key":"failed","errorCode":"NEW_CODE","errorDetails":"Why."},{"key":"fatal","errorCode":"PROVIDER_FATAL"},
    {"key":"good","value":true,"future":1,"metadata":{"team":"x","nested":{}}}]}`);
  expect(client.getBooleanDetails('variant', false)).toMatchObject({
    errorCode: 'PARSE_ERROR',
    errorMessage: 'The flag is malformed: its variant has the wrong type.',
  });
  expect(client.getObjectDetails('deep', []).errorCode).toBe('PARSE_ERROR');
  expect(client.getBooleanDetails('failed', false)).toMatchObject({ errorCode: 'GENERAL', errorMessage: 'Why.' });
  expect(client.getBooleanDetails('fatal', false).errorCode).toBe('GENERAL');
  expect(client.getBooleanDetails('good', false)).toEqual({
    flagKey: 'good',
    value: true,
    flagMetadata: { team: 'x' },
  });
});

test('a flag named __proto__ or constructor is just a flag', async () => {
  const client = await clientOf({ flags: ['__proto__', 'constructor'].map((key) => ({ key, value: key })) });
  expect(client.getStringValue('__proto__', '')).toBe('__proto__');
  expect(client.getStringValue('constructor', '')).toBe('constructor');
  expect(client.getStringDetails('toString', '').errorCode).toBe('FLAG_NOT_FOUND');
});

test.each([null, [], {}, { flags: {} }])('a 200 with %j is a PARSE_ERROR', async (body) => {
  await expect(clientOf(body)).rejects.toMatchObject({ code: 'PARSE_ERROR' });
});

describe('a reply over the limit is refused before its end', () => {
  test.each<[string, Behaviour]>([
    ['announced', ({ response }) => response.writeHead(200, { 'content-length': 10_000_001 }).flushHeaders()],
    ['streamed', ({ response }) => response.write(' '.repeat(10_000_001))],
    [
      'compressed',
      ({ response }) => response.setHeader('content-encoding', 'gzip').end(gzipSync(' '.repeat(10_000_001))),
    ],
  ])('when %s', async (_, behaviour) => {
    await expect(startApp({ baseUrl: (await startService(behaviour)).url })).rejects.toThrow(
      "The flag service's reply is over 10000000 bytes. Raise maxReplySize to accept it.",
    );
  });

  test('which maxReplySize sets, in bytes', async () => {
    const body = JSON.stringify({ flags: [{ key: 'owner', value: 'é' }] });
    const baseUrl = (await startService(reply(200, body))).url;
    await expect(startApp({ baseUrl, maxReplySize: body.length })).rejects.toThrow(`over ${body.length} bytes`);
    expect((await startApp({ baseUrl, maxReplySize: body.length + 1 })).owner().value).toBe('é');
  });
});
