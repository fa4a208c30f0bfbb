// Compiled, never run: each line has to fit its framework's own types, with the request's type inferred.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { requestContext, withRequestContext } from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { serve } from '@hono/node-server';
import express from 'express';
import Fastify, { type FastifyRequest } from 'fastify';
import { Hono } from 'hono';
import { expectTypeOf } from 'vitest';

createServer(
  withRequestContext(
    (req) => {
      expectTypeOf(req).toEqualTypeOf<IncomingMessage>();
      return { host: req.headers.host };
    },
    (_req, res) => expectTypeOf(res.statusCode).toEqualTypeOf<number>(),
  ),
);

declare function listener(req: IncomingMessage, res: ServerResponse): Promise<void>;
createServer(withRequestContext(async (req) => ({ path: req.url }), listener, { api: createOpenFeature() }));

const app = express();
app.use(
  requestContext((req, res) => {
    expectTypeOf(req.ip).toEqualTypeOf<string | undefined>();
    return { targetingKey: req.get('x-user-id'), plan: res.locals.plan };
  }),
);
app.use(
  '/shop',
  requestContext(async (req) => ({ targetingKey: req.get('x-user-id') })),
);
app.get(
  '/users/:id',
  requestContext((req) => ({ targetingKey: req.params.id })),
  (_req, res) => void res.end(),
);

const fastify = Fastify();
fastify.addHook(
  'onRequest',
  requestContext((request) => {
    expectTypeOf(request.ip).toEqualTypeOf<string>();
    return { targetingKey: request.ip };
  }),
);
fastify.addHook(
  'preHandler',
  requestContext(async (request) => ({ host: request.hostname })),
);
fastify.get('/', { onRequest: requestContext((request) => ({ host: request.hostname })) }, async () => 'ok');

const hono = new Hono<{ Variables: { user: string } }>();
serve({ fetch: withRequestContext((request) => ({ targetingKey: request.headers.get('x-user-id') }), hono.fetch) });
hono.use(
  withRequestContext(
    (c) => {
      expectTypeOf(c.get('user')).toEqualTypeOf<string>();
      return { targetingKey: c.get('user') };
    },
    (_c, next) => next(),
  ),
);

// With nothing to infer from, as in a Next.js route file, the request is a Fetch one.
const GET = withRequestContext(
  (request) => ({ targetingKey: request.headers.get('x-user-id') }),
  async (request) => new Response(request.url),
);
expectTypeOf(GET).toEqualTypeOf<(request: Request) => Promise<Response>>();

const HEAD = withRequestContext(
  async (request) => ({ targetingKey: request.headers.get('x-user-id') }),
  () => new Response(),
);
expectTypeOf(HEAD).toEqualTypeOf<(request: Request) => Response | Promise<Response>>();

type RouteRequest = Request & { nextUrl: URL };
type Route = { params: Promise<{ id: string }> };
const POST = withRequestContext(
  async (request, { params }) => ({ targetingKey: (await params).id, path: request.nextUrl.pathname }),
  async (_request: RouteRequest, _route: Route) => new Response(),
);
expectTypeOf(POST).toEqualTypeOf<(request: RouteRequest, route: Route) => Promise<Response>>();

interface Worker {
  fetch?(request: Request, env: { REGION: string }, context: object): Response | Promise<Response>;
}
export default {
  fetch: withRequestContext(
    (request, env) => ({ url: request.url, region: env.REGION }),
    (_request, env) => new Response(env.REGION),
  ),
} satisfies Worker;

// Middleware that is kept in a variable names its request's type.
const kept = requestContext((req: express.Request) => ({ targetingKey: req.ip }));
app.use(kept);

// @ts-expect-error A Fetch handler is no listener.
createServer(withRequestContext(() => ({}), hono.fetch));
// @ts-expect-error Fastify's request is not Express's.
app.use(requestContext((request: FastifyRequest) => ({ host: request.hostname })));
// @ts-expect-error A targeting key is a string.
requestContext(() => ({ targetingKey: 1 }));
// @ts-expect-error Express has no such field.
app.use(requestContext((req) => ({ targetingKey: req.userName })));

// `overrides` gets the arguments of `getContext`.
createServer(withRequestContext(() => ({}), listener, { memoize: true, overrides: (req) => ({ path: req.url }) }));
app.use(requestContext(() => ({}), { overrides: async (req) => ({ greeting: req.get('x-greeting') }) }));
fastify.addHook(
  'onRequest',
  requestContext(() => ({}), { overrides: (request) => ({ host: request.hostname }) }),
);
withRequestContext(
  () => ({}),
  async () => new Response(),
  { overrides: (request) => ({ url: request.url }) },
);
