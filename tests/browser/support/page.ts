import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

export const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Waits until an element reads as expected. */
export const reads = (locator: Locator) => expect.poll(async () => oneLine(await locator.innerText()));

export const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
export const choose = (page: Page, name: string) => page.getByRole('radio', { name }).check();
