import * as server from '@halyard/server';
import * as web from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { failAfter, HANG, ScriptedProvider } from '../support/scripted-provider';
import { pass, SIDES, sdk, started, useFakeTime } from '../support/sdk';

useFakeTime();

describe.each(SIDES)('overrides on the %s', (side) => {
  const { createOverrides, createSnapshot, defineFlags, getFlag, getFlagDetails, MultiProvider } = { web, server }[
    side
  ];

  async function overridden(provider = new ScriptedProvider()) {
    const overrides = createOverrides();
    return { overrides, provider, ...(await started(provider, side, { overrides })) };
  }

  function changes(target) {
    const seen: unknown[] = [];
    target.addHandler('PROVIDER_CONFIGURATION_CHANGED', ({ domain, flagsChanged }) =>
      seen.push([domain, flagsChanged]),
    );
    return seen;
  }

  it('gives the value with the reason OVERRIDE, and does not ask the provider', async () => {
    const { overrides, client, provider } = await overridden();
    const resolve = vi.spyOn(provider, 'resolveBooleanEvaluation');
    overrides.set('beta', false);
    const details = { flagKey: 'beta', value: false, reason: 'OVERRIDE', flagMetadata: {} };
    expect(await client.getBooleanDetails('beta', true)).toEqual(details);
    expect(resolve).not.toHaveBeenCalled();
    overrides.delete('beta');
    expect(await client.getBooleanValue('beta', false)).toBe(true);
  });

  it.each([
    ['never set', undefined],
    ['starting', { start: HANG }],
    ['failed', { start: failAfter(1) }],
    ['fatal', { start: failAfter(1, new web.ProviderFatalError('no')) }],
  ])('answers for a provider that is %s', async (_, script) => {
    const { api, served } = sdk(side);
    const overrides = createOverrides();
    overrides.set('user', 'forced');
    api.configure({ overrides });
    if (script) api.setProvider(new ScriptedProvider('P', script));
    await pass(5);
    expect(await served()).toBe('forced');
  });

  it('runs hooks, which see the override', async () => {
    const { overrides, client, served } = await overridden();
    const stages: unknown[] = [];
    client.addHooks({ before: () => void stages.push('before'), after: (_, { reason }) => void stages.push(reason) });
    overrides.set('user', 'forced');
    expect(await served()).toBe('forced');
    expect(stages).toEqual(['before', 'OVERRIDE']);
  });

  it('stands in front of a MultiProvider', async () => {
    const multi = new MultiProvider([{ provider: new ScriptedProvider() }]);
    const { overrides, client } = await overridden(multi);
    overrides.set('size', 7);
    expect([await client.getNumberValue('size', 0), await client.getNumberValue('other', 0)]).toEqual([7, 1]);
  });

  it('ignores a value of the wrong type with one warning, and warns again of the next one', async () => {
    const { overrides, client, logger } = await overridden();
    overrides.set('size', 'large');
    expect([await client.getNumberValue('size', 0), await client.getNumberValue('size', 0)]).toEqual([1, 1]);
    expect(logger.warn.mock.calls).toEqual([
      ['The override of flag "size" is ignored. The flag is read as number, and the override is "large".'],
    ]);
    overrides.set('size', true);
    expect(await client.getObjectValue('size', { a: 1 })).toEqual({});
    expect(logger.warn).toHaveBeenCalledTimes(2);
  });

  it('passes the value through a declared schema, even one that equals the default', async () => {
    const { overrides, client } = await overridden();
    const flags = defineFlags({ size: { defaultValue: 2, schema: z.number().transform((size) => size * 2) } });
    overrides.set('size', 2);
    expect(await getFlagDetails(client, flags.size)).toMatchObject({ value: 4, reason: 'OVERRIDE' });
    expect((await createSnapshot(client, flags)).flags).toEqual([{ key: 'size', value: 2, reason: 'OVERRIDE' }]);
  });

  it.each([
    ['fails', z.number().max(5), 'fails its schema'],
    ['breaks', { '~standard': { validate: (value) => ({ value: value === 9 ? null.x : value }) } }, 'schema threw'],
    ...(side === 'server' ? [['fails an asynchronous', z.number().refine(async (size) => size < 5), 'fails']] : []),
  ])('asks the provider when the value %s schema', async (_, schema, why) => {
    const { overrides, client, logger } = await overridden();
    const { size } = defineFlags({ size: { defaultValue: 0, schema } });
    overrides.set('size', 9);
    expect([await getFlag(client, size), await getFlag(client, size)]).toEqual([1, 1]);
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining(why)]]);
  });

  it('tells every domain of each change, with its keys, once the value is in force', async () => {
    const { api, overrides, client } = await overridden();
    api.setProvider('own', new ScriptedProvider('Q'));
    const [ofDefault, ofOwn, ofUnbound] = [client, api.getClient('own'), api.getClient('unbound')].map(changes);
    let read: unknown;
    client.addHandler('PROVIDER_CONFIGURATION_CHANGED', () => (read ??= client.getNumberValue('a', 0)));
    overrides.set('a', 5);
    overrides.set('a', 5);
    overrides.delete('missing');
    overrides.set('b', 6);
    overrides.clear();
    overrides.clear();
    const keys = [['a'], ['b'], ['a', 'b']];
    expect(ofDefault).toEqual(keys.map((each) => [undefined, each]));
    expect(ofUnbound).toEqual(ofDefault);
    expect(ofOwn).toEqual(keys.map((each) => ['own', each]));
    expect(await read).toBe(5);
  });

  it('announces the flags of both when other overrides are configured, and lets go of the old', async () => {
    const { api, overrides, client, served } = await overridden();
    const next = createOverrides();
    overrides.set('user', 'old');
    next.set('size', 3);
    const seen = changes(client);
    api.configure({ overrides: next }).configure({ patience: 5 }).configure({ overrides: next });
    overrides.set('user', 'older');
    expect(seen).toEqual([[undefined, ['user', 'size']]]);
    expect(await served()).toBe('nobody');
    api.configure({ overrides: undefined });
    expect(await client.getNumberValue('size', 0)).toBe(1);
  });

  it('ends with a shutdown', async () => {
    const { api, overrides, served } = await overridden();
    overrides.set('user', 'forced');
    api.shutdown();
    expect(await served()).toBe('default');
  });

  it('keeps copies of values', async () => {
    const { overrides, client } = await overridden();
    const value = { list: [1] };
    overrides.set('banner', value);
    value.list.push(2);
    overrides.entries()[0][1].list.push(3);
    expect(await client.getObjectValue('banner', {})).toEqual({ list: [1] });
  });

  it('tells subscribers, whatever one of them throws, until they stop', async () => {
    const { overrides, logger } = await overridden();
    const listener = vi.fn();
    overrides.subscribe(() => null.x);
    const stop = overrides.subscribe(listener);
    overrides.set('a', 1);
    stop();
    overrides.set('b', 1);
    expect(listener.mock.calls).toEqual([[['a']]]);
    expect(logger.error).toHaveBeenCalledTimes(2);
  });

  it('refuses bad arguments by name', () => {
    const overrides = createOverrides();
    for (const value of [undefined, Number.NaN, () => 1, new Map(), 1n, { a: Number.POSITIVE_INFINITY }]) {
      expect(() => overrides.set('a', value)).toThrow('Expected the override of flag "a" to be a JSON value');
    }
    expect(() => overrides.set(5, true)).toThrow('Expected the flag key to be a string, got 5.');
    expect(() => overrides.delete(undefined)).toThrow('the flag key');
    expect(() => createOverrides({ storage: {} })).toThrow('getItem and setItem');
    expect(() => createOverrides({ store: {} })).toThrow('one of storage');
    expect(() => sdk(side).api.configure({ overrides: { a: true } })).toThrow('the result of createOverrides()');
    expect(overrides.entries()).toEqual([]);
  });
});
