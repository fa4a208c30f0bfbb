import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { createSnapshot, defineFlags, getFlagDetails, MultiProvider } from '@halyard/server';
import { describe, expect, test, vi } from 'vitest';
import { sleep } from '../../core/test/support/scripted-provider';
import { pass, useFakeTime, watch } from '../../core/test/support/sdk';
import { answering, never, serving } from './support';

useFakeTime();

const STAGES = ['before', 'after', 'error', 'finally'];

/** A hook that logs each stage, and hangs in some. */
function hook(name, log, hangsIn = []) {
  const stage = (each) => () => {
    log.push(`${name} ${each}`);
    return hangsIn.includes(each) ? never() : undefined;
  };
  return Object.fromEntries(STAGES.map((each) => [each, stage(each)]));
}

const ended = (message) => ({
  value: 'default',
  reason: 'ERROR',
  errorCode: 'GENERAL',
  errorMessage: expect.stringMatching(message),
});

describe('evaluationTimeout', () => {
  test('a resolver that hangs gives the default at the limit, and no sooner', async () => {
    const { client } = await serving(never, { evaluationTimeout: 100 });
    const details = watch(client.getStringDetails('flag', 'default'));
    await pass(99);
    expect(details.state).toBe('pending');
    await pass(1);
    expect(details.value).toMatchObject(ended(/"flag".*evaluationTimeout of 100 ms/));
  });

  test('there is none by default, and undefined restores that', async () => {
    const { api, client } = await serving(never, { evaluationTimeout: 100 });
    api.configure({ evaluationTimeout: undefined });
    const value = watch(client.getStringValue('flag', 'default'));
    await pass(1e9);
    expect(value.state).toBe('pending');
  });

  test('it counts the hooks and the provider together', async () => {
    const { client } = await serving(() => sleep(60).then(() => 'late'), { evaluationTimeout: 100 });
    const value = watch(client.getStringValue('flag', 'default', {}, { hooks: [{ before: () => sleep(60) }] }));
    await pass(100);
    expect(value.value).toBe('default');
  });

  test.each([
    ['answer', () => 'late'],
    ['failure', () => Promise.reject(new Error('late'))],
  ])('a late %s reaches no hook', async (_, late) => {
    const log = [];
    const { client } = await serving(() => sleep(200).then(late), { evaluationTimeout: 100 });
    client.addHooks(hook('a', log)).getStringValue('flag', 'default');
    await pass(300);
    expect(log).toEqual(['a before', 'a error', 'a finally']);
  });

  test.each([
    [['before'], 'a before, b before, c error, b error, a error, c finally, b finally, a finally'],
    [['before', 'error', 'finally'], 'a before, b before, c error, b error, a error, c finally, b finally, a finally'],
    [
      ['after'],
      'a before, b before, c before, c after, b after, c error, b error, a error, c finally, b finally, a finally',
    ],
  ])('a hook that hangs in %j holds up neither the caller nor the other hooks', async (hangsIn, expected) => {
    const log = [];
    const { client } = await serving(() => 'value', { evaluationTimeout: 100 });
    client.addHooks(hook('a', log), hook('b', log, hangsIn), hook('c', log));
    const details = watch(client.getStringDetails('flag', 'default'));
    await pass(100);
    expect(details.value).toMatchObject(ended(/100 ms/));
    expect(log.join(', ')).toBe(expected);
  });

  test.each([
    ['finally', () => 'value'],
    ['finally', () => Promise.reject(new Error('down'))],
    ['error', () => Promise.reject(new Error('down'))],
  ])('with a hook that hangs in %s, every error and finally hook still runs once', async (stage, answer) => {
    const log = [];
    const { client } = await serving(answer, { evaluationTimeout: 100 });
    client.addHooks(hook('a', log), hook('b', log, [stage]), hook('c', log));
    const details = watch(client.getStringDetails('flag', 'default'));
    await pass(100);
    expect(details.value).toMatchObject(ended(/100 ms/));
    expect(log.filter((line) => /error|finally/.test(line)).sort()).toEqual(
      ['a', 'b', 'c'].flatMap((name) => [`${name} error`, `${name} finally`]),
    );
  });

  test('it bounds declared flags, snapshots and multi-providers', async () => {
    const { api, client } = await serving(never, { evaluationTimeout: 100 });
    await api.setProviderAndWait(new MultiProvider([{ provider: answering(never) }]));
    const flags = defineFlags({ flag: { defaultValue: 'default' } });
    const both = watch(Promise.all([getFlagDetails(client, flags.flag), createSnapshot(client, flags)]));
    await pass(100);
    expect(both.value).toMatchObject([ended(/100 ms/), { flags: [{ value: 'default', errorCode: 'GENERAL' }] }]);
  });

  test('an evaluation that has timed out no longer keeps a replaced provider open', async () => {
    const { api, client, provider } = await serving(never, { evaluationTimeout: 100 });
    provider.onClose = vi.fn();
    client.getStringValue('flag', 'default');
    await api.replaceProvider(answering(() => 'new'));
    await pass(100);
    expect(provider.onClose).toHaveBeenCalledOnce();
  });

  test.each([0, -1, Number.NaN, '100', null])('%j is refused', async (evaluationTimeout) => {
    await expect(serving(never, { evaluationTimeout })).rejects.toThrow(/evaluationTimeout to be 1 or more milli/);
  });
});

describe('the limits of one call', () => {
  test.each([
    [10, 'default'],
    [500, 'slow'],
    [Number.POSITIVE_INFINITY, 'slow'],
  ])('a timeout of %d takes the place of evaluationTimeout', async (timeout, expected) => {
    const { client } = await serving(() => sleep(200).then(() => 'slow'), { evaluationTimeout: 100 });
    const value = watch(client.getStringValue('flag', 'default', {}, { timeout }));
    await pass(Math.min(timeout, 200));
    expect(value.value).toBe(expected);
  });

  test('an abort gives the default to its own calls only', async () => {
    const { client } = await serving(() => sleep(50).then(() => 'value'));
    const controller = new AbortController();
    const other = watch(client.getStringValue('flag', 'default'));
    const details = client.getStringDetails('flag', 'default', {}, { signal: controller.signal });
    controller.abort(new Error('hung up'));
    expect(await details).toMatchObject(ended(/aborted by its signal: hung up/));
    await pass(50);
    expect(other.value).toBe('value');
  });

  test.each([
    [{ signal: AbortSignal.abort() }, /aborted/],
    [{ timeout: 0 }, /Expected timeout to be 1 or more milliseconds, got 0/],
    [{ timeout: '5' }, /Expected timeout/],
    [{ signal: new AbortController() }, /Expected signal to be an AbortSignal/],
  ])('with %o the provider is not asked', async (options, message) => {
    const log = [];
    const { client, provider } = await serving(() => 'value');
    expect(await client.getStringDetails('flag', 'default', {}, options)).toMatchObject(ended(message));
    client.addHooks(hook('a', log));
    expect(await client.getStringDetails('flag', 'default', {}, options)).toMatchObject(ended(message));
    expect(log).toEqual(['a error', 'a finally']);
    expect(provider.resolve).not.toHaveBeenCalled();
  });

  test("hooks run in their caller's async context, whoever aborts", async () => {
    const request = new AsyncLocalStorage();
    const seen = [];
    const { client } = await serving(never);
    const controller = new AbortController();
    client.addHooks({ error: () => seen.push(request.getStore()) });
    const value = request.run('caller', () => client.getStringValue('flag', '', {}, { signal: controller.signal }));
    request.run('other', () => controller.abort());
    await value;
    expect(seen).toEqual(['caller']);
  });

  test('no timer or listener outlives its evaluation', async () => {
    const { client } = await serving((key) => (key === 'bad' ? Promise.reject(new Error('no')) : sleep(1)), {
      evaluationTimeout: 100,
    });
    const { signal } = new AbortController();
    for (const key of ['good', 'bad']) client.getStringValue(key, '', {}, { signal });
    await pass(1);
    expect(vi.getTimerCount()).toBe(0);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});
