import { createServer } from 'node:http';
import { requestContext, withRequestContext } from '@halyard/server';
import express from 'express';
import Fastify from 'fastify';
import { expect, test, vi } from 'vitest';
import { echoingApi, head, listen } from './support';

const fromHeader = (req) => ({ targetingKey: req.headers['x-user'] });

test('pipelined requests each finish in their own context, though the first one releases the rest', async () => {
  const { api, whoAmI } = echoingApi();
  const responses = [];
  const finished = [];
  const listener = (_req, res) => {
    res.on('finish', () => finished.push(whoAmI()));
    if (responses.push(res) > 1) res.end();
  };
  const open = await listen(createServer(withRequestContext(fromHeader, listener, { api })));
  const { socket } = open();

  socket.write(head('/', 'user-a') + head('/', 'user-b') + head('/', 'user-c'));
  await vi.waitUntil(() => responses.length === 3);
  api.setTransactionContext({ targetingKey: 'outsider' }, () => responses[0].end());
  await vi.waitUntil(() => finished.length === 3);
  socket.destroy();

  expect(await Promise.all(finished)).toEqual(['user-a', 'user-b', 'user-c']);
});

test('a request that its client drops closes in its own context', async () => {
  const { api, whoAmI } = echoingApi();
  const closed = [];
  const listener = (req, res) => {
    for (const stream of [req, res]) stream.on('close', () => closed.push(whoAmI()));
    socket.destroy();
  };
  const open = await listen(createServer(withRequestContext(fromHeader, listener, { api })));
  const { socket } = open();

  socket.write(head('/', 'user-a', 100));
  await vi.waitUntil(() => closed.length === 2);

  expect(await Promise.all(closed)).toEqual(['user-a', 'user-a']);
});

test('a route without the middleware gets no context from the request before it on the connection', async () => {
  const { api, whoAmI } = echoingApi();
  const answer = (req, res) => req.resume().on('end', async () => res.send(await whoAmI()));
  const app = express().post('/with', requestContext(fromHeader, { api }), answer).post('/without', answer);
  const { post } = (await listen(createServer(app)))();

  expect((await post('/with', 'user-a', { lateBody: true })).body).toBe('user-a');
  expect((await post('/without', 'user-b', { lateBody: true })).body).toBe('nobody');
});

test('a second middleware replaces the first, in stream callbacks too, and leaves other instances alone', async () => {
  const [one, other] = [echoingApi(), echoingApi()];
  const app = express()
    .use(requestContext(() => ({ targetingKey: 'first' }), { api: one.api }))
    .use(requestContext(() => ({ targetingKey: 'other' }), { api: other.api }))
    .use(requestContext(fromHeader, { api: one.api }))
    .use((req, res) => req.resume().on('end', async () => res.json(await Promise.all([one.whoAmI(), other.whoAmI()]))));
  const { post } = (await listen(createServer(app)))();

  expect((await post('/', 'user-a', { lateBody: true })).body).toBe('["user-a","other"]');
});

test("as Fastify's preHandler hook it reads the parsed body, runs the handler once, and lasts to onResponse", async () => {
  const { api, whoAmI } = echoingApi();
  const handler = vi.fn(whoAmI);
  const afterwards = [];
  const app = Fastify()
    .addHook(
      'preHandler',
      requestContext(async (request) => ({ targetingKey: request.body.user }), { api }),
    )
    .addHook('onResponse', async () => void afterwards.push(await whoAmI()))
    .post('/', handler);
  await app.ready();
  const { post } = (await listen(app.server))();

  expect((await post('/', 'user-a')).body).toBe('user-a');
  await vi.waitFor(() => expect(afterwards).toEqual(['user-a']));
  expect(handler).toHaveBeenCalledOnce();
});
