import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { serveApp } from '../support/app';
import { findChromium } from '../support/chromium';
import { reads } from '../support/page';
import { useSite } from '../support/site';

const site = useSite(() => serveApp('shop'));

async function visit(stored?: string) {
  const localStorage = stored === undefined ? [] : [{ name: 'halyard.overrides', value: stored }];
  const visitor = await site.newVisitor({
    storageState: { cookies: [], origins: [{ origin: site.url, localStorage }] },
  });
  await visitor.page.goto('/');
  return visitor;
}

const heading = (page) => reads(page.getByRole('heading'));

it('passes the Playwright test of docs/overrides.md, as it is written there', async () => {
  const manual = readFileSync(new URL('../../../docs/overrides.md', import.meta.url), 'utf8');
  const folder = mkdtempSync(fileURLToPath(new URL('../recipe-', import.meta.url)));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const use = { baseURL: site.url, launchOptions: { executablePath: findChromium(), args: ['--disable-gpu'] } };
  const config = { use, outputDir: join(folder, 'results'), expect: { timeout: 15_000 } };
  writeFileSync(join(folder, 'playwright.config.js'), `export default ${JSON.stringify(config)};`);
  writeFileSync(join(folder, 'checkout.spec.ts'), /^\/\/ checkout\.spec\.ts.*?(?=^```)/ms.exec(manual)[0]);

  const runner = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const run = promisify(execFile)(process.execPath, [runner, 'test', '--reporter=line'], { cwd: folder });
  const { stdout } = await run.catch((failure) => failure);
  expect(stdout).toContain('1 passed');
});

it('has a stored override from the first render on', async () => {
  const { page } = await visit('{"version":1,"flags":{"new-checkout":true}}');
  await heading(page).toBe('New checkout');
  expect(await page.evaluate('rendered')).not.toContain(false);
});

it('keeps two tabs in step, whichever of them makes the change', async () => {
  const { page: first, warnings } = await visit();
  const second = await first.context().newPage();
  await second.goto('/');
  await heading(second).toBe('Old checkout');

  await first.evaluate("overrides.set('new-checkout', true)");
  await heading(second).toBe('New checkout');
  await second.evaluate("overrides.set('other', 1); overrides.delete('new-checkout')");
  await heading(first).toBe('Old checkout');
  expect(await first.evaluate('overrides.entries()')).toEqual([['other', 1]]);

  await second.evaluate("overrides.set('new-checkout', true)");
  await heading(first).toBe('New checkout');
  await second.evaluate('localStorage.clear()');
  await heading(first).toBe('Old checkout');
  expect(warnings).toEqual([]);
});

it("warns once of a newer version's text, and leaves it", async () => {
  const stored = '{"version":2,"flags":{"new-checkout":true}}';
  const { page, warnings } = await visit(stored);
  await heading(page).toBe('Old checkout');
  expect(await page.evaluate("overrides.clear(); localStorage.getItem('halyard.overrides')")).toBe(stored);
  expect(warnings).toEqual([expect.stringContaining('Expected "version" to be 1, got 2.')]);
});

it('warns once of a full localStorage, and still overrides', async () => {
  const { page, warnings } = await visit();
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', (localStorage.getItem('filler') ?? '') + 'x'.repeat(size));
      } catch {}
    }
  });
  await page.evaluate("overrides.set('new-checkout', true); overrides.set('other', 1)");
  await heading(page).toBe('New checkout');
  expect(warnings).toEqual([expect.stringContaining('could not be stored')]);
});
