import type { BrowserContextOptions } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { serveApp } from './app';
import { oneLine } from './page';
import { useSite } from './site';

const DEFAULTS = { 'new-checkout': false, 'page-size': 10, theme: 'plain', banner: {}, missing: 'none' };

/** Gives a test file a function that opens a page with the devtools, a provider for ada, and some flags read. */
export function useDevtools() {
  const site = useSite(() => serveApp('blank'));
  return async (options: BrowserContextOptions = {}) => {
    const { page, warnings } = await site.newVisitor(options);
    // The browser reports a breach of the page's policy to the console.
    onTestFinished(() => expect(warnings.filter((text) => /Content.Security.Policy|Trusted/i.test(text))).toEqual([]));
    await page.goto('/');
    await page.evaluate(`(async () => {
      window.changes = {};
      window.overrides = createOverrides({ storage: localStorage });
      window.unmount = mountDevtools({ overrides });
      await OpenFeature.setProviderAndWait(provider('Acme flags', changes), { targetingKey: 'ada', plan: 'pro' });
      follow(${JSON.stringify(DEFAULTS)});
    })()`);
    const launcher = page.getByRole('button', { name: 'Halyard devtools' });
    const panel = page.getByRole('dialog', { name: 'Halyard devtools' });
    const rows = panel.getByRole('list', { name: 'Flags' }).getByRole('listitem');
    return {
      page,
      launcher,
      panel,
      rows,
      row: (key: string) => rows.filter({ has: page.getByRole('heading', { name: key, exact: true }) }),
      served: () => expect.poll(async () => JSON.parse(await page.locator('output').first().innerText())),
      timeline: () => expect.poll(async () => (await panel.locator('ol > li').allInnerTexts()).map(oneLine)),
      async open(tab = 'Flags') {
        if (await panel.isHidden()) await launcher.click();
        await panel.getByRole('tab', { name: tab }).click();
      },
    };
  };
}
