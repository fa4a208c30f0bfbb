import { expect, test } from 'vitest';
import { MemoryStorage, startApp, user } from './support/app';
import { down, hang, healthy, reply, startService } from './support/loopback';
import { freezeTime, pass, settle, until } from './support/time';

test("a switch that gets a 500 gives defaults, never the last user's flags", async () => {
  const service = await startService();
  const app = await startApp({ baseUrl: service.url });
  expect(app.owner().value).toBe('a');
  service.behaviour = reply(500);
  await app.api.setContext(user('b'));
  expect(app.owner()).toMatchObject({
    value: 'default',
    errorCode: 'GENERAL',
    errorMessage: 'The flag service answered 500.',
  });
  expect(app.status()).toBe('ERROR');
});

test("the same targeting key with a new plan has the new plan's flags once the call resolves", async () => {
  const service = await startService();
  const app = await startApp({ baseUrl: service.url, storage: new MemoryStorage() }, user('a', { plan: 'free' }));
  await app.api.setContext(user('a', { plan: 'paid' }));
  expect(app.client.getStringValue('plan', 'default')).toBe('paid');
});

test("with the service down, a switch back serves that user's cached flags", async () => {
  const service = await startService();
  const app = await startApp({ baseUrl: service.url });
  await app.api.setContext(user('b'));
  service.behaviour = down;
  await app.api.setContext(user('a'));
  expect(app.owner()).toMatchObject({ value: 'a', reason: 'CACHED' });
  await until(() => expect(app.status()).toBe('STALE'));
  expect(app.owner().value).toBe('a');
});

test('after a 200 with an HTML body, the provider recovers with no call from the app', async () => {
  freezeTime();
  const service = await startService();
  const app = await startApp({ baseUrl: service.url });
  service.behaviour = reply(200, '<html>Sign in to the Wi-Fi</html>', { 'content-type': 'text/html' });
  await app.api.setContext(user('b'));
  expect(app.owner()).toMatchObject({ value: 'default', errorCode: 'PARSE_ERROR' });
  service.behaviour = healthy;
  await pass(2000);
  await until(() => expect(app.status()).toBe('READY'));
  expect(app.owner().value).toBe('b');
  expect(app.events).toEqual(['Ready', 'Reconciling', 'Error', 'Ready', 'ConfigurationChanged']);
});

test('a hanging request is cancelled by the next switch, which takes one round trip', async () => {
  freezeTime();
  const service = await startService();
  const app = await startApp({ baseUrl: service.url });
  service.behaviour = hang;
  const toB = app.api.setContext(user('b'));
  await until(() => expect(service.users()).toEqual(['a', 'b']));
  service.behaviour = healthy;
  await Promise.all([toB, app.api.setContext(user('c'))]);
  expect(app.owner().value).toBe('c');
  expect(app.events).toEqual(['Ready', 'Reconciling', 'ContextChanged']);
  await until(() => expect(service.requests[1].dropped).toBe(true));
  await pass(60_000);
  expect(app.sent).toHaveBeenCalledTimes(3);
});

test('a start offline with a warm cache serves the cached flags', async () => {
  const service = await startService();
  const options = { baseUrl: service.url, storage: new MemoryStorage() };
  await startApp(options);
  await settle();
  service.behaviour = down;
  const app = await startApp(options);
  expect(app.status()).toBe('READY');
  expect(app.owner()).toMatchObject({ value: 'a', reason: 'CACHED' });
});

test('a start with a corrupt cache is a plain fetch', async () => {
  const service = await startService();
  const storage = new MemoryStorage();
  await startApp({ baseUrl: service.url, storage });
  await settle();
  for (const [key, text] of storage.items) storage.items.set(key, text.slice(0, -9));
  const app = await startApp({ baseUrl: service.url, storage });
  expect(app.owner()).toMatchObject({ value: 'a', reason: 'SPLIT' });
  expect(service.requests[1].headers).not.toHaveProperty('if-none-match');
  await until(() => expect(storage.owners).toEqual(['a']));
});
