import { expect, test } from 'vitest';
import { choose, press } from '../support/page';
import { pane, usePlayground } from '../support/playground';

const site = usePlayground();

async function visitAsPro() {
  const { page, warnings } = await site.newVisitor();
  const shop = pane(page, 'Halyard over HTTP');
  await page.goto('/cache.html');
  await shop.verdict().toBe('From the service Flags of guest READY');
  await choose(page, 'pro');
  await shop.verdict().toBe('From the service Flags of pro READY');
  expect(warnings).toEqual([]);
  return { page, ...shop };
}

test('a reload with the service down serves cached flags, and fresh ones once it is back', async () => {
  const { page, verdict, shop } = await visitAsPro();
  await choose(page, 'down');
  await page.reload();
  await verdict().toBe('From the cache Flags of pro STALE');
  await shop().toMatch(/Pro prices.*Anchor \$140 \$112/);

  await choose(page, 'up');
  await verdict().toBe('From the service Flags of pro READY');
});

test('so does a reload when the connection is refused', async () => {
  const { page, verdict } = await visitAsPro();
  await page.route('**/ofrep/**', (route) => route.abort('connectionrefused'));
  await page.reload();
  await verdict().toBe('From the cache Flags of pro STALE');
});

test('during an outage, a known user gets their own flags and a new one the defaults', async () => {
  const { page, verdict } = await visitAsPro();
  await choose(page, 'down');
  await page.reload();
  await choose(page, 'staff');
  await verdict().toBe('Nothing cached Default flags ERROR');
  await choose(page, 'guest');
  await verdict().toBe('From the cache Flags of guest STALE');
});

test('an emptied cache has nothing to serve', async () => {
  const { page, verdict } = await visitAsPro();
  await choose(page, 'down');
  await press(page, 'Empty the cache');
  await page.reload();
  await verdict().toBe('Nothing cached Default flags ERROR');
});
