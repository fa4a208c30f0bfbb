import { OpenFeature, requestContext, withRequestContext } from '@halyard/server';
import { afterEach, expect, test, vi } from 'vitest';
import { echoingApi } from './support';

const userA = () => ({ targetingKey: 'user-a' });

afterEach(() => {
  vi.restoreAllMocks();
  return OpenFeature.shutdown();
});

test('the context goes to the singleton unless an instance is named, and ends with the request', async () => {
  const [global, isolated] = [echoingApi(OpenFeature), echoingApi()];
  const both = () => Promise.all([global.whoAmI(), isolated.whoAmI()]);

  expect(await withRequestContext(userA, both)()).toEqual(['user-a', 'nobody']);
  expect(await withRequestContext(userA, both, { api: isolated.api })()).toEqual(['nobody', 'user-a']);
  expect(await both()).toEqual(['nobody', 'nobody']);
});

test('arguments, this and the result pass through, in the same tick if the context is at hand', () => {
  const getContext = vi.fn(userA);
  const worker = {
    fetch: withRequestContext(getContext, function (...args) {
      return [this, ...args];
    }),
  };

  expect(worker.fetch('request', 'env')).toEqual([worker, 'request', 'env']);
  expect(getContext.mock.calls).toEqual([['request', 'env']]);
});

test("a handler's own error reaches the caller, and the handler is not run again", async () => {
  const { api, errors } = echoingApi();
  const error = new Error('boom');
  const handler = vi.fn(() => {
    throw error;
  });

  expect(withRequestContext(userA, handler, { api })).toThrow(error);
  await expect(withRequestContext(async () => userA(), handler, { api })()).rejects.toBe(error);
  await expect(withRequestContext(userA, async () => handler(), { api })()).rejects.toBe(error);
  expect(handler).toHaveBeenCalledTimes(3);
  expect(errors).toEqual([]);
});

test('a next() that throws after an awaited context is handed its error', async () => {
  const error = new Error('boom');
  const next = vi.fn().mockImplementationOnce(() => {
    throw error;
  });

  requestContext(async () => userA())({}, {}, next);

  await vi.waitFor(() => expect(next.mock.calls).toEqual([[], [error]]));
});

test.each([
  ['a string', () => 'user-a', 'got "user-a"'],
  ['a promise of an array', async () => [], 'got an array'],
  ['a rejection with no error', () => Promise.reject(), 'undefined'],
  ['a field that throws', () => Object.defineProperty({}, 'plan', { enumerable: true, get: () => null.plan }), 'plan'],
])('%s is logged, and the request does not inherit the transaction around it', async (_name, getContext, cause) => {
  const { api, errors, whoAmI } = echoingApi();
  const inner = withRequestContext(getContext, whoAmI, { api });

  expect(await withRequestContext(userA, inner, { api })()).toBe('nobody');
  expect(errors).toEqual([expect.stringContaining(cause)]);
});

test('the context function does not see the transaction around it either', async () => {
  const { api, whoAmI } = echoingApi();
  const inner = withRequestContext(async () => ({ targetingKey: `not ${await whoAmI()}` }), whoAmI, { api });

  expect(await withRequestContext(userA, inner, { api })()).toBe('not nobody');
});

test('missing headers leave the global fields in place', async () => {
  const { api, whoAmI } = echoingApi();
  api.setContext({ targetingKey: 'service' });
  const getContext = (request) => ({ targetingKey: request.headers.get('x-user'), plan: undefined, team: null });
  const handler = withRequestContext(getContext, async () => [await whoAmI(), api.getTransactionContext()], { api });

  expect(await handler(new Request('http://localhost/'))).toStrictEqual(['service', { team: null }]);
});

test("the application's own propagator is kept, whether it is set before or after", () => {
  const propagator = () => ({ getTransactionContext: () => ({}), setTransactionContext: vi.fn((_, run) => run()) });
  const [before, after] = [propagator(), propagator()];
  OpenFeature.setTransactionContextPropagator(before);
  const handler = withRequestContext(userA, () => 'done');

  expect(handler()).toBe('done');
  OpenFeature.setTransactionContextPropagator(after);
  handler();

  for (const each of [before, after]) expect(each.setTransactionContext.mock.lastCall[0]).toEqual(userA());
});

test('a handler still works after shutdown() has removed the propagator', async () => {
  const handler = withRequestContext(userA, () => OpenFeature.getTransactionContext());
  await OpenFeature.shutdown();

  expect(handler()).toEqual(userA());
});

test('a runtime with no AsyncLocalStorage is refused at start-up', () => {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);

  expect(() => requestContext(userA)).toThrow('needs AsyncLocalStorage');
});

test.each([
  [() => requestContext({ targetingKey: 'user-a' }), 'Expected getContext to be a function, got an object.'],
  [() => withRequestContext(userA), 'Expected handler to be a function, got undefined.'],
  [
    () => requestContext(userA, { client: 1 }),
    'Expected an option to be one of api, memoize, overrides, got "client".',
  ],
  [() => requestContext(userA, { api: OpenFeature.getClient() }), 'Expected api to be an OpenFeature API instance'],
])('a bad argument is refused at once (%#)', (call, message) => {
  expect(call).toThrow(message);
});
