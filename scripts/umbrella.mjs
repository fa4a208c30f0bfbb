// The root package, `halyard`, holds every package's build: `@halyard/web/register` is `halyard/web/register` there.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { root } from './pnpm.mjs';
import { readManifest, readPackages } from './workspace.mjs';

/** @typedef {{ import: string, require: string }} Entry The entry's file in the umbrella, for each format. */

const SCOPE = '@halyard/';
const SIBLING_IMPORT = /(?<=\b(?:from|import|require)\s*\(?\s*['"])@halyard\/[^'"]+/g;
const dist = join(root, 'dist');

/**
 * Copies the built packages into dist/, points their imports of each other at those copies, and writes a file for
 * each of their entries where the wildcard in the root's `exports` looks for it.
 * @returns {void}
 */
export function writeUmbrella() {
  checkDependencies();
  rmSync(dist, { recursive: true, force: true });
  const entries = new Map(readPackages().flatMap(copyPackage));

  for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (/\.c?[jt]s$/.test(name)) linkSiblings(join(dist, name), entries);
  }
  for (const [specifier, entry] of entries) writeEntry(join(dist, 'entries', specifier.slice(SCOPE.length)), entry);
}

/**
 * npm reads a git dependency's own dependencies before `prepare` runs, so the root has to list them itself.
 * @returns {void}
 */
function checkDependencies() {
  const umbrella = readManifest(root);
  for (const manifest of readPackages()) {
    for (const field of /** @type {const} */ (['dependencies', 'peerDependencies'])) {
      for (const [name, range] of Object.entries(manifest[field] ?? {})) {
        if (name.startsWith(SCOPE) || umbrella[field]?.[name] === range) continue;
        throw new Error(`Add "${name}": "${range}" to ${field} in the root package.json: ${manifest.name} needs it.`);
      }
    }
  }
}

/**
 * @param {import('./workspace.mjs').Manifest & { folder: string }} manifest
 * @returns {[string, Entry][]} Its entries, by the specifier that imports each.
 */
function copyPackage({ name, folder, exports }) {
  const copy = join(dist, name.slice(SCOPE.length));
  cpSync(join(folder, 'dist'), copy, { recursive: true });
  const notices = 'THIRD-PARTY-LICENSES';
  if (existsSync(join(folder, notices))) cpSync(join(folder, notices), join(copy, notices));

  return Object.entries(exports).flatMap(([subpath, conditions]) => {
    if (typeof conditions === 'string') return [];
    const specifier = name + subpath.slice(1);
    const { import: esm, require: cjs, ...others } = conditions;
    if (!esm || !cjs || Object.keys(others).length > 0) {
      throw new Error(`The umbrella supports exactly the conditions "import" and "require". ${specifier} differs.`);
    }
    const entry = {
      import: join(copy, relative('dist', esm.default)),
      require: join(copy, relative('dist', cjs.default)),
    };
    return [[specifier, entry]];
  });
}

/**
 * @param {string} file
 * @param {Map<string, Entry>} entries
 * @returns {void}
 */
function linkSiblings(file, entries) {
  const format = /\.c[jt]s$/.test(file) ? 'require' : 'import';
  const linked = readFileSync(file, 'utf8').replace(SIBLING_IMPORT, (specifier) => {
    const entry = entries.get(specifier);
    if (!entry) throw new Error(`${file} imports ${specifier}, which no package exports.`);
    return pathBetween(file, entry[format]);
  });
  writeFileSync(file, linked);
}

/**
 * @param {string} stem The path of the files to write, without an extension.
 * @param {Entry} entry
 * @returns {void}
 */
function writeEntry(stem, entry) {
  const esm = pathBetween(stem, entry.import);
  const cjs = pathBetween(stem, entry.require);
  mkdirSync(dirname(stem), { recursive: true });
  writeFileSync(`${stem}.js`, `export * from '${esm}';\n`);
  writeFileSync(`${stem}.d.ts`, `export * from '${esm}';\n`);
  writeFileSync(`${stem}.cjs`, `module.exports = require('${cjs}');\n`);
  writeFileSync(`${stem}.d.cts`, `export * from '${cjs}';\n`);
}

/**
 * @param {string} importer
 * @param {string} file
 * @returns {string}
 */
function pathBetween(importer, file) {
  const path = relative(dirname(importer), file).replaceAll(sep, '/');
  return path.startsWith('.') ? path : `./${path}`;
}
