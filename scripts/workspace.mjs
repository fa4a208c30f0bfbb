import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root } from './pnpm.mjs';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {Record<string, string | Record<string, { default: string }>>} exports
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

/**
 * @param {string} folder
 * @returns {Manifest}
 */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/**
 * The published packages.
 * @returns {(Manifest & { folder: string })[]}
 */
export function readPackages() {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ ...readManifest(folder), folder }));
}

/**
 * Installs the dependencies of the root, and of the workspace's packages that pass pnpm's `filters`.
 * @param {string[]} filters
 * @returns {void}
 */
export function install(filters) {
  // NODE_ENV=production would leave out the build tools.
  const options = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirmModulesPurge=false'];
  pnpm(['install', ...options, ...filters.map((filter) => `--filter=${filter}`)]);
}

/**
 * @param {string[]} tasks
 * @returns {void}
 */
export function runTasks(tasks) {
  // The examples' builds are left to the commands that need them.
  const scope = tasks.includes('build') ? ['--filter=./packages/*'] : [];
  // turbo finds pnpm only when pnpm starts it.
  pnpm(['exec', 'turbo', 'run', ...tasks, ...scope, '--output-logs=errors-only']);
}

/**
 * Builds the packages into empty folders. turbo restores a cached build over whatever an older one left.
 * @returns {void}
 */
export function buildForRelease() {
  install(['.', './packages/*']);
  for (const { folder } of readPackages()) rmSync(join(folder, 'dist'), { recursive: true, force: true });
  runTasks(['build']);
}
