import { createRequire } from 'node:module';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { choose, press } from '../support/page';
import { pane, usePlayground } from '../support/playground';
import { PHONE } from '../support/site';

const site = usePlayground();

/** The playground once both SDKs have started, on a clock that moves only when the test says so. */
async function openPlayground(options?: BrowserContextOptions) {
  const { page, warnings } = await site.newVisitor(options);
  const halyard = pane(page, 'Halyard');
  const official = pane(page, 'Official SDK');
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.goto('/');
  await page.clock.runFor(1000);
  for (const side of [halyard, official]) await side.verdict().toBe('Right user Flags of guest READY');
  return { page, warnings, halyard, official, pass: (ms: number) => page.clock.runFor(ms) };
}

const setLatency = (page: Page, user: string, ms: number) => page.getByLabel(`Latency for ${user}`).fill(`${ms}`);

describe('a burst', () => {
  test('ends on the last user in Halyard, and on the slowest reply in the official SDK', async () => {
    const { page, warnings, halyard, official, pass } = await openPlayground();
    await press(page, 'Fire a burst');
    await pass(320);
    await halyard.timeline().toEqual(['free running', 'pro skipped', 'beta skipped', 'staff queued']);
    await halyard.verdict().toBe('Waiting… Flags of guest RECONCILING');

    await pass(1000);
    await halyard.timeline().toEqual(['free done', 'pro skipped', 'beta skipped', 'staff last reply']);
    await halyard.verdict().toBe('Right user Flags of staff READY');
    await halyard.shop().toMatch(/Signed in staff Crew prices.*Compass \$120 \$60/);
    await official.timeline().toEqual(['free last reply', 'pro done', 'beta done', 'staff done']);
    await official.verdict().toBe('Wrong user Flags of free READY');
    await official.shop().toMatch(/Signed in staff Go Pro.*Anchor \$140/);
    expect(warnings).toEqual([]);
  });

  test('ends on the last user whoever it starts from', async () => {
    const { page, halyard, pass } = await openPlayground();
    for (const last of ['staff', 'beta', 'pro', 'free', 'guest']) {
      await press(page, 'Fire a burst');
      await pass(1500);
      await halyard.verdict().toBe(`Right user Flags of ${last} READY`);
    }
  });

  test('ends right in both panes when replies arrive in order', async () => {
    const { page, halyard, official, pass } = await openPlayground();
    for (const user of ['free', 'pro', 'beta', 'staff']) await setLatency(page, user, 400);
    await press(page, 'Fire a burst');
    await pass(1000);
    for (const side of [halyard, official]) await side.verdict().toBe('Right user Flags of staff READY');
  });

  test('abandons a slow call, and repairs the flags when its reply lands', async () => {
    const { page, halyard, pass } = await openPlayground();
    await setLatency(page, 'free', 2000);
    await press(page, 'Fire a burst');
    await pass(1500);
    await halyard.verdict().toBe('Right user Flags of staff READY');

    await pass(1000);
    await halyard
      .timeline()
      .toEqual(['free abandoned', 'pro skipped', 'beta skipped', 'staff done', 'staff repair last reply']);
    await halyard.verdict().toBe('Right user Flags of staff READY');
  });

  test('stops when the visitor picks a user', async () => {
    const { page, halyard, pass } = await openPlayground();
    await press(page, 'Fire a burst');
    await choose(page, 'beta');
    await pass(1500);
    await halyard.verdict().toBe('Right user Flags of beta READY');
  });
});

describe('the marks of the wrong user', () => {
  test.for([
    ['whileLoading', /^for 1\.\d s$/],
    ['always', /^for 1\.\d s$/],
    ['never', /^never$/],
  ] as const)('follow the mode %s through a burst', async ([mode, marks]) => {
    const { page, halyard, official, pass } = await openPlayground();
    await choose(page, mode);
    await press(page, 'Fire a burst');
    await pass(1500);
    await halyard.verdict().toBe('Right user Flags of staff READY');
    await halyard.mixUps().toMatch(marks);
    await official.mixUps().toBe('right now');
  });

  test("stay after a failed switch with 'always'", async () => {
    const { page, halyard, pass } = await openPlayground();
    await choose(page, 'always');
    await choose(page, 'fails');
    await choose(page, 'pro');
    await pass(500);
    await halyard.verdict().toBe('Wrong user Flags of guest ERROR');
    await halyard.mixUps().toBe('right now');
  });

  test("end with the last user's own request inside perUser", async () => {
    const { page, halyard, pass } = await openPlayground();
    await setLatency(page, 'free', 3000);
    await page.getByRole('checkbox', { name: 'perUser' }).check();
    await pass(1000);
    await press(page, 'Fire a burst');
    await pass(700);
    await halyard.timeline().toEqual(['free cancelled', 'pro cancelled', 'beta cancelled', 'staff done']);
    await halyard.verdict().toBe('Right user Flags of staff READY');
    await halyard.mixUps().toMatch(/^for 0\.[67] s$/);
  });
});

describe('the provider', () => {
  test('is swapped in order: the old one finishes and closes, then the new one starts', async () => {
    const { page, halyard, official, pass } = await openPlayground();
    await choose(page, 'pro');
    await press(page, 'Swap provider');
    await pass(20);
    await halyard.timeline().toEqual(['pro running', 'close A queued', 'start B queued']);
    await official.timeline().toEqual(['pro running', 'start B running', 'close A running']);

    await pass(1000);
    await halyard.timeline().toEqual(['pro done', 'close A done', 'start B last reply']);
    for (const side of [halyard, official]) await side.verdict().toBe('Right user Flags of pro READY');
  });

  test('leaves the defaults when it is cleared, and flags return with the next one', async () => {
    const { page, halyard, official, pass } = await openPlayground();
    await press(page, 'Clear provider');
    await pass(500);
    await halyard.timeline().toEqual(['close A done']);
    await halyard.verdict().toBe('No provider Default flags NOT_READY');
    await halyard.shop().toContain('Gear for small boats');

    await choose(page, 'beta');
    await press(page, 'Set provider');
    await pass(1000);
    for (const side of [halyard, official]) await side.verdict().toBe('Right user Flags of beta READY');
  });
});

describe('a service', () => {
  test('that fails shows as an error, which the next change cures', async () => {
    const { page, halyard, official, pass } = await openPlayground();
    await choose(page, 'fails');
    await choose(page, 'pro');
    await pass(500);
    for (const side of [halyard, official]) await side.timeline().toEqual(['pro failed']);
    await halyard.verdict().toBe('Error reported Default flags ERROR');
    await official.verdict().toBe('Wrong user Flags of guest ERROR');

    await choose(page, 'replies');
    await choose(page, 'staff');
    await pass(500);
    await halyard.verdict().toBe('Right user Flags of staff READY');
  });

  test('that comes back is asked again by Halyard alone', async () => {
    const { page, halyard, official, pass } = await openPlayground();
    await choose(page, 'fails');
    await choose(page, 'pro');
    await pass(500);
    await choose(page, 'replies');
    await pass(2000);
    await halyard.timeline().toEqual(['pro failed', 'pro retry done']);
    await halyard.verdict().toBe('Right user Flags of pro READY');
    await official.mixUps().toBe('right now');
  });

  test('that hangs holds up the next user for a second only', async () => {
    const { page, halyard, official, pass } = await openPlayground();
    await choose(page, 'hangs');
    await choose(page, 'pro');
    await choose(page, 'replies');
    await choose(page, 'staff');
    await pass(1400);
    await halyard.timeline().toEqual(['pro abandoned', 'staff done']);
    await halyard.verdict().toBe('Right user Flags of staff READY');
    await official.timeline().toEqual(['pro running', 'staff done']);
  });

  test('that hangs becomes an error at the timeout', async () => {
    const { page, halyard, official } = await openPlayground();
    await choose(page, 'hangs');
    await choose(page, 'pro');
    await page.clock.fastForward(5000);
    await halyard.verdict().toBe('Error reported Default flags ERROR');
    await official.verdict().toBe('Waiting… Flags of guest RECONCILING');
  });
});

describe('access', () => {
  test('every control works by keyboard', async () => {
    const { page, halyard, pass } = await openPlayground();
    const type = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
      await pass(1200);
    };

    await type('Tab', 'Tab', 'Tab', 'Enter');
    await halyard.verdict().toBe('Right user Flags of staff READY');
    expect(await page.locator(':focus').evaluate((button) => getComputedStyle(button).outlineStyle)).toBe('solid');
    await type('Tab', 'ArrowLeft');
    await halyard.verdict().toBe('Right user Flags of beta READY');
    await type('Tab', 'ArrowRight');
    expect(await page.getByRole('radio', { name: 'never' }).isChecked()).toBe(true);
    await type('Tab', 'Tab', 'Space');
    await halyard.timeline().toEqual(['close A done', 'start B done']);
    await type('Tab', 'Enter');
    await halyard.verdict().toContain('No provider');
    await type('Tab', 'ArrowRight', 'Shift+Tab', 'Shift+Tab', 'Enter');
    await halyard.timeline().toEqual(['start C failed']);
    await type('Tab', 'Tab', 'Tab', 'ArrowRight');
    expect(await page.getByLabel('Latency for guest').inputValue()).toBe('450');
  });

  test('one tap on a phone shows both verdicts without scrolling', async () => {
    const { page, official, pass } = await openPlayground(PHONE);
    await page.getByRole('button', { name: 'Fire a burst' }).tap();
    await pass(1500);
    await official.verdict().toContain('Wrong user');
    const bottoms = await page
      .getByRole('status')
      .evaluateAll((verdicts) => verdicts.map((verdict) => verdict.getBoundingClientRect().bottom + scrollY));
    expect(bottoms).toHaveLength(2);
    expect(Math.max(...bottoms)).toBeLessThan(PHONE.viewport.height);
  });

  test('bars grow as time passes, but not for a visitor who prefers reduced motion', async () => {
    const widthAfterHalfASecond = async (reducedMotion: 'reduce' | 'no-preference') => {
      const { page, halyard, pass } = await openPlayground({ reducedMotion });
      await choose(page, 'free');
      await pass(20);
      await halyard.timeline().toEqual(['free running']);
      await pass(500);
      return expect.poll(
        async () => (await page.locator('.timeline-track .timeline-segment:visible').first().boundingBox())?.width,
      );
    };
    await (await widthAfterHalfASecond('no-preference')).toBeGreaterThan(30);
    await (await widthAfterHalfASecond('reduce')).toBeLessThan(10);
  });

  test.for([320, 390, 768, 1024, 1440])('neither page overflows or breaks a WCAG rule at %i px', async (width) => {
    const { page, official, pass } = await openPlayground({
      viewport: { width, height: 800 },
      reducedMotion: 'reduce',
    });
    await setLatency(page, 'free', 2000);
    await press(page, 'Fire a burst');
    await pass(3000);
    await official.verdict().toContain('Wrong user');
    await page.clock.resume();
    expect(await audit(page)).toEqual({ overflow: 0, violations: [] });

    await page.getByRole('link', { name: 'The cache' }).click();
    await pane(page, 'Halyard over HTTP').verdict().toContain('Flags of guest');
    expect(await audit(page)).toEqual({ overflow: 0, violations: [] });
  });
});

async function audit(page: Page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  return page.evaluate(async () => {
    const { axe } = window as unknown as { axe: typeof import('axe-core') };
    const { violations } = await axe.run();
    const { scrollWidth, clientWidth } = document.documentElement;
    return {
      overflow: scrollWidth - clientWidth,
      violations: violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    };
  });
}
