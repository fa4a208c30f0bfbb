import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { FlagsFileError, readFlagsFile, SAMPLE_FLAGS_FILE } from '../src';

const folder = mkdtempSync(join(tmpdir(), 'halyard-flags-'));
const path = join(folder, 'flags.json');
const sample = readFileSync(SAMPLE_FLAGS_FILE, 'utf8');
afterAll(() => rmSync(folder, { recursive: true }));

function read(content, warn?) {
  writeFileSync(path, content);
  return readFlagsFile(path, warn);
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
const withFlag = (fields, key = 'beta') =>
  JSON.stringify({ flags: { [key]: { state: 'ENABLED', variants: { on: true }, defaultVariant: 'on', ...fields } } });

describe('a flags file', () => {
  it.each([
    ['a byte-order mark', `\uFEFF${sample}`],
    ['two byte-order marks', `\uFEFF\uFEFF${sample}`],
    ['CRLF line ends', sample.replaceAll('\n', '\r\n')],
    ['UTF-16 LE', utf16(`\uFEFF${sample}`)],
    ['UTF-16 BE', utf16(`\uFEFF${sample}`).swap16()],
    ['UTF-16 LE and no mark', utf16(sample)],
    ['UTF-16 BE and no mark', utf16(sample).swap16()],
  ])('with %s reads as a clean one', async (_, content) => {
    const context = { targetingKey: 'user-a', country: 'DE' };
    const values = (await read(content)).resolveAll(context);

    expect(values).toEqual((await readFlagsFile(SAMPLE_FLAGS_FILE)).resolveAll(context));
    expect(values).toContainEqual(expect.objectContaining({ flagKey: 'greeting', value: 'Grüß dich' }));
  });

  it.each([
    ['empty', ' \n', 'it is empty.'],
    ['in a legacy code page', Buffer.from(sample, 'latin1'), 'it is not UTF-8 or UTF-16 text'],
    ['in UTF-32', Buffer.from('{\0\0\0}\0\0\0'), 'it is not UTF-8 or UTF-16 text'],
    ['cut short', '{ "flags": {', 'it is not valid JSON: close brace expected at line 1, column 13'],
    [
      'left with a comma',
      '{\r\n  "flags": {},\r\n}',
      'it is not valid JSON: property name expected at line 3, column 1',
    ],
    ['too large', ' '.repeat(10_000_001), 'it is larger than 10 MB.'],
    ['null', 'null', 'it needs a "flags" object'],
    ['some other JSON', '{ "name": "shop" }', 'it needs a "flags" object'],
    ['a list of flags', '{ "flags": [] }', 'it needs a "flags" object'],
    ['a map of plain values', '{ "flags": { "beta": true } }', 'flag "beta": it must be an object.'],
    ['wrong in a state', withFlag({ state: 'on' }), 'flag "beta": "state" must be "ENABLED" or "DISABLED".'],
    ['without variants', withFlag({ variants: undefined }), 'flag "beta": "variants" must be an object.'],
    ['wrong in a default', withFlag({ defaultVariant: 'of' }), 'flag "beta": "defaultVariant" must name one of'],
    ['wrong in an operator', withFlag({ targeting: { iff: [] } }), 'flag "beta": its "targeting" is invalid.'],
    ['wrong in a name', withFlag({}, '..'), 'flag "..": OFREP cannot put this name in a URL.'],
  ])('that is %s is refused, with its name and the cause', async (_, content, cause) => {
    await expect(read(content)).rejects.toThrow(`Cannot use the flags file ${path}: ${cause}`);
  });

  const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
  const withValue = (value) => `{"state":"ENABLED","variants":{"on":${value}},"defaultVariant":"on"}`;
  const withRule = (rule) => withValue(1).replace(/}$/, `,"targeting":${rule}}`);

  it.each([
    ['is no object', 'null', 'it must be an object'],
    ['has no state', '{"variants":{}}', '"state" must be'],
    ['has a wrong default', withValue(1).replace('"on"}', '"of"}'), '"defaultVariant" must name'],
    ['has an unknown operator', withRule('{"iff":[]}'), 'its "targeting" is invalid'],
    ['names a missing evaluator', withRule('{"if":[{"$ref":"gone"},"on"]}'), 'its "targeting" is invalid'],
    ['has a rule too deep to walk', withRule(`{"if":${nested(50_000)}}`), 'it nests too deeply'],
    ['has a value deeper than the providers take', withValue(nested(101)), 'a variant nests too deeply'],
    ['has a value that JSON cannot send', withValue('1e999'), 'a variant holds a number that is too large'],
  ])('in which one flag %s serves the rest, and names that one', async (_, flag, cause) => {
    const warnings: string[] = [];
    const text = `{"flags":{"before":${withValue(nested(100))},"be\\nta":${flag},"after":${withValue(2)}}}`;
    const flags = await read(text, (message) => warnings.push(message));

    expect([...flags.getFlags().keys()]).toEqual(['before', 'after']);
    expect(flags.resolveNumberEvaluation('after', 0).value).toBe(2);
    expect(warnings).toEqual([expect.stringContaining(`flag "be\\nta": ${cause}`)]);
  });

  it('that is missing, or a folder, is refused too', async () => {
    await expect(readFlagsFile(join(folder, 'gone.json'))).rejects.toThrow('gone.json: there is no such file.');
    await expect(readFlagsFile(folder)).rejects.toThrow(`${folder}: it is a folder.`);
    await expect(readFlagsFile(folder)).rejects.toBeInstanceOf(FlagsFileError);
  });
});
