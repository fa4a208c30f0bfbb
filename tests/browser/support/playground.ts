import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { oneLine, reads } from './page';
import { runNode, useSite } from './site';

export function usePlayground() {
  return useSite(() => runNode('playground', ['--import', 'tsx', 'src/serve.ts']));
}

export function pane(page: Page, title: string) {
  const region = page.getByRole('region', { name: title, exact: true });
  const timeline = page.getByRole('region', { name: `${title} timeline` });
  const rows = timeline.getByRole('listitem');
  return {
    verdict: () => reads(region.getByRole('status')),
    shop: () => reads(region.locator('.shop')),
    mixUps: () => reads(timeline.locator('.mix-ups b')),
    timeline: () => expect.poll(async () => (await rows.allInnerTexts()).map(oneLine)),
  };
}
