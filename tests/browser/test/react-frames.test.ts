import { describe, expect, test } from 'vitest';
import { serveApp } from '../support/app';
import { useSite } from '../support/site';

const site = useSite(() => serveApp('switching'));

/** What each animation frame showed while the page switched users. */
async function framesOf(options: { way: string; previousUser: string; switches: number }) {
  const { page } = await site.newVisitor();
  await page.goto('/');
  return page.evaluate<{ page: string; flags: string[] }[]>(`switchUsers(${JSON.stringify(options)})`);
}

const isMixed = ({ page, flags }) => flags.some((flag) => flag !== page && flag !== 'default');

describe.each([
  ['the context prop', 'prop'],
  ['useEvaluationContext', 'hook'],
  ['mounting a new page that calls useEvaluationContext', 'remount'],
])('switching users by %s', (_, way) => {
  test("with 'never', no frame of 50 switches pairs one user's page with another's flags", async () => {
    const frames = await framesOf({ way, previousUser: 'never', switches: 50 });

    expect(frames.filter(isMixed)).toEqual([]);
    expect(new Set(frames.map(({ page }) => page)).size).toBe(51);
    expect(frames.at(-1)).toEqual({ page: 'user-50', flags: ['user-50', 'user-50', 'user-50'] });
  });

  test("with 'always', some frames do", async () => {
    const frames = await framesOf({ way, previousUser: 'always', switches: 10 });

    expect(frames.filter(isMixed)).not.toEqual([]);
  });
});
