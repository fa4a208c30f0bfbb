import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { root } from '../../scripts/pnpm.mjs';
import { readPackages } from '../../scripts/workspace.mjs';
import { runScript } from '../built/run-script';
import { itWorksInAnApplication, npmInstall, REACT } from './application';
import { run, scratchFolder } from './commands';
import { publintMessages, typeProblems } from './package-checks';

const app = scratchFolder();
const smallApp = scratchFolder();
const packages = readPackages();
const tarballOf = ({ name, version }) =>
  join(root, 'tarballs', `${name.replace('@halyard/', 'halyard-')}-${version}.tgz`);

beforeAll(async () => {
  for (const { folder } of packages) {
    mkdirSync(join(folder, 'dist/esm'), { recursive: true });
    writeFileSync(join(folder, 'dist/esm/chunk-OF-AN-OLDER-BUILD.js'), '');
  }
  await run(root, 'npm', 'run', 'pack');
  await npmInstall(app, ...packages.map(tarballOf), ...REACT);
});

describe('the tarballs', () => {
  itWorksInAnApplication(app, '@halyard/');

  it('can be installed in part: core and one SDK', async () => {
    await npmInstall(smallApp, ...packages.filter(({ name }) => /(core|web)$/.test(name)).map(tarballOf));

    const script =
      "console.log((await load('@halyard/web')).OpenFeature.getClient().getStringValue('greeting', 'Hi'));";
    expect(await runScript(smallApp, 'import', script)).toBe('Hi');
  });
});

describe.each(packages)('the tarball of $name', (manifest) => {
  const installed = join(app, 'node_modules', manifest.name);

  it('has the licence and a README, and no sources', () => {
    const files = readdirSync(installed).filter((name) => !['THIRD-PARTY-LICENSES', 'node_modules'].includes(name));

    expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(readFileSync(join(installed, 'LICENSE'), 'utf8')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
  });

  it('has no chunk that nothing imports', () => {
    const files = readdirSync(join(installed, 'dist'), { recursive: true }).filter((name) => /\.c?[jt]s$/.test(name));
    const code = files.map((name) => readFileSync(join(installed, 'dist', name), 'utf8')).join('\n');
    const chunks = files.map((name) => basename(name).split('.')[0]).filter((stem) => /-.*[A-Z0-9]/.test(stem));

    expect(code).not.toBe('');
    expect(chunks.filter((stem) => !code.includes(stem))).toEqual([]);
  });

  it('passes publint and attw', async () => {
    expect(await publintMessages(installed)).toEqual([]);
    expect(await typeProblems(tarballOf(manifest))).toEqual([]);
  });
});
