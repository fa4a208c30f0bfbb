import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { root } from '../../scripts/pnpm.mjs';
import { ENTRIES, itWorksInAnApplication, npmInstall, REACT } from './application';
import { run, scratchFolder } from './commands';
import { publintMessages, typeProblems } from './package-checks';

const repository = scratchFolder();
const app = scratchFolder();
const installed = join(app, 'node_modules/halyard');

/** A repository of the files as they are now, so that changes which are not yet committed are tested too. */
async function commitWorkingTree() {
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--quiet', '--no-gpg-sign', '--message', 'Working tree');
}

beforeAll(async () => {
  await commitWorkingTree();
  await npmInstall(app, `git+${pathToFileURL(repository)}`, ...REACT);
});

describe('the repository, installed from git as `halyard`', () => {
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
