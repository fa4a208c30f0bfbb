import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startFlagService } from '@halyard-examples/flag-service';
import { build, transform } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { root } from '../../scripts/pnpm.mjs';
import { readPackages } from '../../scripts/workspace.mjs';
import { FORMATS, runScript } from '../built/run-script';
import { run } from './commands';

/** Every entry of every package, such as `web` and `web/register`. */
export const ENTRIES = readPackages().flatMap(({ name, exports }) =>
  Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => name.replace('@halyard/', '') + subpath.slice(1)),
);

export const REACT = ['react@19', 'react-dom@19', '@types/react@19', '@types/react-dom@19', '@types/node@20'];

const jobFor = (prefix: string) =>
  readFileSync(new URL('app/job.ts', import.meta.url), 'utf8').replaceAll('@halyard/', prefix);

async function expectJobToPass(folder: string, file: string, [node, ...args] = [process.execPath]) {
  const service = await startFlagService({ latency: ({ context }) => (context.country === 'DE' ? 100 : 0) });
  onTestFinished(service.close);

  const output = await run(folder, node, ...args, '--no-experimental-require-module', file, service.url);

  const server = ['Hello', 'Grüß dich', 'Salut', 'Hola'];
  expect(JSON.parse(output)).toEqual({ web: 'Hola', react: 'Hola', server, registered: true });
}

/** That every entry finds its imports in the layout that an installer has made. `node` is the command that starts Node. */
export function itRuns(folder: string, prefix: string, node: string[]) {
  it.each([
    ['import', 'esm', 'plain-job.mjs'],
    ['require', 'cjs', 'plain-job.cjs'],
  ])('loads every entry and runs a main job under %s', async (_, format, file) => {
    const source = jobFor(prefix) + ENTRIES.map((entry) => `import '${prefix}${entry}';`).join('\n');
    writeFileSync(join(folder, file), (await transform(source, { loader: 'ts', format })).code);
    await expectJobToPass(folder, file, node);
  });
}

/** What has to work in `folder`, whichever way Halyard got there. `prefix` is `@halyard/` or `halyard/`. */
export function itWorksInAnApplication(folder: string, prefix: string) {
  const job = jobFor(prefix);
  const everyEntry = ENTRIES.map((entry, index) => `export * as entry${index} from '${prefix}${entry}';`).join('\n');

  /** Library checks stay on: a declaration that imports a missing file would otherwise become `any` unnoticed. */
  function compile(extension, options) {
    writeFileSync(join(folder, `job.${extension}`), job);
    writeFileSync(join(folder, `entries.${extension}`), everyEntry);
    const args = [
      ...`--strict --skipDefaultLibCheck --target es2022 ${options}`.split(' '),
      `job.${extension}`,
      `entries.${extension}`,
    ];
    return run(folder, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...args);
  }

  it.each([
    ['import', 'mts', 'job.mjs'],
    ['require', 'cts', 'job.cjs'],
  ])('compiles with nodenext and runs a main job under %s', async (_, extension, output) => {
    await compile(extension, '--module nodenext');
    await expectJobToPass(folder, output);
  });

  it('type-checks with bundler resolution, and runs a main job as a bundle', async () => {
    await compile('ts', '--module esnext --moduleResolution bundler --noEmit');
    await build({
      absWorkingDir: folder,
      entryPoints: ['job.ts'],
      bundle: true,
      platform: 'node',
      outfile: 'bundle.cjs',
    });
    await expectJobToPass(folder, 'bundle.cjs');
  });

  it('leaves zod out of a browser bundle that imports only OpenFeature', async () => {
    const { metafile } = await build({
      stdin: { contents: `export { OpenFeature } from '${prefix}web';`, resolveDir: folder },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    const bundled = Object.keys(Object.values(metafile.outputs)[0].inputs);

    expect(bundled).toContainEqual(expect.stringContaining('@openfeature/core'));
    expect(bundled).not.toContainEqual(expect.stringContaining('/zod/'));
  });

  it('gives the same exports under import and require, for every entry', async () => {
    const script = `const names = {};
      for (const entry of ${JSON.stringify(ENTRIES)}) names[entry] = Object.keys(await load('${prefix}' + entry)).sort();
      console.log(JSON.stringify(names));`;
    const [imported, required] = await Promise.all(
      FORMATS.map((format) => runScript(folder, format, script).then(JSON.parse)),
    );

    expect(required).toEqual(imported);
    expect(ENTRIES.filter((entry) => imported[entry].length === 0)).toEqual(
      ENTRIES.filter((entry) => entry.endsWith('/register')),
    );
  });

  it.each(FORMATS)('has one core behind all its packages, under %s', async (format) => {
    const output = await runScript(
      folder,
      format,
      `const { BaseAPI } = await load('${prefix}core/internal');
      for (const sdk of ['web', 'server', 'react']) console.log((await load('${prefix}' + sdk)).OpenFeature instanceof BaseAPI);`,
    );

    expect(output.split('\n')).toEqual(['true', 'true', 'true']);
  });
}
