import type { Page } from 'playwright-core';
import { beforeEach, describe, expect, test } from 'vitest';
import { serveFlagSite, service } from '../support/flag-site';
import { useSite } from '../support/site';

const site = useSite(serveFlagSite);

beforeEach(async () => {
  await expect.poll(() => service.streams.size).toBe(0);
  Object.assign(service, { version: 1, streamOf: () => '/events', servesStreamCode: true, scripts: [] });
});

/** One tab of one browser for each of these users. Only a stream can make them refresh. */
async function openTabs(users: string, script = '', options = '') {
  const { page: first, warnings } = await site.newVisitor();
  const tabs: Page[] = [];
  for (const user of users) {
    const tab = tabs.length ? await first.context().newPage() : first;
    await tab.goto('/');
    await tab.evaluate(`${script}; start('${user}', { refreshOnFocus: false, storage: false, ${options} })`);
    tabs.push(tab);
  }
  return { tabs, warnings };
}

const owners = (tabs: Page[]) => expect.poll(() => Promise.all(tabs.map((tab) => tab.evaluate('owner()'))));
const streams = () => expect.poll(() => service.streams.size);

/** Waits until each tab holds or awaits its context's lock, and so hears from the others. */
async function joined(tabs: Page[], urlLocks: number) {
  const locks = 'navigator.locks.query().then(({ held, pending }) => held.length + pending.length)';
  await expect.poll(() => tabs[0].evaluate(locks)).toBe(tabs.length + urlLocks);
}

describe('eight tabs on HTTP/1.1', () => {
  test('share one stream, each keeps its own flags, and another takes over from one that closes', async () => {
    const users = [...'aabbaacd'];
    const { tabs, warnings } = await openTabs(users.join(''));
    await joined(tabs, 4);
    await streams().toBe(1);
    expect(await tabs[7].evaluate("fetch('/other').then(({ status }) => status)")).toBe(200);
    service.change();
    await owners(tabs).toEqual(users.map((user) => `${user} 2`));

    // No stream tells of this change.
    service.version++;
    const [leaders] = service.streams;
    await tabs.shift()?.close();
    users.shift();
    await owners(tabs).toEqual(users.map((user) => `${user} 3`));
    await expect.poll(() => [service.streams.size, service.streams.has(leaders)]).toEqual([1, false]);
    service.change();
    await owners(tabs).toEqual(users.map((user) => `${user} 4`));
    expect(warnings).toEqual([]);
  });

  test('that are each given a URL of their own need one stream for each context', async () => {
    const tokens = { a: 0, b: 0 };
    service.streamOf = (user) => `/events?user=${user}&token=${service.version > 1 ? 1 : ++tokens[user]}`;
    const { tabs } = await openTabs('abababab');
    await joined(tabs, 2);
    await streams().toBe(2);
    service.change();
    await owners(tabs).toEqual([...'abababab'].map((user) => `${user} 2`));
  });
});

test.each([
  ['the same headers share a stream', "'key'", 1],
  ['headers of their own, and so perhaps streams of their own, do not', 'targetingKey', 2],
])('two users with %s', async (_, token, count) => {
  const { tabs } = await openTabs('ab', '', `headers: ({ targetingKey }) => ({ authorization: ${token} })`);
  await joined(tabs, 2);
  await streams().toBe(count);
  service.change();
  await owners(tabs).toEqual(['a 2', 'b 2']);
});

test.each([
  ['switches user', (tab: Page) => tab.evaluate("OpenFeature.setContext({ targetingKey: 'z' })")],
  ['closes its provider', (tab: Page) => tab.evaluate('OpenFeature.close()')],
  ['is frozen', (tab: Page) => tab.evaluate("document.dispatchEvent(new Event('freeze'))")],
  ['goes to another page', (tab: Page) => tab.goto('/other')],
])('when the streaming tab %s, the other stays live', async (_, leave) => {
  const { tabs } = await openTabs('aa');
  await joined(tabs, 1);
  await streams().toBe(1);
  const [before] = service.streams;
  await leave(tabs[0]);
  await expect.poll(() => [service.streams.size, service.streams.has(before)]).toEqual([1, false]);
  service.change();
  await owners([tabs[1]]).toEqual(['a 2']);
});

test.each([
  ['absent', 'delete Navigator.prototype.locks'],
  ['refused', "navigator.locks.request = () => Promise.reject(new DOMException('No', 'SecurityError'))"],
])('where Web Locks are %s, each tab streams', async (_, script) => {
  const { tabs } = await openTabs('aa', script);
  await streams().toBe(2);
  service.change();
  await owners(tabs).toEqual(['a 2', 'a 2']);
});

describe('the code for streams', () => {
  test('is loaded only when a service names one', async () => {
    const loaded = () => service.scripts.some((url) => url.startsWith('/streams'));
    service.streamOf = () => 'no path';
    const { tabs } = await openTabs('a');
    await tabs[0].evaluate('OpenFeature.getProvider().refresh()');
    expect(loaded()).toBe(false);
    service.streamOf = () => '/events';
    await tabs[0].evaluate('OpenFeature.getProvider().refresh()');
    await streams().toBe(1);
    expect(loaded()).toBe(true);
  });

  test('may be gone, as after a deployment: the page says so once, and polls', async () => {
    service.servesStreamCode = false;
    const { tabs, warnings } = await openTabs('a');
    for (const version of [2, 3]) {
      service.change();
      await owners(tabs).toEqual([`a ${version}`]);
    }
    expect(warnings.filter((text) => text.includes('event streams did not load'))).toHaveLength(1);
  });
});

test('a worker streams', async () => {
  const { page } = await site.newVisitor();
  await page.goto('/');
  const [worker] = await Promise.all([
    page.waitForEvent('worker'),
    page.evaluate("void new Worker('/remote-flags.js', { type: 'module' })"),
  ]);
  await expect.poll(() => worker.evaluate('typeof start')).toBe('function');
  await worker.evaluate("start('a')");
  await streams().toBe(1);
  service.change();
  await expect.poll(() => worker.evaluate('owner()')).toBe('a 2');
});

test.each([
  ['polls', '{ pollInterval: 1000, streaming: false }', 0],
  ['streams', '{}', 1],
])('under zone.js, an application that %s is stable, and its handlers run in its zone', async (_, options, count) => {
  const { page } = await site.newVisitor();
  await page.goto('/zone');
  await page.evaluate(`
    globalThis.zones = [];
    Zone.current
      .fork({ name: 'app', onHasTask: (_, __, ___, { macroTask }) => (globalThis.busy = macroTask) })
      .run(() => start('a', ${options}, () => zones.push(Zone.current.name)))`);
  await streams().toBe(count);
  await expect.poll(() => page.evaluate('busy')).toBe(false);
  service.change();
  await expect.poll(() => page.evaluate('[owner(), zones, busy]')).toEqual(['a 2', ['app'], false]);
});
