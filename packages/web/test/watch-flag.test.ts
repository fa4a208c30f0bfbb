import { createOverrides, defineFlags, InMemoryProvider, watchFlag } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod/mini';
import { failAfter, ScriptedProvider, user } from '../../core/test/support/scripted-provider';
import { pass, sdk, useFakeTime } from '../../core/test/support/sdk';
import { FEEDBACK, feedingBack } from './feedback';

const serve = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([key, only]) => [key, { variants: { only }, defaultVariant: 'only', disabled: false }]),
  );

/** Each value that a store delivers from now on, unless it repeats the one before. */
function values(store) {
  const seen = [];
  store.subscribe(({ value }) => value === seen.at(-1) || seen.push(value));
  return seen;
}

function serving(flags) {
  const setup = sdk();
  const provider = new InMemoryProvider(serve(flags));
  setup.api.setProvider(provider);
  return { ...setup, provider };
}

useFakeTime();

describe('watchFlag', () => {
  it('delivers at once, then follows the start, the context, the configuration and the provider', async () => {
    const { api, client } = sdk();
    const seen = values(watchFlag(client, 'user', 'default'));
    const provider = new ScriptedProvider();
    expect(seen).toEqual(['default']);

    api.setProvider(provider, user('a'));
    await pass(10);
    api.setContext(user('b'));
    await pass(10);
    provider.holds = 'reconfigured';
    provider.emit('CONFIGURATION_CHANGED');
    api.setProvider(new ScriptedProvider('Q'));
    await pass(20);

    expect(seen).toEqual(['default', 'a', 'b', 'reconfigured', 'default', 'b']);
  });

  it.each(['clearProvider', 'close', 'shutdown'])('follows the step to NOT_READY after %s', async (end) => {
    const { api, client } = sdk();
    api.setProvider(new ScriptedProvider(), user('a'));
    await pass(10);
    const seen = values(watchFlag(client, 'user', 'default'));

    api[end]();
    expect(seen).toEqual(['a', 'default']);

    api.setProvider(new ScriptedProvider('Q'), user('b'));
    await pass(20);
    expect(seen.at(-1)).toBe('b');
  });

  it('follows a fatal failure', async () => {
    const { api, client } = sdk();
    api.setProvider(new ScriptedProvider('P', { start: failAfter(10, { code: 'PROVIDER_FATAL' }) }));
    const codes = [];
    watchFlag(client, 'user', 'default').subscribe(({ errorCode }) => codes.push(errorCode));

    await pass(10);

    expect(codes).toEqual(['PROVIDER_NOT_READY', 'PROVIDER_FATAL']);
  });

  it('delivers every one of a run of changes, in one tick or in many', async () => {
    const { client, provider } = serving({ count: 0 });
    const seen = values(watchFlag(client, 'count', -1));

    for (let count = 1; count < 50; count++) provider.putConfiguration(serve({ count }));
    for (let count = 50; count < 200; count++) await provider.putConfiguration(serve({ count }));

    expect(seen).toEqual([...Array(200).keys()]);
  });

  it('loses no change that follows a long run of empty ones', async () => {
    const { client, provider } = serving({ count: 0 });
    const store = watchFlag(client, 'count', -1);
    const seen = values(store);

    for (let turn = 0; turn < 200; turn++) await provider.putConfiguration(serve({ count: 0 }));
    provider.putConfiguration(serve({ count: 1 }));
    expect(store.get().value).toBe(1);
    await pass(0);

    expect(seen).toEqual([0, 1]);
  });

  it('keeps the identity of equal details, and of an equal value', async () => {
    const { client, provider } = serving({ layout: { columns: 3 } });
    const store = watchFlag(client, 'layout', {});
    const first = store.get();

    await provider.putConfiguration(serve({ layout: { columns: 3 } }));
    expect(store.get()).toBe(first);

    await provider.putConfiguration({ layout: { variants: { wide: { columns: 3 } }, defaultVariant: 'wide' } });
    expect(store.get().variant).toBe('wide');
    expect(store.get().value).toBe(first.value);
  });

  it('evaluates once for all its subscribers, and only for a change that concerns its flag', async () => {
    const { api, client } = sdk();
    const provider = new ScriptedProvider('P', { start: false });
    api.setProvider(provider);
    const hook = { before: vi.fn() };
    const store = watchFlag(client, 'user', '', { hooks: [hook] });
    values(store);
    values(store);

    provider.emit('CONFIGURATION_CHANGED', { flagsChanged: ['other'] });
    api.setContext('other', user('a'));
    await pass(10);
    store.get();
    expect(hook.before).toHaveBeenCalledTimes(1);

    provider.emit('CONFIGURATION_CHANGED', { flagsChanged: ['user'] });
    expect(hook.before).toHaveBeenCalledTimes(2);
  });

  it('holds no handler without a subscriber, and is current all the same', async () => {
    const { api, client, provider } = serving({ count: 0 });
    const stopWatching = vi.fn();
    const runtime = api.internals();
    const watch = runtime.watch.bind(runtime);
    vi.spyOn(runtime, 'watch').mockImplementation((...args) => stopWatching.mockImplementation(watch(...args)));
    const { get, subscribe } = watchFlag(client, 'count', -1);
    expect([get().value, runtime.watch.mock.calls.length]).toEqual([0, 0]);

    const run = vi.fn();
    const [first, second] = [subscribe(run), subscribe(run)];
    first();
    first();
    expect(stopWatching).not.toHaveBeenCalled();
    second();
    await provider.putConfiguration(serve({ count: 1 }));

    expect([stopWatching.mock.calls.length, run.mock.calls.length, get().value]).toEqual([1, 2, 1]);
  });

  it("shows a subscriber every other store's new value", async () => {
    const { client, provider } = serving({ first: 0, second: 0 });
    const second = watchFlag(client, 'second', -1);
    const pairs = [];
    watchFlag(client, 'first', -1).subscribe(({ value }) => pairs.push([value, second.get().value]));
    values(second);

    await provider.putConfiguration(serve({ first: 1, second: 1 }));

    expect(pairs.at(-1)).toEqual([1, 1]);
  });

  it('logs a subscriber that throws, and goes on to the next', async () => {
    const { client, provider, logger } = serving({ count: 0 });
    const store = watchFlag(client, 'count', -1);
    store.subscribe(({ value }) => value && JSON.parse('{'));
    const seen = values(store);

    await provider.putConfiguration(serve({ count: 1 }));

    expect([seen, logger.error.mock.calls.length]).toEqual([[0, 1], 1]);
  });

  it('applies the schema of a declared flag, to overrides too', () => {
    const flags = defineFlags({ theme: { defaultValue: 'light', schema: z.enum(['light', 'dark', 'sepia']) } });
    const { api, client, provider } = serving({ theme: 'pink' });
    const overrides = createOverrides();
    api.configure({ overrides });
    const seen = [];
    watchFlag(client, flags.theme).subscribe(({ value, reason }) => seen.push(`${value} ${reason}`));

    provider.putConfiguration(serve({ theme: 'dark' }));
    overrides.set('theme', 'sepia');
    overrides.set('theme', 'pink');

    expect(seen).toEqual(['light ERROR', 'dark STATIC', 'sepia OVERRIDE', 'dark STATIC']);
  });

  it("follows a client that is not Halyard's by its events", async () => {
    const { client, provider } = serving({ count: 0 });
    const wrapper = {
      getNumberDetails: (...args) => client.getNumberDetails(...args),
      addHandler: (event, handler) => client.addHandler(event, handler),
      removeHandler: (event, handler) => client.removeHandler(event, handler),
    };
    const handlers = () => client.getHandlers('PROVIDER_READY').length;
    const before = handlers();
    const store = watchFlag(wrapper, 'count', -1);
    store.get();
    await provider.putConfiguration(serve({ count: 1 }));
    expect(store.get().value).toBe(1);

    const seen = [];
    const stop = store.subscribe(({ value }) => seen.push(value));
    await provider.putConfiguration(serve({ count: 2 }));
    stop();

    expect([seen, handlers()]).toEqual([[1, 2], before]);
  });

  it('says what is wrong with its arguments', () => {
    const { client } = sdk();

    expect(() => watchFlag(undefined, 'flag', false)).toThrow('Expected client to be');
    expect(() => watchFlag(client, 'flag')).toThrow('Expected the default to be');
    expect(() => watchFlag(client, 7, false)).toThrow('Expected the flag to be');
    expect(() => watchFlag(client, 'flag', false).subscribe()).toThrow('Expected the subscriber to be');
  });
});

describe.each([
  ['takes time over a context', {}],
  ['takes a context at once', { change: ({ provider, user }) => void Object.assign(provider, { holds: user }) }],
])('with a provider that %s, watchFlag', (_, script) => {
  it.each(FEEDBACK)('comes to rest when each evaluation %s', async (_, act, limit) => {
    const { api, client } = sdk();
    let news;
    const provider = feedingBack(api, act, script, ({ holds }) => news ?? holds);
    const stores = [watchFlag(client, 'first', 'default'), watchFlag(client, 'second', 'default')];
    const seen = stores.map(values);

    api.setProvider(provider, user('a'));
    await pass(1000);
    const evaluations = provider.evaluations;
    await pass(1000);

    expect(seen.map((each) => each.at(-1))).toEqual(['a', 'a']);
    expect(provider.evaluations).toBe(evaluations);
    expect(evaluations).toBeLessThanOrEqual(limit * stores.length);

    news = 'news';
    provider.emit('CONFIGURATION_CHANGED');
    expect(seen[0].at(-1)).toBe('news');
  });

  it.each(FEEDBACK)('comes to rest when each evaluation gives a new value and %s', async (_, act) => {
    const { api, client } = sdk();
    const provider = feedingBack(api, act, script, ({ evaluations }) => `${evaluations}`);
    values(watchFlag(client, 'count', 'default'));

    api.setProvider(provider, user('a'));
    await pass(2000);

    expect(provider.evaluations).toBeLessThan(1100);
  });

  it('ends on the flags of a user whom a hook names once', async () => {
    const { api, client } = sdk();
    api.setProvider(new ScriptedProvider('P', script), user('a'));
    await pass(10);
    const hook = { after: vi.fn().mockImplementationOnce(() => void api.setContext(user('b'))) };
    const other = values(watchFlag(client, 'user', 'default'));
    const seen = values(watchFlag(client, 'user', 'default', { hooks: [hook] }));

    await pass(10);

    expect([other.at(-1), seen.at(-1)]).toEqual(['b', 'b']);
  });
});

it('lets a hook read the store whose evaluation runs it', () => {
  const { client } = serving({ count: 1 });
  const inner = [];
  const store = watchFlag(client, 'count', -1, { hooks: [{ before: () => void inner.push(store.get().value) }] });

  expect([store.get().value, inner]).toEqual([1, [-1]]);
});
