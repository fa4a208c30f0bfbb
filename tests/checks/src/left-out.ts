// Code that a bundle only has if the application asks for it. Each piece is known by a string that only it holds.
import { buildSync } from 'esbuild';
import { conclude, here, read } from './repository';

const PIECES = { overrides: 'halyard.overrides', devtools: 'halyard-devtools', perUser: 'factory of perUser' };

const recipe = /^```ts\n(\/\/ main\.ts.*?)^```/ms.exec(read('docs/devtools.md'))?.[1] ?? '';
const application = `export { OpenFeature } from '@halyard/web';\n${recipe}`;

const CASES = [
  { name: 'the web SDK', code: "export { OpenFeature } from '@halyard/web';", has: [] },
  { name: 'the server SDK', code: "export { OpenFeature } from '@halyard/server';", has: [] },
  { name: 'the React SDK', code: "export { OpenFeatureProvider, useFlag } from '@halyard/react';", has: [] },
  { name: 'createOverrides', code: "export { createOverrides } from '@halyard/web';", has: ['overrides'] },
  { name: 'perUser', code: "export { perUser } from '@halyard/web';", has: ['perUser'] },
  { name: "the devtools' recipe", code: application, has: [] },
  { name: "the devtools' recipe", code: application, mode: 'development', has: ['overrides', 'devtools'] },
];

const problems = CASES.flatMap(({ name, code, mode = 'production', has }) => {
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: here, loader: 'ts' },
    bundle: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    external: ['react', 'react/*', 'node:*'],
    write: false,
  });
  const found = Object.entries(PIECES).flatMap(([piece, mark]) => (outputFiles[0]?.text.includes(mark) ? [piece] : []));
  return `${found}` === `${has}` ? [] : [`A ${mode} bundle of ${name} should have [${has}], and has [${found}].`];
});

conclude(problems, 'Bundles: overrides, devtools and perUser are only in those that ask for them.');
