import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { root } from '../../scripts/pnpm.mjs';
import { readPackages } from '../../scripts/workspace.mjs';
import { itRuns, itWorksInAnApplication, REACT } from './application';
import { run, scratchFolder } from './commands';
import { INSTALLERS, runFromManual, watchedRegistry } from './installers';
import { publintMessages, typeProblems } from './package-checks';

const registry = await watchedRegistry();
const apps = Object.fromEntries(INSTALLERS.map(({ name }) => [name, scratchFolder()]));
const packages = readPackages();
const tarballOf = ({ name, version }) =>
  join(root, 'tarballs', `${name.replace('@halyard/', 'halyard-')}-${version}.tgz`);

beforeAll(async () => {
  for (const { folder } of packages) {
    mkdirSync(join(folder, 'dist/esm'), { recursive: true });
    writeFileSync(join(folder, 'dist/esm/chunk-OF-AN-OLDER-BUILD.js'), '');
  }
  await run(root, 'npm', 'run', 'pack');
});

describe.each(INSTALLERS)('the tarballs, with $name', (installer) => {
  const folder = apps[installer.name];
  const evaluate = "require('@halyard/web').OpenFeature.getClient().getStringValue('greeting', 'Hi')";
  const print = (cwd, code) => run(cwd, ...installer.node, '--print', code);

  beforeAll(() => registry.newApplication(folder));

  it("install by the manual's command: core and one SDK", async () => {
    await runFromManual(folder, 'Tarballs', installer, root);

    expect(await print(folder, evaluate)).toBe('Hi\n');
  });

  describe('all together', () => {
    const rest = packages.filter(({ name }) => !/(core|web)$/.test(name));
    beforeAll(() => run(folder, ...installer.add, ...rest.map(tarballOf), ...REACT));

    if (installer.name === 'npm') itWorksInAnApplication(folder, '@halyard/');
    else itRuns(folder, '@halyard/', installer.node);
  });

  const withoutCore = scratchFolder();

  it('install without core, which the first import then names', async () => {
    await registry.newApplication(withoutCore);
    const others = packages.filter(({ name }) => name !== '@halyard/core');
    await run(withoutCore, ...installer.add, ...others.map(tarballOf), '@openfeature/core');

    await expect(print(withoutCore, evaluate)).rejects.toThrow(/(Cannot find module '|tried to access )@halyard\/core/);
  });

  it('would be caught asking a registry for a name of ours', async () => {
    await expect(run(withoutCore, ...installer.add, '@halyard/core@0.1.0')).rejects.toThrow();

    expect(registry.takeRequests()).toContain('/@halyard/core');
  });
});

describe.each(packages)('the tarball of $name', (manifest) => {
  const installed = join(apps.npm, 'node_modules', manifest.name);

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
