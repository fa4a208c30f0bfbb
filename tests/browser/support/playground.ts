import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { runNode, useSite } from './site';

export function usePlayground() {
  return useSite(() => runNode('playground', ['--import', 'tsx', 'src/serve.ts']));
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Waits until an element reads as expected. */
export function reads(locator: Locator) {
  return expect.poll(async () => oneLine(await locator.innerText()));
}

export function pane(page: Page, title: string) {
  const region = page.getByRole('region', { name: title, exact: true });
  const rows = page.getByRole('region', { name: `${title} timeline` }).getByRole('listitem');
  return {
    verdict: () => reads(region.getByRole('status')),
    shop: () => reads(region.locator('.shop')),
    timeline: () => expect.poll(async () => (await rows.allInnerTexts()).map(oneLine)),
  };
}

export const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
export const choose = (page: Page, name: string) => page.getByRole('radio', { name }).check();
