import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startApp, stubPage, user } from './support/app';
import { down, healthy, reply, startService } from './support/loopback';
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
