import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { useDevtools } from '../support/devtools';
import { press, reads } from '../support/page';
import { PHONE } from '../support/site';

const visit = useDevtools();
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const PROVIDED = [{ text: 'Sale', days: 3 }, 'none'];

it('overrides a flag of each type, marks that, and keeps it over a reload', async () => {
  const { page, launcher, panel, row, served, open } = await visit();
  await open();
  await reads(row('page-size')).toBe('page-size Override… 20 variant small The same for everyone (STATIC)');

  await press(page, 'Override new-checkout with true');
  for (const [key, text] of [
    ['page-size', '2.5'],
    ['theme', 'night'],
    ['banner', '{"text": "Hi"}'],
  ]) {
    await press(page, `Override ${key}`);
    await row(key).getByRole('textbox').fill(text);
    await press(page, 'Save');
  }
  await served().toEqual([true, 2.5, 'night', { text: 'Hi' }, 'none']);
  await reads(row('theme')).toContain('"night" overridden Forced by an override');
  await reads(panel).toContain('4 flags overridden');
  await press(page, 'Reset theme');
  await press(page, 'Close');
  await reads(launcher).toContain('3 overridden');

  await page.reload();
  await page.evaluate('mountDevtools({ overrides: createOverrides({ storage: localStorage }) })');
  await reads(launcher).toContain('3 overridden');
  await open();
  await press(page, 'Reset all');
  await reads(launcher).not.toContain('overridden');
});

it('works by keyboard alone, and keeps its keys from the page', async () => {
  const { page, panel, served } = await visit();
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const focused = () =>
    expect.poll(() =>
      page.evaluate(() => {
        const target = document.activeElement.shadowRoot?.activeElement;
        return target?.ariaLabel ?? target?.textContent;
      }),
    );
  await keys('Tab', 'Enter');
  await page.evaluate("window.heard = []; document.addEventListener('keydown', ({ key }) => heard.push(key))");
  await keys('End');
  await focused().toBe('Queue');
  await keys('ArrowRight', 'Tab', 'Tab');
  await page.keyboard.type('size');
  await keys('Tab', 'Tab', 'Enter');
  await page.keyboard.type('many\n');
  await reads(panel.getByRole('alert').last()).toBe('Enter a number, such as 20 or 2.5.');
  await keys('Escape');
  await focused().toBe('Override page-size');
  await keys('Enter');
  await page.keyboard.type('7\n');
  await served().toEqual([false, 7, 'sea green', ...PROVIDED]);

  await reads(panel).toContain('1 flag overridden');
  await keys('Shift+Tab', 'Space');
  await served().toEqual([false, 20, 'sea green', ...PROVIDED]);
  await focused().toBe('Override page-size');
  await keys('Escape');
  expect(await panel.isHidden()).toBe(true);
  await focused().toContain('Halyard devtools');
  expect(await page.evaluate('heard')).toEqual([]);
});

it('shows markup in keys, values, users and names as text', async () => {
  const { page, panel, open } = await visit();
  const markup = '<img src=x><b>bold</b>';
  await page.evaluate(`(async (text) => {
    await OpenFeature.setProviderAndWait(text, provider(text), { targetingKey: text });
    follow({ [text]: text }, text);
  })(${JSON.stringify(markup)})`);
  for (const tab of await open().then(() => panel.getByRole('tab').allInnerTexts())) {
    await open(tab);
    await reads(panel).toContain(markup);
  }
  expect(await panel.locator('img, b:text-is("bold")').count()).toBe(0);
});

it('finds one of 2,000 flags, and never holds more than a page of rows', async () => {
  const { page, panel, rows, open } = await visit();
  await page.evaluate("follow(Object.fromEntries(Array.from({ length: 1995 }, (_, n) => ['flag-' + n, false])))");
  await open();
  await reads(panel).toContain('2,000 flags');
  expect(await rows.count()).toBe(50);
  await press(page, 'Show more');
  expect(await rows.count()).toBe(100);
  await panel.getByRole('searchbox').fill('FLAG-1994');
  await reads(panel).toContain('1 of 2,000 flags');
  await press(page, 'Override flag-1994 with true');
  await reads(rows).toContain('true overridden');
});

it.each([
  ['light', {}, 'rgb(255, 255, 255)'],
  ['dark', {}, 'rgb(19, 30, 42)'],
  ['light', PHONE, 'rgb(255, 255, 255)'],
] as const)('is legible, and fits, in the %s scheme with %j', async (colorScheme, device, background) => {
  const { page, panel, open } = await visit({ colorScheme, ...device });
  await page.evaluate(`
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('* { display: inline; color: #eee; font-size: 3px; transform: scale(2) }');
    document.adoptedStyleSheets = [sheet];
    sheet.insertRule('html, body, main { display: block; transform: none; overflow-wrap: anywhere }');
    follow({ ['long'.repeat(40)]: 'word'.repeat(200) });
    overrides.set('new-checkout', true);
    OpenFeature.setContext({ targetingKey: 'bob'.repeat(30) });
  `);
  await page.evaluate(AXE);
  await open();
  await press(page, 'Override banner');
  expect(await panel.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(background);
  const { x, y, width, height } = await panel.boundingBox();
  const view = page.viewportSize();
  expect(Math.min(x, y, view.width - x - width, view.height - y - height)).toBeGreaterThanOrEqual(0);

  for (const tab of await panel.getByRole('tab').allInnerTexts()) {
    await open(tab);
    const scroller = panel.getByRole('tabpanel').locator('.scroller');
    expect(await scroller.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    const faults = await page.evaluate(`axe.run('halyard-devtools').then(({ violations }) =>
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html)))`);
    expect(faults).toEqual([]);
  }
});
