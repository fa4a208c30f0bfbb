import { describe, expect, test, vi } from 'vitest';
import { createApp, startApp, stubPage, user } from './support/app';
import { type Behaviour, hang, healthy, reply, startService } from './support/loopback';
import { freezeTime, pass, until } from './support/time';

const HOUR = 3_600_000;

/** An app that has started for a, and whose switch to b has met with `behaviour`. */
async function afterFailedSwitch(behaviour: Behaviour, more = {}) {
  freezeTime('2026-02-07T12:00:00Z');
  const page = stubPage();
  const service = await startService();
  const app = await startApp({ baseUrl: service.url, ...more });
  service.behaviour = behaviour;
  await app.api.setContext(user('b'));
  service.behaviour = healthy;
  return { page, service, app };
}

describe('the timeout', () => {
  test.each<[string, Behaviour]>([
    ['the headers', hang],
    ['the body', ({ response }) => response.writeHead(200).write('{"flags":[')],
  ])('is 10 s, and covers %s', async (_, behaviour) => {
    freezeTime();
    const service = await startService(behaviour);
    const app = createApp({ baseUrl: service.url });
    const started = app.start().catch((error) => error.message);
    await until(() => expect(service.requests).toHaveLength(1));
    if (behaviour !== hang) await app.sent.mock.results[0].value;
    await pass(9999);
    expect(app.status()).toBe('NOT_READY');
    await pass(1);
    expect(await started).toContain('timed out after 10000 ms');
    await until(() => expect(service.requests[0].dropped).toBe(true));
  });

  test('covers the headers function', async () => {
    freezeTime();
    const app = createApp({ baseUrl: (await startService()).url, timeout: 50, headers: () => new Promise(() => {}) });
    await Promise.all([expect(app.start()).rejects.toThrow('timed out after 50 ms'), pass(50)]);
  });

  test("of the SDK, if shorter, does not end the provider's retries", async () => {
    freezeTime();
    const service = await startService(hang);
    const app = createApp({ baseUrl: service.url });
    app.api.configure({ timeout: 100 });
    const started = app.start().catch((error) => error.code);
    await until(() => expect(service.requests).toHaveLength(1));
    service.behaviour = healthy;
    await pass(2100);
    expect(await started).toBe('timeout');
    await until(() => expect([app.status(), app.owner().value]).toEqual(['READY', 'a']));
  });
});

test('a start settles after one attempt; retries begin within 2 s, back off to a minute, and end READY', async () => {
  freezeTime();
  const times: number[] = [];
  const load = vi.fn(() => {
    if (times.push(Date.now()) < 12) throw new Error('down');
    return { flags: { owner: 'a' } };
  });
  const app = createApp({ load });
  await expect(app.start()).rejects.toThrow('down');
  expect(load).toHaveBeenCalledTimes(1);
  await pass(HOUR);
  const waits = times.slice(1).map((time, index) => time - times[index]);
  expect(waits).toHaveLength(11);
  expect(waits[0]).toBeLessThan(2000);
  expect(waits[4]).toBeGreaterThanOrEqual(8000);
  expect(Math.max(...waits)).toBeLessThanOrEqual(60_000);
  expect(app.events).toEqual(['Error', 'Ready', 'ConfigurationChanged']);
});

describe('Retry-After', () => {
  test.each([
    [429, '30'],
    [429, 'Sat, 07 Feb 2026 12:00:30 GMT'],
    [429, 'Saturday, 07-Feb-26 12:00:30 GMT'],
    [429, 'Sat Feb  7 12:00:30 2026'],
    [429, '2026-02-07T12:00:30Z'],
    [503, '2026-02-07T13:00:30+01:00'],
  ])('on a %i, as %s, holds back every request until then', async (status, value) => {
    const { page, app } = await afterFailedSwitch(reply(status, {}, { 'retry-after': value }));
    page.fire('focus');
    await app.provider.prefetch([user('d')]);
    await app.api.setContext(user('c'));
    expect(app.owner().errorMessage).toContain('no request before 2026-02-07T12:00:30');
    await pass(29_999);
    expect(app.sent).toHaveBeenCalledTimes(2);
    await pass(1);
    await until(() => expect([app.status(), app.owner().value]).toEqual(['READY', 'c']));
  });

  test.each(['0', '-5', 'soon', '2020-01-01T00:00:00Z'])('of %s leaves the usual back-off', async (value) => {
    const { app } = await afterFailedSwitch(reply(429, {}, { 'retry-after': value }));
    await pass(400);
    expect(app.sent).toHaveBeenCalledTimes(2);
    await pass(1600);
    await until(() => expect(app.status()).toBe('READY'));
  });

  test('counts for a day at most', async () => {
    const { app } = await afterFailedSwitch(reply(429, {}, { 'retry-after': '99999999999999' }));
    await pass(24 * HOUR);
    await until(() => expect(app.status()).toBe('READY'));
  });
});

describe('a refusal', () => {
  test.each([
    [400, 'ERROR', 'TARGETING_KEY_MISSING'],
    [401, 'FATAL', 'PROVIDER_FATAL'],
    [403, 'FATAL', 'PROVIDER_FATAL'],
  ])('with %i is not retried by a page that neither polls nor streams', async (status, providerStatus, errorCode) => {
    const refusal = reply(status, { errorCode: 'TARGETING_KEY_MISSING' });
    const { app } = await afterFailedSwitch(refusal, { streaming: false });
    await pass(HOUR);
    expect(app.sent).toHaveBeenCalledTimes(2);
    expect([app.status(), app.owner().errorCode]).toEqual([providerStatus, errorCode]);
    await app.api.setContext(user('c'));
    expect([app.status(), app.owner().value]).toEqual(['READY', 'c']);
  });

  test.each(
    [400, 401, 403, 413].flatMap((status) => [
      [status, {}],
      [status, { streaming: false, pollInterval: 5000 }],
    ]),
  )('with %i passes by itself for a page with the options %j', async (status, options) => {
    const { app } = await afterFailedSwitch(reply(status), options);
    expect(app.owner().value).toBe('default');
    await pass(1000);
    await until(() => expect([app.status(), app.owner().value]).toEqual(['READY', 'b']));
  });

  test("ends with the user's return", async () => {
    const { page, app } = await afterFailedSwitch(reply(401), { streaming: false });
    page.fire('focus');
    await until(() => expect([app.status(), app.owner().value]).toEqual(['READY', 'b']));
  });

  test('that lasts is tried about once a minute, however short the poll', async () => {
    freezeTime();
    const load = vi.fn(async () => ({ flags: { owner: 'a' } }));
    const app = await startApp({ load, pollInterval: 100 });
    load.mockRejectedValue(Object.assign(new Error('Signed out'), { status: 401 }));
    await pass(HOUR);
    expect(load.mock.calls.length).toBeGreaterThan(60);
    expect(load.mock.calls.length).toBeLessThan(130);
    expect(app.events).toEqual(['Ready', 'Error']);
  });

  test('ends with refresh(), which asks the headers function for a new token', async () => {
    let token = 0;
    const headers = async ({ targetingKey }) => ({ authorization: `${targetingKey} ${++token}` });
    const { service, app } = await afterFailedSwitch(reply(401), { headers });
    await app.provider.refresh();
    expect([app.status(), app.owner().value]).toEqual(['READY', 'b']);
    expect(service.requests.map(({ headers }) => headers.authorization)).toEqual(['a 1', 'b 2', 'b 3']);
  });

  test('of a poll leaves the flags in service, with status ERROR, and polling goes on', async () => {
    freezeTime();
    const service = await startService();
    const app = await startApp({ baseUrl: service.url, pollInterval: 1000 });
    service.behaviour = reply(401);
    await pass(1000);
    await until(() => expect(app.status()).toBe('ERROR'));
    expect(app.owner().value).toBe('a');
    service.behaviour = healthy;
    await pass(1000);
    await until(() => expect(app.status()).toBe('READY'));
    service.behaviour = reply(200, { flags: [{ key: 'owner', value: 'changed' }] });
    await pass(1000);
    await until(() => expect(app.owner().value).toBe('changed'));
  });
});

test('a redirect is not followed, so headers and context go nowhere else', async () => {
  const elsewhere = await startService();
  const { app } = await afterFailedSwitch(reply(307, '', { location: elsewhere.url }), {
    headers: { 'x-api-key': 'k' },
  });
  expect(app.owner().errorMessage).toContain('redirect');
  expect(elsewhere.requests).toEqual([]);
});

test('an invalid header is reported without its value', async () => {
  const app = createApp({ baseUrl: (await startService()).url, headers: { authorization: 'secret\nvalue' } });
  await expect(app.start()).rejects.toThrow(/^A name or value in headers is not valid in HTTP\.$/);
});

test('a context that JSON cannot hold is refused once', async () => {
  freezeTime();
  const app = await startApp({ baseUrl: (await startService()).url });
  const toJSON = vi.fn(() => 1n);
  await app.api.setContext(user('b', { id: { toJSON } }));
  expect(app.owner()).toMatchObject({ value: 'default', errorCode: 'INVALID_CONTEXT' });
  toJSON.mockClear();
  await pass(HOUR);
  expect(toJSON).not.toHaveBeenCalled();
});

test.each([
  [{}, 'Expected baseUrl to be an http or https URL, got undefined.'],
  [{ baseUrl: 'localhost:8016' }, 'Expected baseUrl to be an http or https URL, got "localhost:8016".'],
  [{ baseUrl: 'https://id:secret@flags.example.com' }, 'Expected no credentials in baseUrl.'],
  [{ baseUrl: '/api', timeoutMs: 5 }, 'got "timeoutMs"'],
  [{ baseUrl: '/api', timeout: 0 }, 'Expected timeout to be 1 or more'],
  [{ baseUrl: '/api', headers: 'Bearer secret' }, 'Expected headers to be an object or a function, got a string'],
  [{ baseUrl: '/api', cacheMode: 'off' }, 'Expected cacheMode'],
  [{ baseUrl: '/api', storage: new Map() }, 'Expected storage'],
  [{ baseUrl: '/api', pollInterval: -1 }, 'Expected pollInterval'],
  [{ baseUrl: '/api', maxCacheEntries: 0 }, 'Expected maxCacheEntries'],
  [{ baseUrl: '/api', streaming: 'no' }, 'Expected streaming'],
  [{ baseUrl: '/api', load() {} }, 'Expected no baseUrl with load'],
])('the options %j are refused at once', (options, message) => {
  expect(() => createApp(options as never)).toThrow(message);
});
