import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { root } from '../../scripts/pnpm.mjs';
import { ENTRIES, itRuns, itWorksInAnApplication, REACT } from './application';
import { run, scratchFolder } from './commands';
import { INSTALLERS, runFromManual, watchedRegistry } from './installers';
import { publintMessages, typeProblems } from './package-checks';

const registry = await watchedRegistry();
const [npm, ...otherInstallers] = INSTALLERS;
const repository = scratchFolder();
const app = scratchFolder();
const installed = join(app, 'node_modules/halyard');

/** A repository of the files as they are now, so that changes which are not yet committed are tested too. */
async function commitWorkingTree() {
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  // An installer runs further installs inside its clone.
  await registry.watch(repository);
  const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--quiet', '--no-gpg-sign', '--message', 'Working tree');
}

async function install(folder, installer) {
  await registry.newApplication(folder);
  await runFromManual(folder, 'Git', installer, repository);
  await run(folder, ...installer.add, ...REACT);
}

beforeAll(commitWorkingTree);

describe.each(otherInstallers)('the repository, installed from git with $name', (installer) => {
  const folder = scratchFolder();
  beforeAll(() => install(folder, installer));

  itRuns(folder, 'halyard/', installer.node);
});

describe('the repository, installed from git with npm', () => {
  beforeAll(() => install(app, npm));

  itWorksInAnApplication(app, 'halyard/');

  it('holds the builds and their licences, and needs no @halyard package', () => {
    const files = readdirSync(installed).filter((name) => !['README.md', 'node_modules'].includes(name));

    expect(files.sort()).toEqual(['LICENSE', 'dist', 'package.json']);
    expect(existsSync(join(installed, 'dist/core/THIRD-PARTY-LICENSES'))).toBe(true);
    expect(existsSync(join(app, 'node_modules/@halyard'))).toBe(false);
  });

  it("keeps React's client boundary", () => {
    expect(readFileSync(join(installed, 'dist/react/esm/client.js'), 'utf8')).toMatch(/^['"]use client['"]/);
  });

  it('passes publint and attw', async () => {
    // `npm pack` would run `prepare`.
    cpSync(installed, join(app, 'package'), { recursive: true });
    await run(app, 'tar', '-czf', 'halyard.tgz', 'package');

    expect(await publintMessages(installed)).toEqual([]);
    expect(await typeProblems(join(app, 'halyard.tgz'), '--entrypoints', ...ENTRIES)).toEqual([]);
  });
});

it('`prepare` installs and builds nothing in a checkout', async () => {
  await run(repository, 'npm', 'run', 'prepare');

  expect(await run(repository, 'git', 'status', '--short', '--ignored')).toBe('');
});

it('a first start says what it is doing while it installs and builds', async () => {
  const output = await run(repository, 'sh', '-c', 'node scripts/setup.mjs build 2>&1');

  expect(output).toMatch(/^Installing dependencies.*\nBuilding @halyard\/core, /);
  expect(await run(repository, 'sh', '-c', 'node scripts/setup.mjs build 2>&1')).toBe('');
});
