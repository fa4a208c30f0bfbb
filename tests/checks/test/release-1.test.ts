// What release 1 promised: its programs compile, and what they stored opens.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { compile, here, packages, read, root } from '../src/repository';

// Made by ../src/release-program.ts. Never edit it.
const PROGRAM = read('tests/checks/releases/1.txt');

/** The compiler's complaints, by the name whose use they concern. `edits` are made to the built declarations first. */
function breaks(edits: [RegExp, string][] = []) {
  const file = join(here, 'release-1.ts');
  const sources = new Map([[file, PROGRAM]]);
  for (const folder of packages.map((name) => `packages/${name}/dist/esm`)) {
    for (const name of readdirSync(join(root, folder)).filter((each) => each.endsWith('.d.ts'))) {
      const edited = edits.reduce((text, [from, to]) => text.replace(from, to), read(`${folder}/${name}`));
      sources.set(join(root, folder, name), edited);
    }
  }
  const program = compile([file], sources);
  const source = program.getSourceFile(file);
  const lines = PROGRAM.split('\n');
  const found = ts.getPreEmitDiagnostics(program, source).map(({ start, messageText }) => {
    const line = lines[source.getLineAndCharacterOfPosition(start).line];
    return [line.match(/^\/\* (.*?) \*\//)?.[1] ?? line, ts.flattenDiagnosticMessageText(messageText, '\n')];
  });
  return Object.fromEntries(found);
}

describe('a program that uses all of release 1', () => {
  it('compiles', () => {
    expect(breaks()).toEqual({});
  });

  it('stops compiling when a name, a member or an argument is taken away', () => {
    const found = breaks([
      [/(?<=^export \{.*) overrideFlags,?/m, ''],
      [/\bwhenIdle\(domain\?: string\)/g, 'whenIdle(domain: string)'],
      [/\bclearContexts\(\)/, 'clearAllContexts()'],
      [/\bpatience\?: number/, 'patience?: 0 | 1000'],
      [/\binterface LoggingHookOptions \{/, '$& level: string;'],
      [/\bgetContext\(domain\?: string\): EvaluationContext/, '$& | undefined'],
    ]);

    expect(Object.keys(found)).toEqual(
      expect.arrayContaining([
        '@halyard/web',
        'server.OpenFeatureAPI.whenIdle',
        'web.OpenFeatureAPI.clearContexts',
        'server.Configuration.patience =',
        'a server.LoggingHookOptions',
        'web.OpenFeatureAPI.getContext',
      ]),
    );
  });
});

// The tests of @halyard/ofrep open both: snapshots.test.ts and cache.test.ts.
it.each([
  [
    'packages/core/test/flags/fixtures/snapshot-v1.json',
    '2b44309a7e0ac021e3b23b722b5d14b0e64384fb24bb66d346cfbb3c7d82951f',
  ],
  ['packages/ofrep/test/fixtures/storage-v1.json', '9b9410961da73515e07727ae67e7d3bf70e5ecbbb283a89d0b8cec518748f90b'],
])('%s is as release 1 wrote it', (path, sha256) => {
  expect(createHash('sha256').update(read(path)).digest('hex')).toBe(sha256);
});
