import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const built = (file: string) => readFileSync(`${root}dist/${file}`, 'utf8');
const node = (...args: string[]) =>
  execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8', timeout: 20_000 });

/** The directives at the top of a built file. */
const directives = (file: string) => built(file).match(/^("[\w ]+";\s*)*/)[0];

describe('the built package', { timeout: 60_000 }, () => {
  it('has every value of the official React SDK', () => {
    const script = `
      const [ours, official] = [await import('@halyard/react'), await import('@openfeature/react-sdk')];
      const required = (await import('node:module')).createRequire(import.meta.url)('@halyard/react');
      console.log(JSON.stringify([ours, required, official].map(Object.keys)));`;
    const [imported, required, official] = JSON.parse(node('--input-type=module', '-e', script));

    expect(official).toContain('useFlag');
    expect(official.filter((name) => !imported.includes(name))).toEqual([]);
    expect(required.sort()).toEqual(imported);
  });

  it('has every type of the official React SDK, and compiles what that compiles', () => {
    const file = `${root}test/fixtures/usage.tsx`;
    const program = ts.createProgram([file], {
      strict: true,
      skipLibCheck: true,
      types: [],
      jsx: ts.JsxEmit.ReactJSX,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    });
    const checker = program.getTypeChecker();
    const source = program.getSourceFile(file);
    const [ours, official] = source.statements
      .slice(0, 2)
      .map(({ moduleSpecifier }) =>
        checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).map(({ name }) => name),
      );

    expect(official).toContain('FlagQuery');
    expect(official.filter((name) => !ours.includes(name))).toEqual([]);
    expect(
      ts
        .getPreEmitDiagnostics(program, source)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ).toEqual([]);
  });

  it.each([
    ['esm/index.js', 'esm/client.js', './client.js'],
    ['cjs/index.cjs', 'cjs/client.cjs', './client.cjs'],
  ])("keeps 'use client' behind %s, which a server component can import", (index, client, specifier) => {
    expect(directives(client)).toContain('"use client"');
    expect(built(client)).not.toMatch(/export \*|__reExport/);
    expect(directives(index)).not.toContain('use client');
    expect(built(index)).toContain(`"${specifier}"`);
    expect(built(index)).not.toContain('"react"');
  });

  it('renders through require, and keeps the process alive for a suspended stream', () => {
    const script = `
      const { createElement } = require('react');
      const { OpenFeature, OpenFeatureProvider, useSuspenseFlag } = require('@halyard/react');
      const silent = { metadata: { name: 'silent' }, emitsLifecycleEvents: true, async initialize() {} };
      OpenFeature.configure({ timeout: 50 }).setProvider(silent);
      const Flag = () => useSuspenseFlag('theme', 'light').value;
      const page = createElement(OpenFeatureProvider, null, createElement(Flag));
      require('react-dom/server').renderToPipeableStream(page).pipe(process.stdout);`;

    expect(node('-e', script)).toContain('light');
  });

  it('brings no schema library, hashing, general queue or unused hook into a bundle', () => {
    const { metafile, outputFiles } = buildSync({
      stdin: {
        contents: "export { OpenFeature, OpenFeatureProvider, useFlag } from './dist/esm/index.js'",
        resolveDir: root,
      },
      bundle: true,
      format: 'esm',
      external: ['react'],
      metafile: true,
      write: false,
    });
    const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, input]) => input.bytesInOutput);

    expect(inputs.map(([path]) => path).filter((path) => /zod|p-queue/.test(path))).toEqual([]);
    expect(outputFiles[0].text).toContain('function useFlag(');
    expect(outputFiles[0].text).not.toMatch(
      /OperationQueue|TestProvider|useContextMutator|InMemoryProvider|function sha256/,
    );
  });
});
