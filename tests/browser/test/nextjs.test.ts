import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { press, reads } from '../support/page';
import { runNode, useSite } from '../support/site';

const NEXT = 'node_modules/next/dist/bin/next';
const SALE = ', and free delivery during the sale';
const USERS = [
  { user: 'guest', greeting: 'Welcome aboard', offer: '5% off' },
  { user: 'free-user', greeting: 'Welcome back', offer: '10% off' },
  { user: 'pro-user', greeting: 'Ahoy, captain', offer: '20% off' },
];

const site = useSite(async () => {
  await runNode('nextjs', [NEXT, 'build']).succeeded();
  return runNode('nextjs', [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0']);
});

/** Notes each text that the offer has had, from the moment when the HTML is parsed. */
function recordOffers() {
  const offers: string[] = [];
  Object.assign(window, { offers });
  new MutationObserver((changes) => {
    const offer = document.getElementById('offer');
    // Old values show a text that came and went between two calls of this observer.
    const replaced = changes.filter(({ target }) => target.parentNode === offer).map(({ oldValue }) => oldValue);
    for (const text of [...replaced, offer?.textContent]) if (text && text !== offers.at(-1)) offers.push(text);
  }).observe(document, { subtree: true, childList: true, characterDataOldValue: true });
}

/** Notes each text that the offer has had in an animation frame. A hidden page keeps its old text until it is shown. */
function recordPaintedOffers() {
  const painted: string[] = [];
  Object.assign(window, { painted });
  const sample = () => {
    const text = [...document.querySelectorAll('#offer')].find((each) => each.checkVisibility())?.textContent;
    if (text && text !== painted.at(-1)) painted.push(text);
    requestAnimationFrame(sample);
  };
  sample();
}

const offersShown = (page: Page) => page.evaluate('offers');
const offer = (page: Page) => reads(page.locator('#offer:visible'));
const follow = (page: Page, name: string) => page.getByRole('link', { name }).click();
const hydrated = (page: Page) => reads(page.locator('#status:visible')).toBe('READY');
const nextPoll = (page: Page) => page.waitForResponse('**/ofrep/v1/evaluate/flags');

async function visitAs(user: string, options?: BrowserContextOptions) {
  const visitor = await site.newVisitor(options);
  await visitor.page.context().addCookies([{ name: 'user', value: user, url: site.url }]);
  await visitor.page.addInitScript(recordOffers);
  return visitor;
}

test('the markup has the user’s flags before any script runs', async () => {
  const { page } = await visitAs('pro-user', { javaScriptEnabled: false });
  await page.goto('/');
  await reads(page.locator('#greeting')).toBe('Ahoy, captain');
  await reads(page.locator('#offer')).toBe('20% off');
});

test('hydration logs no warning and shows no flash of defaults', async () => {
  const { page, warnings } = await visitAs('pro-user');
  await page.goto('/');
  await hydrated(page);
  await nextPoll(page);
  expect(await offersShown(page)).toEqual(['20% off']);
  expect(warnings).toEqual([]);
});

test('the browser starts from the snapshot, with no need for the route handler', async () => {
  const { page } = await visitAs('free-user');
  await page.route('**/ofrep/**', () => {});
  await page.goto('/');
  await hydrated(page);
  expect(await offersShown(page)).toEqual(['10% off']);
});

test('signing in goes straight from one user’s flags to the next one’s', async () => {
  const { page, warnings } = await visitAs('guest');
  await page.goto('/');
  await hydrated(page);
  for (const { user, greeting } of [...USERS].reverse()) {
    await press(page, user);
    await reads(page.locator('#greeting')).toBe(greeting);
    await hydrated(page);
  }
  await nextPoll(page);
  expect(await offersShown(page)).toEqual(['5% off', '20% off', '10% off', '5% off']);
  expect(warnings).toEqual([]);
});

test('live flags take over from the snapshot', async () => {
  const [shopper, owner] = await Promise.all([visitAs('free-user'), visitAs('pro-user')]);
  for (const { page } of [shopper, owner]) {
    await page.goto('/');
    await hydrated(page);
  }
  for (const text of ['10% off, and free delivery during the sale', '10% off']) {
    await press(owner.page, 'Start or end the sale');
    await offer(shopper.page).toBe(text);
  }
});

/** Starts the sale for the length of a test, from another visitor's tab. */
async function startSale() {
  const { page } = await visitAs('guest');
  await page.goto('/');
  await hydrated(page);
  const toggle = async (text: string) => {
    await press(page, 'Start or end the sale');
    await offer(page).toBe(text);
  };
  await toggle(`5% off${SALE}`);
  onTestFinished(() => toggle('5% off'));
}

async function refresh(page: Page) {
  const rendered = page.waitForResponse((response) => {
    const headers = response.request().headers();
    return !!headers.rsc && !headers['next-router-prefetch'];
  });
  await press(page, 'Refresh');
  await rendered;
  await reads(page.locator('button[name=refresh]:visible')).toBe('Refresh');
}

test('a refresh brings newer flags with no default in between, even while the route handler is silent', async () => {
  const { page, warnings } = await visitAs('free-user');
  await page.route('**/ofrep/**', () => {});
  await page.goto('/');
  await hydrated(page);
  await startSale();

  await refresh(page);
  await offer(page).toBe(`10% off${SALE}`);
  await refresh(page);

  expect(await offersShown(page)).toEqual(['10% off', `10% off${SALE}`]);
  expect(warnings).toEqual([]);
});

test('no navigation brings back the flags of an earlier page', async () => {
  const { page, warnings } = await visitAs('pro-user');
  await page.addInitScript(recordPaintedOffers);
  await page.goto('/');
  await hydrated(page);
  await follow(page, 'Cart');
  await page.getByRole('heading', { name: 'Your cart' }).waitFor();
  await startSale();
  await offer(page).toBe(`20% off${SALE}`);
  await page.route('**/ofrep/**', () => {});

  // The first shows a hidden page again, and the second the whole layout, with the snapshot from before the sale.
  await page.goBack();
  await hydrated(page);
  await follow(page, 'About');
  await page.getByRole('heading', { name: 'About this shop' }).waitFor();
  await page.goBack();
  await hydrated(page);
  await refresh(page);

  expect(await page.evaluate('painted')).toEqual(['20% off', `20% off${SALE}`]);
  expect(warnings).toEqual([]);
});

test('a page that the build prerendered has its flags, and then goes live', async () => {
  await startSale();
  const response = await fetch(`${site.url}/about`);
  expect(response.headers.get('x-nextjs-prerender')).toContain('1');
  expect(await response.text()).toContain('No sale today');

  const { page, warnings } = await visitAs('guest');
  await page.goto('/about');

  await reads(page.locator('#sale')).toBe('The sale is on');
  expect(warnings).toEqual([]);
});

test('concurrent users each get their own markup', async () => {
  const visits = Array.from({ length: 20 }, () => USERS).flat();
  const served = await Promise.all(
    visits.map(async ({ user }) => {
      const html = await (await fetch(site.url, { headers: { cookie: `user=${user}` } })).text();
      const textOf = (id: string) => new RegExp(`<p id="${id}">(.*?)</p>`).exec(html)?.[1];
      return { user, greeting: textOf('greeting'), offer: textOf('offer') };
    }),
  );
  expect(served).toEqual(visits);
  expect(site.serverOutput()).not.toMatch(/error|warn/i);
});

test('the route handler evaluates for the session’s user, not for the one that the browser names', async () => {
  const response = await fetch(`${site.url}/api/ofrep/v1/evaluate/flags`, {
    method: 'POST',
    headers: { cookie: 'user=free-user', 'content-type': 'application/json' },
    body: JSON.stringify({ context: { targetingKey: 'pro-user' } }),
  });
  expect((await response.json()).flags).toContainEqual(expect.objectContaining({ key: 'discount', value: 10 }));
});

test('10,000 interleaved requests to a route handler each keep their context, after the body is parsed', async () => {
  const prices = { guest: 95, 'free-user': 90, 'pro-user': 80 };
  const users = Object.keys(prices);
  let sent = 0;
  let right = 0;
  const loop = async () => {
    while (sent < 10_000) {
      const user = users[sent++ % users.length];
      const request = { method: 'POST', headers: { cookie: `user=${user}` }, body: '{"price":100}' };
      const { price } = await (await fetch(`${site.url}/api/quote`, request)).json();
      if (price === prices[user]) right++;
    }
  };
  await Promise.all(Array.from({ length: 50 }, loop));
  expect(right).toBe(10_000);
}, 300_000);
