// Replies in the shapes that flagd, GO Feature Flag and Flipt give, to both providers.
import { createOfrepHandler, OfrepProvider, toNodeListener } from '@halyard/ofrep/server';
import { defineFlags, getFlag as getOnServer } from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { getFlag } from '@halyard/web';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as z from 'zod/mini';
import { silentLogger, startApp, user } from './support/app';
import { type Behaviour, healthy, reply, serve, startService } from './support/loopback';
import { until } from './support/time';

const flags = defineFlags({
  delay: {
    defaultValue: 2000,
    schema: z.pipe(
      z.number(),
      z.transform((seconds) => seconds * 1000),
    ),
  },
  owner: { defaultValue: 'default' },
});

async function startServer(behaviour: Behaviour, options = {}) {
  const service = await startService(behaviour);
  const api = createOpenFeature();
  api.setLogger(silentLogger());
  onTestFinished(() => api.close());
  await api.setProviderAndWait(new OfrepProvider({ baseUrl: service.url, ...options }));
  return { service, client: api.getClient() };
}

/** A service that gives this flag, alone or in bulk. */
const serving =
  (flag: object): Behaviour =>
  (exchange) =>
    reply(200, exchange.url.endsWith('/flags') ? { flags: [flag] } : flag)(exchange);

describe.each([
  ['flagd: disabled', { reason: 'DISABLED', metadata: null }],
  ['flagd: no default variant', { reason: 'DEFAULT', metadata: {} }],
  ['flagd: no value, with no rule', { reason: 'STATIC', metadata: {} }],
  ['GO Feature Flag: disabled, in bulk', { value: null, reason: 'DISABLED', variant: 'SdkDefault' }],
  ['GO Feature Flag: disabled, alone', { value: 'a placeholder', reason: 'DISABLED', variant: 'SdkDefault' }],
  ['Flipt: no match', { value: '', variant: '', reason: 'UNKNOWN', metadata: {} }],
  ['Flipt: a match with no distribution', { value: '', variant: '', reason: 'TARGETING_MATCH' }],
  ['Flipt: disabled', { value: '', variant: '', reason: 'DISABLED' }],
])("%s gives the code's default as it is, live and from the cache", (_, answer) => {
  test('in a browser', async () => {
    const service = await startService(reply(200, { flags: ['delay', 'owner'].map((key) => ({ key, ...answer })) }));
    const app = await startApp({ baseUrl: service.url });
    const read = () => [getFlag(app.client, flags.delay), app.owner().value, app.owner().errorCode];
    expect(read()).toEqual([2000, 'default', undefined]);
    await app.api.setContext(user('b'));
    app.api.setContext(user('a'));
    expect([app.owner().reason, ...read()]).toEqual(['CACHED', 2000, 'default', undefined]);
  });

  test('on a server', async () => {
    const { client, service } = await startServer(serving({ key: 'any', ...answer }), { cacheTtl: 60_000 });
    for (const _ of ['live', 'cached']) {
      expect(await getOnServer(client, flags.delay)).toBe(2000);
      expect(await client.getStringDetails('owner', 'default')).toSatisfy(
        ({ value, errorCode }) => value === 'default' && !errorCode,
      );
    }
    expect(service.requests).toHaveLength(2);
  });
});

test.each([{ variant: 'blank', reason: 'TARGETING_MATCH' }, { reason: 'UNKNOWN' }, { variant: '', reason: 'STATIC' }])(
  'an empty string with %j is a value',
  async (details) => {
    const service = await startService(serving({ key: 'owner', value: '', ...details }));
    expect((await startApp({ baseUrl: service.url })).owner().value).toBe('');
  },
);

test('GO Feature Flag: a key keeps the characters that a path segment allows', async () => {
  const { client, service } = await startServer(reply(404, { errorCode: 'FLAG_NOT_FOUND' }));
  await client.getBooleanValue("team:a@b+c,d=e&f$g;h'(i)*!~", false);
  await client.getBooleanValue('a/b?c#d%3A é', false);
  expect(service.requests.map(({ url }) => url.split('/flags/')[1])).toEqual([
    "team:a@b+c,d=e&f$g;h'(i)*!~",
    'a%2Fb%3Fc%23d%253A%20%C3%A9',
  ]);
});

test.each([
  ['nothing', ''],
  [
    'its parser',
    { errorCode: 'INVALID_CONTEXT', errorDetails: 'proto: (line 1:40): invalid value for string type: 3' },
  ],
])('Flipt: a 400 that quotes %s names the field that is no string', async (_, body) => {
  const context = user('a', { seats: 3 });
  const { client, service } = await startServer(reply(400, body));
  const hint = 'The context\'s "seats" is no string';
  expect((await client.getStringDetails('owner', '', context)).errorMessage).toContain(hint);
  await expect(startApp({ baseUrl: service.url }, context)).rejects.toThrow(hint);
});

test("a service's words stay on one line", async () => {
  const service = await startService(reply(500, { errorDetails: 'down\nERROR forged\u2028line' }));
  await expect(startApp({ baseUrl: service.url })).rejects.toThrow('down\\nERROR forged\\u2028line');
});

test.each([
  ['a page', '<h1>Not Found</h1>'],
  ['JSON', { message: 'no Route matched with those values' }],
])("a proxy's 404 with %s, behind our handler, leaves browsers their flags", async (_, body) => {
  const { client, service } = await startServer(healthy);
  const handler = createOfrepHandler({ flags: { owner: flags.owner }, client });
  const app = await startApp({ baseUrl: await serve(toNodeListener(handler)) });
  service.behaviour = reply(404, body);
  await app.provider.refresh();
  await until(() => expect(app.status()).toBe('STALE'));
  expect(app.owner().value).toBe('a');
});
