import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { hashContext } from '../../src/flags/context-hash';
import { defineFlags } from '../../src/flags/define-flags';
import { serializeSnapshot } from '../../src/flags/snapshot';
import { ScriptedProvider, sleep, user } from '../support/scripted-provider';
import { pass, SIDES, started, useFakeTime } from '../support/sdk';
import fixture from './fixtures/snapshot-v1.json';
import fixtureWithIdentity from './fixtures/snapshot-v1-identity.json';
import { always, answering, PACKAGES, serving } from './support';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const nested = (depth) => Array.from({ length: depth - 1 }).reduce((inner) => ({ inner }), {});
const cyclic = () => {
  const value = {};
  return Object.assign(value, { self: value });
};

describe.each(SIDES)('%s', (side) => {
  // Pages hold snapshots that older servers wrote. A field may be added, with a fixture; any other change needs a version.
  test('version 1 is written as it always was', async () => {
    const flags = defineFlags({
      newCheckout: { key: 'new-checkout', defaultValue: false },
      delay: { defaultValue: 1000, schema: z.number().transform((seconds) => seconds * 1000) },
      banner: { defaultValue: {} },
      retired: { defaultValue: false },
      theme: { defaultValue: 'light', schema: z.enum(['light', 'dark']) },
      missing: { defaultValue: null },
    });
    const provider = new PACKAGES[side].InMemoryProvider({
      'new-checkout': always(true, { flagMetadata: { owner: 'growth' } }),
      delay: always(2),
      banner: always({ text: '</script>' }),
      retired: always(true, { disabled: true }),
      theme: always('sepia'),
    });
    const { api, snapshot } = serving(side, provider);
    await api.setContext({
      targetingKey: 'user-a',
      since: new Date('2024-01-02T03:04:05Z'),
      city: 'Zürich',
      absent: undefined,
      account: { seats: [1, 2.5, null], plan: 'pro' },
    });

    const { identityHash, ...required } = await snapshot(flags);
    expect(required).toStrictEqual(fixture);
    expect({ ...required, identityHash }).toStrictEqual(fixtureWithIdentity);
  });

  test.each([
    ['a cycle', cyclic()],
    ['a bigint', { id: 1n }],
    ['NaN', [Number.NaN]],
    ['a Map', { map: new Map([[1, 2]]) }],
    ['a function', () => {}],
    ['nothing', undefined],
    ['100,000 levels', nested(100_000)],
  ])('a value with %s gives that flag its default, and spares the others', async (_name, value) => {
    const flags = defineFlags({ odd: { defaultValue: { a: 1 } }, fine: { defaultValue: 0 } });
    const snapshot = await serving(side, answering({ odd: { value }, fine: { value: 1 } })).snapshot(flags);

    expect(snapshot.flags).toStrictEqual([
      { key: 'odd', value: { a: 1 }, reason: 'ERROR', errorCode: 'PARSE_ERROR' },
      { key: 'fine', value: 1 },
    ]);
    expect(snapshot.flags[0].value).not.toBe(flags.odd.defaultValue);
  });

  test("details outside the format are left out, and so is an error's message", async () => {
    const flags = defineFlags({ odd: { defaultValue: 0 }, failed: { defaultValue: 0 } });
    const provider = answering({
      odd: { value: 1, variant: 7, reason: null, secret: 's', flagMetadata: { id: 1n, deep: {}, kept: 0 } },
      failed: { errorCode: 'GENERAL', errorMessage: 'the password was refused' },
    });

    expect((await serving(side, provider).snapshot(flags)).flags).toStrictEqual([
      { key: 'odd', value: 1, flagMetadata: { kept: 0 } },
      { key: 'failed', value: 0, reason: 'ERROR', errorCode: 'GENERAL' },
    ]);
  });

  test("names from Object's prototype are ordinary keys, of flags and in values", async () => {
    const keys = ['__proto__', 'constructor', 'toJSON', '</script>'];
    const value = JSON.parse('{"__proto__":{"admin":true},"toJSON":1}');
    const flags = defineFlags(Object.fromEntries(keys.map((key) => [key, { defaultValue: {} }])));
    const provider = PACKAGES[side].overrideFlags(flags, Object.fromEntries(keys.map((key) => [key, value])));

    const read = JSON.parse(serializeSnapshot(await serving(side, provider).snapshot(flags)));

    expect(read.flags.map(({ key }) => key)).toEqual(keys);
    for (const flag of read.flags) expect(JSON.stringify(flag.value)).toBe(JSON.stringify(value));
    expect({}.admin).toBeUndefined();
  });

  test("changing a snapshot leaves the provider's value alone", async () => {
    const value = { list: [1] };
    const flags = defineFlags({ config: { defaultValue: {} } });

    (await serving(side, answering({ config: { value } })).snapshot(flags)).flags[0].value.list.push(2);

    expect(value).toEqual({ list: [1] });
  });
});

describe('one provider and one context', () => {
  useFakeTime();
  const flags = defineFlags({ first: { defaultValue: '' }, second: { defaultValue: '' } });
  const values = (snapshot) => snapshot.flags.map(({ value }) => value);
  const named = (name, script?) =>
    Object.assign(new ScriptedProvider(name, script), {
      resolveStringEvaluation: (_key, _default, context) => ({ value: `${name} for ${context.targetingKey}` }),
    });

  test('on the server, a swap and a new context that land between two flags affect neither', async () => {
    const old = named('P');
    const { api, client } = await started(old, 'server');
    api.setContext(user('a')).addHooks({ before: ({ flagKey }) => sleep(flagKey === 'second' ? 500 : 0) });

    const snapshot = PACKAGES.server.createSnapshot(client, flags);
    api.setContext(user('b')).replaceProvider(named('Q'));
    await pass(400);
    expect(api.providerMetadata.name).toBe('Q');
    expect(old.log).not.toContain('P close');
    await pass(200);

    expect(values(await snapshot)).toEqual(['P for a', 'P for a']);
    expect((await snapshot).contextHash).toBe(hashContext(user('a')));
    expect(old.log).toContain('P close');
  });

  test.each(SIDES)('on the %s, neither do ones that a hook makes during the first flag', async (side) => {
    const immediate = { start: false, change: false, close: false };
    const { api, client } = await started(named('P', immediate), side);
    api.setContext(user('a'));
    api.addHooks({ before: () => void api.setProvider(named('Q', immediate)).setContext(user('b')) });

    const snapshot = await PACKAGES[side].createSnapshot(client, flags);

    expect(values(snapshot)).toEqual(['P for a', 'P for a']);
    expect(snapshot.contextHash).toBe(hashContext(user('a')));
  });

  test('the hash is of the merged context, unless the browser will set another', async () => {
    const { api, client } = await started(named('P'), 'server');
    const { createSnapshot, withRequestContext } = PACKAGES.server;
    api.setContext({ region: 'eu' });
    const inRequest = (options?) =>
      withRequestContext(
        () => user('a'),
        () => createSnapshot(client, flags, { page: 1 }, options),
        { api },
      )();

    const forBrowser = await inRequest({ browserContext: user('a') });

    expect((await inRequest()).contextHash).toBe(sha256('{"page":1,"region":"eu","targetingKey":"a"}'));
    expect(forBrowser.contextHash).toBe(sha256('{"targetingKey":"a"}'));
    expect(values(forBrowser)).toEqual(['P for a', 'P for a']);
  });
});

describe('the context hash', () => {
  test.each([
    [{ b: 1, a: { d: [undefined], c: undefined } }, '{"a":{"d":[null]},"b":1}'],
    [{ 10: 0, 9: 0, a: 0, B: 0 }, '{"10":0,"9":0,"B":0,"a":0}'],
    [{ 'a":1,"b': 2 }, '{"a\\":1,\\"b":2}'],
    [{ half: '\ud800' }, '{"half":"\\ud800"}'],
    [JSON.parse('{"__proto__":1,"toJSON":2}'), '{"__proto__":1,"toJSON":2}'],
    [cyclic(), '{"self":^0}'],
  ])('is the SHA-256 of sorted JSON (%#)', (context, json) => {
    expect(hashContext(context)).toBe(sha256(json));
  });

  test('survives a trip through JSON and a change of key order', () => {
    const check = (context) => {
      const reversed = Object.fromEntries(Object.entries(JSON.parse(JSON.stringify(context))).reverse());
      expect(hashContext(reversed)).toBe(hashContext(context));
    };
    fc.assert(fc.property(fc.dictionary(fc.string(), fc.oneof(fc.jsonValue(), fc.date())), check), { seed: 1 });
  });

  test('takes 100 levels, and refuses more', () => {
    expect(hashContext(nested(100))).toBe(sha256(JSON.stringify(nested(100))));
    for (const depth of [101, 100_000]) expect(() => hashContext(nested(depth))).toThrow('more than 100 levels');
  });
});

test('serializeSnapshot writes no character that could end a script element, and loses none', () => {
  const pieces = fc.constantFrom(
    '</script>',
    '<!--',
    ']]>',
    '&lt;',
    '\u2028',
    '\u2029',
    '\\',
    '"',
    '\ud800',
    '$&',
    'é',
  );
  const check = (text) => {
    const snapshot = { ...fixture, flags: [{ key: text, value: { [text]: text }, variant: text }] };
    const json = serializeSnapshot(snapshot);
    expect(json).not.toMatch(/[<>&\u2028\u2029]/);
    expect(JSON.parse(Buffer.from(json).toString())).toEqual(snapshot);
  };
  fc.assert(fc.property(fc.string({ unit: pieces }), check), { seed: 1 });
});
