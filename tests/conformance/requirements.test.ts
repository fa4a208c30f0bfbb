import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readSpec } from './spec-dir';

/** Requirements that an SDK can neither meet nor break, by whom they bind. */
const BIND_OTHERS = {
  'provider authors': [
    ...['2.2.3', '2.2.4', '2.2.5', '2.2.6', '2.2.7', '2.2.9', '2.3.2', '2.3.3', '2.4.2.1', '2.4.4', '2.5.2', '2.5.3'],
    ...['2.8.1', '2.8.2', '2.8.3', '2.8.4'],
  ],
  'hook authors': ['4.3.1', '4.5.3'],
  'application authors': ['1.8.4'],
};

const NUMBER = /\d+(?:\.\d+)+/g;
const root = new URL('../../', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, root), 'utf8');

/** A condition only groups requirements. */
function numbersOf(rules): string[] {
  return rules.flatMap(({ id, children = [] }) => (children.length ? numbersOf(children) : id.match(NUMBER)));
}

/** The numbers that begin a test's name, as in `1.4.8, 1.4.9: reports an error`. */
function testedIn(folder: string): string[] {
  return readdirSync(new URL(folder, root))
    .filter((file) => file.endsWith('.test.ts'))
    .flatMap((file) => read(folder + file).match(/(?<=['"`])\d[\d., ]+(?=: )/g) ?? [])
    .flatMap((numbers) => numbers.match(NUMBER) ?? []);
}

const required = numbersOf(JSON.parse(readSpec('specification.json')).rules);
const tested = [...testedIn('packages/core/test/spec/'), ...testedIn('tests/parity/')];
const differences = read('docs/migration.md').split('## Differences from the specification')[1] ?? '';
const documented = differences.match(/(?<=^\| )[\d., ]+(?= \|)/gm)?.flatMap((cell) => cell.match(NUMBER)) ?? [];
const ofOthers = Object.values(BIND_OTHERS).flat();

describe('specification.json', () => {
  it.each(required.filter((number) => !ofOthers.includes(number)))(
    '%s has a test, or is a documented difference',
    (number) => expect([...tested, ...documented]).toContain(number),
  );

  it('has every number that a test, the docs or the list of those that bind others names', () => {
    expect([...tested, ...documented, ...ofOthers].filter((number) => !required.includes(number))).toEqual([]);
  });
});
