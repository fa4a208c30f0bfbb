import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { connect } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { takeRefused } from '../support/address-guard';
import { startStandIn } from '../support/stand-in';

const CLIENTS = {
  fetch: (port) => fetch(`http://127.0.0.1:${port}`),
  'fetch with TLS': (port) => fetch(`https://127.0.0.1:${port}`),
  'node:http': (port) => once(get(`http://127.0.0.1:${port}`), 'response'),
  'a WebSocket': (port) => once(new WebSocket(`ws://127.0.0.1:${port}`), 'open'),
  'a socket': (port) => once(connect(port, '127.0.0.1'), 'connect'),
};

it.each(Object.keys(CLIENTS))('keeps %s from a server that is no stand-in', async (client) => {
  let connections = 0;
  const server = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
  server.on('connection', () => connections++);
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { port } = server.address();

  await expect(CLIENTS[client](port)).rejects.toThrow();

  expect(takeRefused()).toEqual([`127.0.0.1:${port}`]);
  expect(connections).toBe(0);
});

it('lets a request through to a stand-in', async () => {
  const { url } = startStandIn(({ answer }) => answer('a', (owner) => ({ owner })));

  expect(await (await fetch(url)).json()).toEqual({ owner: 'a' });
});
