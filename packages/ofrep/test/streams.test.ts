import { describe, expect, test, vi } from 'vitest';
import { MemoryStorage, startApp, stubPage, user } from './support/app';
import { type Behaviour, down, type Exchange, hang, reply, startService } from './support/loopback';
import { freezeTime, pass, settle, until } from './support/time';

const REFETCH = '{"type":"refetchEvaluation"}';

describe('event streams', () => {
  const send = ({ response }: Exchange, data: unknown = { type: 'refetchEvaluation' }) =>
    response.write(`id: 7\ndata: ${JSON.stringify(data)}\n\n`);

  /** A service whose flag `owner` counts the requests, and which names a stream for each user. */
  async function streaming(options = {}, stream = {}, streamBehaviour?: Behaviour) {
    freezeTime();
    const page = stubPage();
    const service = await startService((exchange) => {
      const requestUri = `/events?user=${exchange.context.targetingKey}`;
      const eventStreams = [{ type: 'sse', endpoint: { requestUri }, ...stream }];
      const flags = [{ key: 'owner', value: `request ${service.requests.length}` }];
      reply(200, { flags, eventStreams }, { etag: '"v1"' })(exchange);
    });
    if (streamBehaviour) service.streamBehaviour = streamBehaviour;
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

  test('refetchEvaluation refetches with its metadata; other events are ignored', async () => {
    const { service, app, opened, served } = await streaming();
    await opened(1);
    const [stream] = service.streams;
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

  test('a stream that goes silent is reopened after five minutes, and the flags are refetched', async () => {
    const { service, opened, served } = await streaming();
    await opened(1);
    await pass(200_000);
    send(service.streams[0]);
    await served(2);
    await pass(299_999);
    await settle();
    expect(service.streams[0].dropped).toBe(false);
    await pass(1001);
    await opened(2);
    await served(3);
    await until(() => expect(service.streams[0].dropped).toBe(true));
  });

  test('so is one that never answers', async () => {
    const { service, opened, served, waiting } = await streaming();
    await opened(1);
    service.streamBehaviour = hang;
    service.streams[0].response.end();
    await waiting();
    await pass(1000);
    await until(() => expect(service.streams).toHaveLength(2));
    await pass(302_000);
    await served(2);
    await until(() => expect(service.streams).toHaveLength(3));
  });

  test('a retry field of a year is five minutes', async () => {
    const { service, opened, waiting } = await streaming();
    await opened(1);
    service.streams[0].response.end('retry: 31536000000\n\n');
    await waiting();
    await pass(300_000);
    await opened(2);
  });

  test('a stream that takes over a second to open is followed by a refetch', async () => {
    const { service, served } = await streaming({}, {}, hang);
    await until(() => expect(service.streams).toHaveLength(1));
    await pass(1001);
    service.streams[0].response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    await served(2);
  });

  test.each([
    ['bare CR line ends', 'text/event-stream', `data: ${REFETCH}\r\r`],
    ['CRLF line ends', 'text/event-stream', `data: ${REFETCH}\r\n\r\n`],
    ['a byte-order mark', 'text/event-stream', `\uFEFFdata:${REFETCH}\n\n`],
    ['capitals in its type', 'Text/Event-Stream; charset=UTF-8', `data: ${REFETCH}\n\n`],
  ])('a stream with %s is read', async (_, type, text) => {
    const open = ({ response }) => response.writeHead(200, { 'content-type': type }).write(text);
    await (await streaming({}, {}, open)).served(2);
  });

  test('a CRLF that is split between two chunks is one line end', async () => {
    freezeTime();
    const chunks = ['data: {"type":\r', '\ndata: "refetchEvaluation"}\r', '\n\r'];
    const body = new ReadableStream({
      start(controller) {
        for (const chunk of chunks) controller.enqueue(new TextEncoder().encode(chunk));
      },
    });
    const load = vi.fn(() => ({ flags: {}, eventStreams: [{ type: 'sse', url: 'http://127.0.0.1/events' }] }));
    await startApp({
      load,
      fetch: async () => new Response(body, { headers: { 'content-type': 'text/event-stream' } }),
    });
    await until(() => expect(load).toHaveBeenCalledTimes(2));
  });

  test("a stream on the service's origin gets fresh headers, and one elsewhere gets none", async () => {
    let token = 0;
    const headers = ({ targetingKey }) => ({ authorization: `${targetingKey} ${++token}` });
    const own = await streaming({ headers });
    await own.opened(1);
    expect(own.service.streams[0].headers).toMatchObject({ authorization: 'a 2', accept: 'text/event-stream' });
    const other = await startService();
    await streaming({ headers }, { endpoint: { origin: other.url, requestUri: '/events' } });
    await until(() => expect(other.streams).toHaveLength(1));
    expect(other.streams[0].headers).not.toHaveProperty('authorization');
  });

  test('a stream that has the headers follows no redirect', async () => {
    const other = await startService();
    const { app } = await streaming({ headers: { 'x-api-key': 'k' } }, {}, reply(307, '', { location: other.url }));
    await until(() => expect(app.logger.warn).toHaveBeenCalledWith(expect.stringContaining('answered 307')));
    expect(other.streams).toEqual([]);
  });

  test.each([
    ['answered 401', reply(401)],
    ['answered 404', reply(404)],
    ['content type is not text/event-stream', reply(200)],
    ['no answer came', down],
  ])('"%s" is logged once, without the URL, and flags stay fresh meanwhile', async (reason, fail) => {
    const { app, served, waiting } = await streaming({}, {}, fail);
    for (const count of [2, 3]) {
      await until(() => expect(app.logger.warn).toHaveBeenCalled());
      await waiting();
      await pass(2 ** (count - 2) * 1000);
      await served(count);
    }
    expect(app.logger.warn.mock.calls).toEqual([[expect.stringContaining(reason)]]);
    expect(app.logger.warn.mock.calls[0][0]).not.toContain('user=a');
  });

  test('a refused refetch closes the stream, and both come back', async () => {
    const { service, app, opened, served } = await streaming();
    await opened(1);
    const answer = service.behaviour;
    service.behaviour = reply(401);
    send(service.streams[0]);
    await until(() => expect([app.status(), service.streams[0].dropped]).toEqual(['ERROR', true]));
    service.behaviour = answer;
    await pass(1000);
    await opened(2);
    send(service.streams[1]);
    await served(4);
  });

  test('a new URL in each reply, with an event on each connection, makes no storm', async () => {
    freezeTime();
    let replies = 0;
    const load = () => ({
      flags: {},
      eventStreams: [{ type: 'sse', url: `http://127.0.0.1/events?token=${++replies}` }],
    });
    const greet = async () => {
      const body = new ReadableStream({
        start: (stream) => stream.enqueue(new TextEncoder().encode(`data: ${REFETCH}\n\n`)),
      });
      return new Response(body, { headers: { 'content-type': 'text/event-stream' } });
    };
    await startApp({ load, fetch: greet });
    await until(() => expect(replies).toBeGreaterThan(2));
    await pass(600_000);
    expect(replies).toBeGreaterThan(10);
    expect(replies).toBeLessThan(40);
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
    await vi.dynamicImportSettled();
    expect(app.sent).toHaveBeenCalledTimes(1);
  });

  test('only HTTP streams of a known type are opened, and a requestUri stays on its origin', async () => {
    freezeTime();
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
    await until(() => expect(app.sent.mock.calls.length).toBeGreaterThan(3));
    expect(app.sent.mock.calls.slice(1).map(([url]) => url)).toEqual([
      `${service.url}//${otherHost}/`,
      `${other.url}/named`,
      `${service.url}/whole`,
    ]);
  });
});
