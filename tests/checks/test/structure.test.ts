import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as internal from '@halyard/core/internal';
import { expect, it, onTestFinished } from 'vitest';
import { root } from '../src/repository';

it('@halyard/core/internal exports at most 25 values', () => {
  const names = Object.keys(internal);

  expect(names.length, names.join(', ')).toBeLessThanOrEqual(25);
});

it.each([
  ['values', "import { b } from './b';\nexport const a = () => b;", "export { a as b } from './a';"],
  [
    'types',
    "import type { B } from './b';\nexport type A = B[];",
    "import type { A } from './a';\nexport type B = { a: A };",
  ],
  ['re-exported types', "export type { B as A } from './b';", "export type * from './a';\nexport type B = 1;"],
])("`npm run lint` refuses a ring of %s in a package's sources", (_, a, b) => {
  const folder = mkdtempSync(join(tmpdir(), 'halyard-ring-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const sources = join(folder, 'packages/any/src');
  mkdirSync(sources, { recursive: true });
  for (const file of ['biome.json', '.gitignore']) cpSync(join(root, file), join(folder, file));
  writeFileSync(join(sources, 'a.ts'), a);
  writeFileSync(join(sources, 'b.ts'), b);

  const biome = join(root, 'node_modules/@biomejs/biome/bin/biome');
  const { status, stderr } = spawnSync(process.execPath, [biome, 'lint'], { cwd: folder, encoding: 'utf8' });

  expect(stderr).toContain('noImportCycles');
  expect(status).toBe(1);
});
