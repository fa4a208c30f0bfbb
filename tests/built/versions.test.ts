import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { runScript } from './run-script';

describe.each(['web', 'server'])('two copies of @halyard/%s', (sdk) => {
  const original = join(import.meta.dirname, '../../packages', sdk);
  const { version } = JSON.parse(readFileSync(join(original, 'package.json'), 'utf8'));

  /** The code that loads the build again, as it would be with another version number. */
  function requireCopy(copyVersion: string) {
    const folder = mkdtempSync(join(tmpdir(), 'halyard-copy-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(join(original, 'dist/cjs'), folder, { recursive: true });
    for (const file of readdirSync(folder).map((name) => join(folder, name))) {
      writeFileSync(file, readFileSync(file, 'utf8').replaceAll(`"${version}"`, `"${copyVersion}"`));
    }
    symlinkSync(join(original, 'node_modules'), join(folder, 'node_modules'), 'junction');
    return `require(${JSON.stringify(join(folder, 'index.cjs'))})`;
  }

  const run = (body) => runScript(import.meta.dirname, 'import', `console.warn = console.log; ${body}`);

  it('warn once if their versions differ, name both, and share one OpenFeature', async () => {
    const output = await run(`
      const { OpenFeature } = await load('@halyard/${sdk}');
      const copies = [${requireCopy('7.7.7')}, ${requireCopy('7.7.7')}, require('@halyard/${sdk}')];
      console.log(copies.every((copy) => copy.OpenFeatureAPI.getInstance() === OpenFeature));`);

    expect(output.split('\n')).toEqual([
      expect.stringContaining(`@halyard/${sdk} are loaded: ${version} and 7.7.7.`),
      'true',
    ]);
  });

  it('say nothing if their version is the same', async () => {
    expect(await run(`await load('@halyard/${sdk}'); ${requireCopy(version)};`)).toBe('');
  });

  it('warn if the first is a build that does not record its version', async () => {
    const output = await run(`globalThis[Symbol.for('@halyard/${sdk}/api')] = {}; await load('@halyard/${sdk}');`);

    expect(output).toContain(`0.1.0 (an earlier build) and ${version}.`);
  });
});
