import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { defineFlags } from '../../src/flags/define-flags';
import { SIDES } from '../support/sdk';
import { always, answering, PACKAGES, serving } from './support';

const LIBRARIES = Object.entries({
  zod: z.object({ size: z.enum(['s', 'l']), link: z.object({ url: z.string() }).optional() }),
  'zod/mini': mini.object({ size: mini.enum(['s', 'l']), link: mini.optional(mini.object({ url: mini.string() })) }),
  valibot: v.object({ size: v.picklist(['s', 'l']), link: v.optional(v.object({ url: v.string() })) }),
});

const { delay, tags } = defineFlags({
  delay: { defaultValue: 5, schema: z.number().transform((seconds) => seconds * 1000) },
  tags: {
    defaultValue: { list: ['a'] },
    schema: z.object({ csv: z.string() }).transform(({ csv }) => ({ list: csv.split(',') })),
  },
});

describe.each(SIDES)('%s', (side) => {
  const { InMemoryProvider, overrideFlags } = PACKAGES[side];
  const inMemory = (configuration) => serving(side, new InMemoryProvider(configuration));

  test("a flag is asked for under its key, with the resolver of its default's type", async () => {
    const flags = defineFlags({
      newCheckout: { key: 'new-checkout', defaultValue: false },
      title: { defaultValue: '' },
      limit: { defaultValue: 0 },
      list: { defaultValue: [] },
      extra: { defaultValue: null },
    });
    const { value, client } = inMemory({
      'new-checkout': always(true),
      title: always('Sale'),
      limit: always(3),
      list: always([1]),
      extra: always({ a: 1 }),
    });
    const types = [];
    client.addHooks({ before: ({ flagValueType }) => void types.push(flagValueType) });

    expect(await Promise.all(Object.values(flags).map((flag) => value(flag)))).toEqual([
      true,
      'Sale',
      3,
      [1],
      { a: 1 },
    ]);
    expect(types).toEqual(['boolean', 'string', 'number', 'object', 'object']);
  });

  describe.each(LIBRARIES)('with a %s schema', (_library, schema) => {
    const { banner } = defineFlags({ banner: { defaultValue: { size: 's' }, schema } });

    test.each([{ size: 'l' }, { size: 'l', link: { url: '/sale' } }])('%j passes, with its details', async (value) => {
      expect(await inMemory({ banner: always(value) }).details(banner)).toMatchObject({ value, variant: 'on' });
    });

    test.each([
      [{ size: 'xl' }, 'size'],
      [{ size: 'l', link: { url: 7 } }, 'link.url'],
    ])('%j gives the default, with TYPE_MISMATCH at %s', async (served, field) => {
      const { value, details } = inMemory({ banner: always(served, { flagMetadata: { owner: 'growth' } }) });

      expect(await value(banner)).toEqual({ size: 's' });
      expect(await details(banner)).toEqual({
        flagKey: 'banner',
        value: { size: 's' },
        reason: 'ERROR',
        errorCode: 'TYPE_MISMATCH',
        errorMessage: expect.stringContaining(`Flag 'banner' fails its schema. ${field}: `),
        flagMetadata: { owner: 'growth' },
      });
    });
  });

  test("hooks see a mismatch as an error, and the schema's output otherwise", async () => {
    const { value, client } = inMemory({ delay: always(2), tags: always({ csv: 1 }) });
    const hook = { after: vi.fn(), error: vi.fn() };
    client.addHooks(hook);

    await value(delay);
    await value(tags);

    expect(hook.after.mock.calls.map(([, details]) => details.value)).toEqual([2000]);
    expect(hook.error.mock.calls.map(([, error]) => error.code)).toEqual(['TYPE_MISMATCH']);
  });

  test("a provider's error keeps its code", async () => {
    expect(await inMemory({}).details(delay)).toMatchObject({ value: 5, errorCode: 'FLAG_NOT_FOUND' });
  });

  test.each([
    [{ value: 5, variant: 'short', reason: 'DEFAULT' }, 5000],
    [{ value: 5, reason: 'STATIC' }, 5000],
    [{ value: 6, reason: 'DISABLED' }, 6000],
    [{ value: 5, reason: 'DISABLED', variant: 'off' }, 5],
    [{ value: 5, reason: 'DEFAULT' }, 5],
    [{ value: 5 }, 5],
  ])("the provider's own value is transformed, and a default handed back is not: %j", async (answer, expected) => {
    expect(await serving(side, answering({ delay: answer })).value(delay)).toBe(expected);
  });

  test('a default that went through a snapshot is still not transformed', async () => {
    const { flags } = await inMemory({ tags: always({ csv: 'b' }, { disabled: true }) }).snapshot({ tags });

    expect(await serving(side, answering({ tags: flags[0] })).details(tags)).toMatchObject({
      value: { list: ['a'] },
      reason: 'DISABLED',
    });
  });

  test('a value of the wrong type is a mismatch, even if the schema would coerce it', async () => {
    const flags = defineFlags({ limit: { defaultValue: 1, schema: z.coerce.number() } });
    const { details, snapshot } = serving(side, answering({ limit: { value: '7' } }));

    expect(await details(flags.limit)).toMatchObject({ value: 1, errorCode: 'TYPE_MISMATCH' });
    expect((await snapshot(flags)).flags).toMatchObject([{ value: 1, errorCode: 'TYPE_MISMATCH' }]);
  });

  test('a list that fails in every item gives a short message', async () => {
    const { ids } = defineFlags({ ids: { defaultValue: [], schema: z.array(z.string()) } });
    const { errorMessage } = await inMemory({ ids: always(Array(1000).fill(0)) }).details(ids);

    expect(errorMessage.split('; ')).toHaveLength(10);
  });

  test.each([
    ['zod', z.string().transform((text) => JSON.parse(text))],
    ['valibot', v.pipe(v.string(), v.transform(JSON.parse))],
  ])('a %s schema that throws gives the default', async (_library, schema) => {
    const { title } = defineFlags({ title: { defaultValue: 'Shop', schema } });

    expect(await inMemory({ title: always('{') }).details(title)).toMatchObject({
      value: 'Shop',
      errorCode: 'GENERAL',
    });
  });

  test('anything but a declared flag is refused by name', async () => {
    const { value, snapshot } = inMemory({});

    await expect(value(undefined)).rejects.toThrow('Expected the flag to be one from defineFlags, got undefined.');
    await expect(value('delay')).rejects.toThrow('got "delay"');
    await expect(snapshot(delay)).rejects.toThrow('Expected the flag to be one from defineFlags');
    await expect(snapshot()).rejects.toThrow('Expected flags to be an object of declared flags');
    expect(() => PACKAGES[side].getFlag({}, delay)).toThrow("a client from Halyard's getClient()");
  });

  describe('overrideFlags', () => {
    const flags = {
      delay,
      tags,
      ...defineFlags({ on: { key: 'is-on', defaultValue: true }, toString: { defaultValue: 'x' } }),
    };
    const read = ({ value }) => Promise.all(Object.values(flags).map((flag) => value(flag)));

    test('serves the defaults as they are, with no error', async () => {
      const setup = serving(side, overrideFlags(flags));

      expect(await read(setup)).toEqual([5, { list: ['a'] }, true, 'x']);
      expect((await setup.details(tags)).errorCode).toBeUndefined();
    });

    test("serves overrides as a provider's answers, falsy ones and untyped reads included", async () => {
      const setup = serving(side, overrideFlags(flags, { delay: 5, tags: { csv: 'b,c' }, on: false, toString: '' }));

      expect(await read(setup)).toEqual([5000, { list: ['b', 'c'] }, false, '']);
      expect(await setup.client.getBooleanValue('is-on', true)).toBe(false);
    });

    test('refuses a name that was not declared', () => {
      expect(() => overrideFlags(flags, { 'is-on': false })).toThrow('one of delay, tags, on, toString, got "is-on"');
    });
  });
});

describe.each([
  ['zod', z.string().refine(async (code) => code === 'SALE', 'unknown code')],
  [
    'valibot',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async (code) => code === 'SALE', 'unknown code'),
    ),
  ],
])('an asynchronous %s schema', (_library, schema) => {
  const { good, bad } = defineFlags({ good: { defaultValue: '', schema }, bad: { defaultValue: '', schema } });
  const provider = () => answering({ good: { value: 'SALE' }, bad: { value: 'FREE' } });

  test('is awaited on the server', async () => {
    const { value, details } = serving('server', provider());

    expect(await value(good)).toBe('SALE');
    expect(await details(bad)).toMatchObject({ value: '', errorMessage: "Flag 'bad' fails its schema. unknown code" });
  });

  test('gives the default on the web, and says why', async () => {
    expect(await serving('web', provider()).details(good)).toMatchObject({
      value: '',
      errorCode: 'GENERAL',
      errorMessage: expect.stringContaining('needs a synchronous schema'),
    });
  });
});

test("on the server, an evaluation's own context and options are passed on", async () => {
  const provider = new PACKAGES.server.InMemoryProvider({
    delay: { variants: { on: 1, pro: 2 }, defaultVariant: 'on', contextEvaluator: ({ plan }) => plan },
  });
  const after = vi.fn();

  expect(await serving('server', provider).value(delay, { plan: 'pro' }, { hooks: [{ after }] })).toBe(2000);
  expect(after).toHaveBeenCalledOnce();
});

test.each([
  [undefined, 'the flags to be an object'],
  [{ a: true }, 'flag a to be an object with a defaultValue, got true'],
  [{ a: {} }, 'the defaultValue of flag a to be a JSON value, got undefined'],
  [{ a: { defaultValue: Number.NaN } }, 'a JSON value, got NaN'],
  [{ a: { default: 1 } }, 'one of key, defaultValue, schema, got "default"'],
  [{ a: { defaultValue: 1, key: '' } }, 'the key of flag a to be a string that is not empty'],
  [{ a: { defaultValue: 1 }, b: { defaultValue: 1, key: 'a' } }, 'the key of flag b to be one that no other flag has'],
  [{ a: { defaultValue: 1, schema: z.number } }, 'the schema of flag a to be a Standard Schema, got a function'],
])('defineFlags refuses %j', (declarations, message) => {
  expect(() => defineFlags(declarations)).toThrow(message);
});
