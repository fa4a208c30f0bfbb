import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MemoryStorage, startApp, stubPage, user } from './support/app';
import { down, type Exchange, hang, healthy, reply, startService } from './support/loopback';
import { freezeTime, pass, settle, until } from './support/time';

test('polling is off by default', async () => {
  freezeTime();
  const app = await startApp({ baseUrl: (await startService()).url });
  await pass(3_600_000);
  expect(app.sent).toHaveBeenCalledTimes(1);
});

test('polls send the ETag; a 304 changes nothing; a failure is STALE until the next success', async () => {
  freezeTime();
  const service = await startService();
  const app = await startApp({ baseUrl: service.url, pollInterval: 5000 });
  await pass(5000);
  await until(() => expect(service.requests[1].response.statusCode).toBe(304));
  await app.provider.refresh();
  expect(app.events).toEqual(['Ready']);
  service.behaviour = down;
  await pass(5000);
  await until(() => expect(app.status()).toBe('STALE'));
  expect(app.owner().value).toBe('a');
  service.behaviour = healthy;
  await pass(2000);
  await until(() => expect(app.events).toEqual(['Ready', 'Stale', 'Ready']));
  await app.api.close();
  app.sent.mockClear();
  await pass(60_000);
  expect(app.sent).not.toHaveBeenCalled();
});

test('neither a poll nor a retry keeps a process alive', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const load = vi.fn(async () => ({ flags: {} }));
  const app = await startApp({ load, pollInterval: 5000 });
  const last = () => [timers.mock.lastCall?.[1], timers.mock.results.at(-1)?.value.hasRef()];
  expect(last()).toEqual([5000, false]);
  load.mockRejectedValue(new Error('down'));
  await app.api.setContext(user('b'));
  expect(last()).toEqual([expect.toSatisfy((delay) => delay <= 1000), false]);
});

test('flagsChanged lists exactly the flags that were added, removed or changed', async () => {
  const pairs = {
    same: [{ value: { a: 1, b: [2] } }, { value: { b: [2], a: 1 } }],
    value: [{ value: { a: 1 } }, { value: { a: 2 } }],
    variant: [{ variant: 'x' }, { variant: 'y' }],
    reason: [{ reason: 'STATIC' }, { reason: 'SPLIT' }],
    metadata: [{ metadata: { v: 1 } }, { metadata: { v: 2 } }],
    broke: [{}, { errorCode: 'GENERAL' }],
    added: [undefined, { value: 1 }],
    removed: [{ value: 1 }, undefined],
  };
  const version = (index: number) =>
    reply(200, { flags: Object.entries(pairs).flatMap(([key, pair]) => (pair[index] ? { key, ...pair[index] } : [])) });
  const service = await startService(version(0));
  const app = await startApp({ baseUrl: service.url });
  service.behaviour = version(1);
  await app.provider.refresh();
  await app.provider.refresh();
  expect(app.changes).toEqual([['value', 'variant', 'reason', 'metadata', 'broke', 'added', 'removed']]);
});

describe('the page', () => {
  test('refreshes once when the user comes back, and when the network does', async () => {
    const page = stubPage();
    const service = await startService();
    const app = await startApp({ baseUrl: service.url });
    page.hide();
    await settle();
    expect(app.sent).toHaveBeenCalledTimes(1);
    service.behaviour = reply(200, { flags: [{ key: 'owner', value: 'after focus' }] });
    page.show();
    page.fire('focus');
    await until(() => expect(app.owner().value).toBe('after focus'));
    service.behaviour = reply(200, { flags: [{ key: 'owner', value: 'online' }] });
    page.fire('online');
    await until(() => expect(app.owner().value).toBe('online'));
    expect(app.sent).toHaveBeenCalledTimes(3);
  });

  test('refreshes nothing if told not to, or once closed', async () => {
    const page = stubPage();
    const baseUrl = (await startService()).url;
    const apps = [
      await startApp({ baseUrl }),
      await startApp({ baseUrl, refreshOnFocus: false, refreshOnReconnect: false }),
    ];
    await apps[0].api.close();
    page.show();
    page.fire('focus');
    page.fire('online');
    await settle();
    for (const app of apps) expect(app.sent).toHaveBeenCalledTimes(1);
  });
});

describe('event streams', () => {
  const send = ({ response }: Exchange, data: unknown = { type: 'refetchEvaluation' }) =>
    response.write(`id: 7\ndata: ${JSON.stringify(data)}\n\n`);

  /** A service whose flag `owner` counts the requests, and which names a stream for each user. */
  async function streaming(options = {}, stream = {}) {
    freezeTime();
    const page = stubPage();
    const service = await startService((exchange) => {
      const requestUri = `/events?user=${exchange.context.targetingKey}`;
      const eventStreams = [{ type: 'sse', endpoint: { requestUri }, ...stream }];
      const flags = [{ key: 'owner', value: `request ${service.requests.length}` }];
      reply(200, { flags, eventStreams }, { etag: '"v1"' })(exchange);
    });
    const app = await startApp({ baseUrl: service.url, ...options });
    const opened = async (count: number) => {
      await until(() => expect(service.streams).toHaveLength(count));
      await Promise.allSettled(app.sent.mock.results.map(({ value }) => value));
    };
    const served = (count: number) => until(() => expect(app.owner().value).toBe(`request ${count}`));
    /** Waits until the provider has seen its stream end, and has let go of it. */
    const waiting = () =>
      until(() => expect(app.sent.mock.calls.findLast(([, { method }]) => !method)?.[1].signal?.aborted).toBe(true));
    return { page, service, app, opened, served, waiting };
  }

  test('refetchEvaluation refetches with its metadata; other events are ignored; headers stay home', async () => {
    const { service, app, opened, served } = await streaming({ headers: { authorization: 'secret' } });
    await opened(1);
    const [stream] = service.streams;
    expect(stream.headers).not.toHaveProperty('authorization');
    stream.response.write(': ping\n\ndata: not json\n\ndata: {"type":"future"}\n\n');
    send(stream, { type: 'refetchEvaluation', etag: '"a&b"', lastModified: 1771622898 });
    await served(2);
    await app.provider.refresh();
    expect(service.requests.map(({ url }) => url.split('?')[1])).toEqual([
      undefined,
      'flagConfigEtag=%22a%26b%22&flagConfigLastModified=1771622898',
      undefined,
    ]);
    expect(service.streams).toHaveLength(1);
  });

  test('events that come during a request cause one more request', async () => {
    const { service, app, opened, served } = await streaming();
    await opened(1);
    const answer = service.behaviour;
    service.behaviour = hang;
    service.streams[0].response.write('data: {"type":"refetchEvaluation"}\n\n'.repeat(50));
    await until(() => expect(service.requests).toHaveLength(2));
    service.behaviour = answer;
    answer(service.requests[1]);
    await served(3);
    await settle();
    expect(app.sent.mock.calls.filter(([, { method }]) => method === 'POST')).toHaveLength(3);
  });

  test("a switch closes the last user's stream, and closing the provider closes the next", async () => {
    const { service, app, opened } = await streaming();
    await opened(1);
    await app.api.setContext(user('b'));
    await opened(2);
    expect(service.streams.map(({ url }) => url)).toEqual(['/events?user=a', '/events?user=b']);
    await until(() => expect(service.streams.map(({ dropped }) => dropped)).toEqual([true, false]));
    await app.api.close();
    await until(() => expect(service.streams[1].dropped).toBe(true));
  });

  test.each([
    ['breaks', down],
    ['sends an endless event', ({ response }) => response.write(`data: ${'x'.repeat(1_100_000)}`)],
  ])('a stream that %s is opened again, and the flags are refetched', async (_, fail) => {
    const { service, opened, served, waiting } = await streaming();
    await opened(1);
    send(service.streams[0]);
    await served(2);
    fail(service.streams[0]);
    await waiting();
    await pass(1000);
    await served(3);
    expect(service.streams[1].headers['last-event-id']).toBe('7');
  });

  test('a stream that is refused makes the provider ask for a new URL, after a pause', async () => {
    const { service, opened, served, waiting } = await streaming();
    await opened(1);
    service.streamBehaviour = reply(401);
    service.streams[0].response.end();
    await waiting();
    await pass(1000);
    await opened(2);
    await waiting();
    expect(service.requests).toHaveLength(1);
    await pass(2000);
    await served(2);
    expect(service.requests[1].headers).not.toHaveProperty('if-none-match');
  });

  test('a page that stays hidden closes its stream, and refetches in full on its return', async () => {
    const { page, service, opened, served } = await streaming({ refreshOnFocus: false }, { inactivityDelaySec: 30 });
    await opened(1);
    page.hide();
    await pass(29_999);
    send(service.streams[0]);
    await served(2);
    await pass(1);
    await until(() => expect(service.streams[0].dropped).toBe(true));
    page.show();
    await opened(2);
    await served(3);
    expect(service.requests.map(({ headers }) => headers['if-none-match'])).toEqual([undefined, '"v1"', undefined]);
  });

  test('a start from storage learns the stream again', async () => {
    const storage = new MemoryStorage();
    const { service, opened } = await streaming({ storage });
    await opened(1);
    await startApp({ baseUrl: service.url, storage });
    await opened(2);
    expect(service.requests[1].headers).not.toHaveProperty('if-none-match');
  });

  test('streaming: false opens none', async () => {
    const { app } = await streaming({ streaming: false });
    expect(app.sent).toHaveBeenCalledTimes(1);
  });

  test('only HTTP streams of a known type are opened, and a requestUri stays on its origin', async () => {
    const service = await startService();
    const other = await startService();
    const otherHost = new URL(other.url).host;
    const eventStreams = [
      { type: 'websocket', url: `${service.url}/socket` },
      { type: 'sse', url: 'data:text/event-stream,' },
      { type: 'sse', endpoint: { requestUri: `@${otherHost}/` } },
      { type: 'sse', endpoint: { requestUri: `//${otherHost}/` } },
      { type: 'sse', endpoint: { origin: other.url, requestUri: '/named' } },
      { type: 'sse', url: `${service.url}/whole` },
    ];
    service.behaviour = reply(200, { flags: [], eventStreams });
    const app = await startApp({ baseUrl: service.url });
    expect(app.sent.mock.calls.slice(1).map(([url]) => url)).toEqual([
      `${service.url}//${otherHost}/`,
      `${other.url}/named`,
      `${service.url}/whole`,
    ]);
  });
});
