// @vitest-environment jsdom
// Runs the samples of docs/testing.md as they are printed.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';

const guide = readFileSync(join(import.meta.dirname, '../../../docs/testing.md'), 'utf8');
const samples = [...guide.matchAll(/^```(tsx?)\n(.*?)^```/gms)];
const folder = join(import.meta.dirname, '../dist');
mkdirSync(folder, { recursive: true });

it('the testing guide has samples', () => {
  expect(samples.length).toBeGreaterThan(0);
});

for (const [index, [, extension, code]] of samples.entries()) {
  const file = join(folder, `sample-${index}.${extension}`);
  writeFileSync(file, code);
  describe(`sample ${index + 1}`, async () => void (await import(/* @vite-ignore */ file)));
}
