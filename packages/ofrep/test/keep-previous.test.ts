import { describe, expect, test } from 'vitest';
import { createApp, user } from './support/app';
import { hang, healthy, reply, startService } from './support/loopback';
import { freezeTime, pass, until } from './support/time';

const NOT_LOADED = { value: 'default', errorCode: 'PROVIDER_NOT_READY' };

/** An app that has the flags of `context`, and whose service then stops answering. */
async function start(context = user('a', { plan: 'free' }), options = {}, configuration = {}) {
  freezeTime();
  const service = await startService();
  const app = createApp({ baseUrl: service.url, keepPreviousFlags: true, ...options });
  app.api.configure(configuration);
  await app.start(context);
  service.behaviour = hang;
  return { service, app, plan: () => app.client.getStringDetails('plan', 'default') };
}

test('is off by default', async () => {
  const { app, plan } = await start(undefined, { keepPreviousFlags: undefined });
  app.api.setContext(user('a', { plan: 'paid' }));
  expect(plan()).toMatchObject(NOT_LOADED);
});

test("serves the user's earlier flags as STALE, through a debounce and further changes, until the new ones come", async () => {
  const { service, app, plan } = await start();
  app.api.updateContext(user('a', { plan: 'trial' }), { debounce: 100 });
  expect(plan()).toMatchObject({ value: 'free', reason: 'STALE' });
  await pass(100);
  await until(() => expect(service.requests).toHaveLength(2));
  const changed = app.api.setContext(user('a', { plan: 'paid' }));
  await until(() => expect(service.requests).toHaveLength(3));
  expect(plan()).toMatchObject({ value: 'free', reason: 'STALE' });
  expect(plan().errorCode).toBeUndefined();
  healthy(service.requests[2]);
  await changed;
  expect(plan()).toMatchObject({ value: 'paid', reason: 'SPLIT' });
});

test.each([500, 401])('keeps them after a %i, until a retry succeeds', async (status) => {
  const { service, app, plan } = await start();
  service.behaviour = reply(status);
  await app.api.setContext(user('a', { plan: 'paid' }));
  expect([app.status(), plan()]).toMatchObject(['ERROR', { value: 'free', reason: 'STALE' }]);
  service.behaviour = healthy;
  await pass(1000);
  await until(() => expect([app.status(), plan().value, app.changes]).toEqual(['READY', 'paid', [['plan']]]));
});

test('a return to a cached context serves its flags, unless that would undo a change which the user has seen', async () => {
  const { service, app } = await start(user('a', { page: 'home' }));
  const serving = (value) => reply(200, { flags: [{ key: 'owner', value }] });
  service.behaviour = healthy;
  await app.api.setContext(user('a', { page: 'cart' }));
  service.behaviour = hang;
  app.api.setContext(user('a', { page: 'home' }));
  expect(app.owner()).toMatchObject({ value: 'a', reason: 'CACHED' });
  await until(() => expect(service.requests).toHaveLength(3));
  serving('killed')(service.requests[2]);
  await until(() => expect(app.owner().value).toBe('killed'));
  app.api.updateContext({ page: 'cart' }, { debounce: 100 });
  expect(app.owner()).toMatchObject({ value: 'killed', reason: 'STALE' });
  await pass(100);
  expect(app.owner()).toMatchObject({ value: 'killed', reason: 'STALE' });
});

describe('never crosses an identity', () => {
  test.each([
    ['another user', user('a'), user('b')],
    ['a sign-out', user('a'), {}],
    ['a sign-in', {}, user('a')],
  ])('at %s', async (_, from, to) => {
    const { app } = await start(from as never);
    app.api.updateContext(() => to, { debounce: 100 });
    expect(app.owner()).toMatchObject(NOT_LOADED);
    await pass(100);
    expect(app.owner()).toMatchObject(NOT_LOADED);
  });

  test('as the API is configured to see it', async () => {
    const identity = ({ targetingKey, tenant }) => `${tenant}/${targetingKey}`;
    const { app } = await start(user('a', { tenant: 1 }), {}, { identity });
    app.api.setContext(user('a', { tenant: 1, plan: 'paid' }));
    expect(app.owner()).toMatchObject({ value: 'a', reason: 'STALE' });
    app.api.setContext(user('a', { tenant: 2 }));
    expect(app.owner()).toMatchObject(NOT_LOADED);
  });

  test('or if the identity function throws', async () => {
    const identity = ({ account }) => account.id;
    const { app } = await start(user('a', { account: { id: 'x' } }), {}, { identity });
    app.api.setContext(user('a'));
    expect(app.owner()).toMatchObject(NOT_LOADED);
  });
});

test('keeps nothing once the cache is cleared', async () => {
  const { app, plan } = await start();
  await app.provider.clearCache();
  app.api.setContext(user('a', { plan: 'paid' }));
  expect(plan()).toMatchObject(NOT_LOADED);
});
