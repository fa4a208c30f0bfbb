// One application per framework. POST / answers who the flags took the user for, before and after the body was
// parsed, and whom the body named. POST /fail throws, and the error handler answers who the user was.
import { createServer } from 'node:http';
import { requestContext, withRequestContext } from '@halyard/server';
import { createAdaptorServer } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';

function nodeHttp({ api, whoAmI }, contextOf) {
  const listener = withRequestContext(
    (req) => contextOf(req.headers['x-user']),
    (req, res) => {
      const before = whoAmI();
      if (req.url === '/fail') throw Object.assign(new Error('boom'), { user: before });
      let body = '';
      req.on('data', (chunk) => {
        body += chunk;
      });
      req.on('end', async () => {
        res.end(JSON.stringify(await Promise.all([before, whoAmI(), JSON.parse(body).user])));
      });
    },
    { api },
  );
  return createServer(async (req, res) => {
    try {
      await listener(req, res);
    } catch (error) {
      res.statusCode = 500;
      res.end(`${error.message} for ${await error.user}`);
    }
  });
}

function expressApp({ api, whoAmI }, contextOf) {
  const app = express().disable('etag');
  app.use(requestContext((req) => contextOf(req.get('x-user')), { api }));
  app.use((_req, res, next) => {
    res.locals.before = whoAmI();
    next();
  });
  app.use(express.json());
  app.post('/', async (req, res) => res.json(await Promise.all([res.locals.before, whoAmI(), req.body.user])));
  app.post('/fail', fail);
  app.use(async (error, _req, res, _next) => res.status(500).send(`${error.message} for ${await whoAmI()}`));
  return createServer(app);
}

async function fastifyApp({ api, whoAmI }, contextOf) {
  const app = Fastify();
  app.addHook(
    'onRequest',
    requestContext((request) => contextOf(request.headers['x-user']), { api }),
  );
  app.addHook('preParsing', async (request) => {
    request.before = await whoAmI();
  });
  app.post('/', async (request) => [request.before, await whoAmI(), request.body.user]);
  app.post('/fail', fail);
  app.setErrorHandler(async (error, _request, reply) => reply.code(500).send(`${error.message} for ${await whoAmI()}`));
  await app.ready();
  return app.server;
}

function honoRoutes(app, whoAmI) {
  return app
    .post('/', async (c) => {
      const before = await whoAmI();
      const { user } = await c.req.json();
      return c.json([before, await whoAmI(), user]);
    })
    .post('/fail', fail)
    .onError(async (error, c) => c.text(`${error.message} for ${await whoAmI()}`, 500));
}

function honoFetch({ api, whoAmI }, contextOf) {
  const app = honoRoutes(new Hono(), whoAmI);
  const fetch = withRequestContext((request) => contextOf(request.headers.get('x-user')), app.fetch, { api });
  return createAdaptorServer({ fetch });
}

function honoMiddleware({ api, whoAmI }, contextOf) {
  const middleware = withRequestContext(
    (c) => contextOf(c.req.header('x-user')),
    (_c, next) => next(),
    { api },
  );
  return createAdaptorServer({ fetch: honoRoutes(new Hono().use(middleware), whoAmI).fetch });
}

function fail() {
  throw new Error('boom');
}

export const SERVERS = Object.entries({
  'node:http': nodeHttp,
  Express: expressApp,
  Fastify: fastifyApp,
  "Hono's fetch": honoFetch,
  'Hono middleware': honoMiddleware,
});
