import { expect, test } from 'vitest';
import { findChromium } from '../support/chromium';

test('the setting comes before PATH', () => {
  expect(findChromium({ ...process.env, CHROMIUM_PATH: process.execPath })).toBe(process.execPath);
});

test('a setting that names no program is reported', () => {
  expect(() => findChromium({ CHROMIUM_PATH: import.meta.dirname })).toThrow(/CHROMIUM_PATH is .* not a program/);
});

test('with no browser, the message says how to get one', () => {
  expect(() => findChromium({ PATH: import.meta.dirname })).toThrow(/Install it .* or set CHROMIUM_PATH/);
});
