import { describe, expect, it, vi } from 'vitest';
import { ScriptedProvider, user } from '../support/scripted-provider';
import { pass, SIDES, sdk, started, useFakeTime } from '../support/sdk';
import { answering, serving, spyHook } from './fixtures';

useFakeTime();

describe.each(SIDES)('a provider (%s)', (side) => {
  it.each([[undefined], [{}], ['name']])('2.1.1: is refused without metadata: %j', (provider) => {
    const { api } = serving(side);
    expect(() => api.setProvider('shop', provider)).toThrow('Expected the provider to be an object with metadata');
    expect(api.getProviderMetadata('shop')).toEqual({ name: 'P' });
  });

  it.each([
    ['Boolean', true],
    ['String', 'text'],
    ['Number', 1],
    ['Object', [1]],
  ])('2.2.1, 2.2.2.1: is asked for a %s with the key, the default, the context and a logger', async (type, value) => {
    const resolver = vi.fn(() => ({ value }));
    const { api, client, provider, logger } = serving(
      side,
      answering(undefined, { [`resolve${type}Evaluation`]: resolver }),
    );
    await api.setContext(user('a'));
    await client[`get${type}Value`]('flag', value);
    expect(resolver).toHaveBeenCalledExactlyOnceWith('flag', value, user('a'), expect.anything());
    expect(resolver.mock.contexts[0]).toBe(provider);
    resolver.mock.calls[0][3].warn('careful');
    expect(logger.warn).toHaveBeenCalledWith('careful');
  });

  it('2.2.10: may give flag metadata of each type', async () => {
    const flagMetadata = { text: 'a', count: 1, live: true };
    const provider = answering(() => ({ value: true, flagMetadata: { ...flagMetadata } }));
    expect(await serving(side, provider).details()).toMatchObject({ flagMetadata });
  });

  it('2.3.1: has its hooks read at each evaluation, so that they may come from a getter', async () => {
    const log: string[] = [];
    let hooks;
    const { details } = serving(side, Object.defineProperty(answering(), 'hooks', { get: () => hooks }));
    await details();
    hooks = [spyHook('late', log)];
    await details();
    expect(log).toEqual(['late before', 'late after', 'late finally']);
  });

  it('2.6.1: is told the previous and the new context', async () => {
    const provider = new ScriptedProvider();
    const { api } = await started(provider, side);
    api.setContext(user('a'));
    api.setContext(user('b'));
    await pass(20);
    expect(provider.calls).toEqual([
      ['change', {}, user('a')],
      ['change', user('a'), user('b')],
    ]);
  });

  it('2.8.5.1: is READY at once if it has no initialize', () => {
    const { api, client, events } = sdk(side);
    api.setProvider(answering());
    expect([client.providerStatus, events]).toEqual(['READY', ['READY']]);
  });

  it('gets no synthetic READY if it emits its own lifecycle events', async () => {
    const { client } = await started(new ScriptedProvider('P', { emitsLifecycleEvents: true }), side);
    expect(client.providerStatus).toBe('NOT_READY');
  });
});
