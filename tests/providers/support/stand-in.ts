import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, expect, onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import { allow } from './address-guard';

/** One request, as a vendor's protocol sees it. */
export interface Exchange {
  path: string;
  query: URLSearchParams;
  body: ReturnType<typeof JSON.parse>;
  response: ServerResponse;
  service: StandIn;
  /** Replies with a user's flags, when and if the test lets it. */
  answer(user: string | undefined, flags: (owner: string) => unknown): Promise<void>;
}

export type Protocol = (exchange: Exchange) => unknown;

/** A flag service with one flag, `owner`, whose value is the user whom it was evaluated for. */
export class StandIn {
  /** Whose flags were asked for, in order. */
  readonly asked: string[] = [];
  /** Tracking events, as `name by user`. */
  readonly credited: string[] = [];
  /** While this is set, requests for flags get it in place of an answer. */
  failure?: { status: number; headers?: Record<string, string> };
  refusesStreams = false;
  refusedStreams = 0;
  private readonly held = new Map<string, Promise<void>>();

  constructor(
    readonly url: string,
    private readonly protocol: Protocol,
  ) {}

  /** Keeps back the replies for `user`, until the function that it returns is called. */
  hold(user: string) {
    let release = () => {};
    this.held.set(user, new Promise((resolve) => (release = resolve)));
    return release;
  }

  whenAskedFor(user: string) {
    return eventually(() => this.asked).toContain(user);
  }

  /** Resolves once the replies that are on their way have had time to arrive: a later request has made the trip. */
  async whenQuiet() {
    for (let trip = 0; trip < 3; trip++) await fetch(this.url, { method: 'OPTIONS' });
  }

  async serve(url: URL, request: IncomingMessage, response: ServerResponse) {
    const body = await text(request);
    await this.protocol({
      path: url.pathname,
      query: url.searchParams,
      body: /^[[{]/.test(body) ? JSON.parse(body) : undefined,
      response,
      service: this,
      answer: async (user = 'anonymous', flags) => {
        this.asked.push(user);
        await this.held.get(user);
        const { status = 200, headers } = this.failure ?? {};
        response.writeHead(status, { 'content-type': 'application/json', ...headers });
        response.end(JSON.stringify(this.failure ? {} : flags(user)));
      },
    });
  }
}

export const eventually = <T>(read: () => T) => expect.poll(read, { interval: 5, timeout: 30_000 });

// Some providers reconnect after they are closed. So the port stays ours for the whole file, each test has a path of
// its own, and a request under the path of a test that has ended is left unanswered.
const running = new Map<string, StandIn>();
let started = 0;

const server = createServer((request, response) => {
  for (const header of ['origin', 'methods']) response.setHeader(`access-control-allow-${header}`, '*');
  response.setHeader('access-control-allow-headers', request.headers['access-control-request-headers'] ?? '*');
  if (request.method === 'OPTIONS') return void response.end();
  const url = new URL(request.url, origin);
  running
    .get(url.pathname.split('/')[1])
    ?.serve(url, request, response)
    .catch((error) => response.destroy(error));
}).listen(0, '127.0.0.1');
new WebSocketServer({ server });
await once(server, 'listening');

const { port } = server.address();
const origin = `http://127.0.0.1:${port}`;
allow(port);
afterAll(() => void server.unref());

export function startStandIn(protocol: Protocol) {
  const name = `test-${++started}`;
  const service = new StandIn(`${origin}/${name}`, protocol);
  running.set(name, service);
  onTestFinished(() => void running.delete(name));
  return service;
}
