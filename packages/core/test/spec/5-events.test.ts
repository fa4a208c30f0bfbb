import { describe, expect, it, vi } from 'vitest';
import { failAfter, ScriptedProvider, user } from '../support/scripted-provider';
import { pass, recordEvents, SIDES, sdk, started, useFakeTime } from '../support/sdk';
import { answering, serving, throwing } from './fixtures';

useFakeTime();

describe.each(SIDES)('events (%s)', (side) => {
  const names = ['STALE', 'ERROR', 'READY', 'CONFIGURATION_CHANGED'];
  if (side === 'web') names.push('RECONCILING', 'CONTEXT_CHANGED');

  it("5.1.1, 5.1.2, 5.2.1, 5.2.2, 5.3.1, 5.3.2: reach the handlers of the API and of the provider's clients", () => {
    const { api, provider, events } = serving(side);
    const [ofApi, ofUnbound] = [recordEvents(api), recordEvents(api.getClient('unbound'))];
    for (const name of names) provider.emit(name);
    expect([events, ofApi, ofUnbound]).toEqual([names, names, names]);
  });

  it('5.1.3: reach no client of another provider', () => {
    const { api, provider, events } = serving(side);
    const ofShop = recordEvents(api.getClient('shop'));
    const own = answering();
    api.setProvider('shop', own);
    provider.emit('STALE');
    own.emit('ERROR');
    expect([events, ofShop]).toEqual([['STALE'], ['READY', 'ERROR']]);
  });

  it('5.1.4, 5.1.5: carry a message and a code when a start fails', async () => {
    const { api } = sdk(side);
    const handler = vi.fn();
    api.addHandler('PROVIDER_ERROR', handler);
    api.setProvider(new ScriptedProvider('P', { start: failAfter(5) }));
    await pass(5);
    expect(handler).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ message: 'boom', errorCode: 'GENERAL' }));
  });

  it("5.2.3, 5.2.4: carry the provider's payload, its name and its domain", () => {
    const { api } = sdk(side);
    const [provider, handler] = [answering(), vi.fn()];
    api.setProvider('shop', provider).addHandler('PROVIDER_CONFIGURATION_CHANGED', handler);
    provider.emit('CONFIGURATION_CHANGED', { flagsChanged: ['a'], metadata: { version: 2 } });
    expect(handler.mock.calls).toEqual([
      [{ flagsChanged: ['a'], metadata: { version: 2 }, providerName: 'P', domain: 'shop', clientName: 'shop' }],
    ]);
  });

  it.each([
    ['throws', throwing()],
    ['rejects', () => Promise.reject(new Error('boom'))],
  ])('5.2.5: reach the other handlers when one %s, even if the logger does too', async (_, fail) => {
    const { api, client, provider, logger } = serving(side);
    const [later, fallback] = [vi.fn(), vi.spyOn(console, 'error').mockImplementation(() => {})];
    logger.error.mockImplementation(fail);
    api.addHandler('PROVIDER_STALE', fail);
    client.addHandler('PROVIDER_STALE', later);
    provider.emit('STALE');
    await pass(0);
    expect(later).toHaveBeenCalledOnce();
    expect(fallback).toHaveBeenCalledExactlyOnceWith('Error running event handler:', new Error('boom'));
    fallback.mockRestore();
  });

  it('5.2.6: come from the next provider to the same handlers, and no longer from the last', () => {
    const { api, provider, events } = serving(side);
    const next = answering();
    api.setProvider(next);
    provider.emit('ERROR');
    next.emit('STALE');
    expect(events).toEqual(['READY', 'STALE']);
  });

  it.each(['api', 'client'])(
    '5.2.7: stop for a handler that is removed from the %s, or whose signal aborts',
    (name) => {
      const { provider, [name]: target } = serving(side);
      const [removed, aborted, kept, controller] = [vi.fn(), vi.fn(), vi.fn(), new AbortController()];
      target.addHandler('PROVIDER_STALE', removed);
      target.addHandler('PROVIDER_STALE', aborted, { signal: controller.signal });
      target.addHandler('PROVIDER_STALE', kept);
      target.removeHandler('PROVIDER_STALE', removed);
      controller.abort();
      provider.emit('STALE');
      expect([removed, aborted, kept].map(({ mock }) => mock.calls.length)).toEqual([0, 0, 1]);
    },
  );

  it.each(['READY', 'STALE', 'ERROR'])(
    '5.3.3: run a handler at once that is added while the status is %s',
    (status) => {
      const { api, client, provider } = serving(side);
      const ran = [];
      provider.emit(status);
      for (const target of [api, client]) {
        for (const name of names) target.addHandler(`PROVIDER_${name}`, () => ran.push(name));
      }
      expect(ran).toEqual([status, status]);
    },
  );

  it('5.3.5: find the status already changed', () => {
    const { api, client, provider } = serving(side);
    const seen = [];
    for (const name of ['STALE', 'ERROR']) api.addHandler(`PROVIDER_${name}`, () => seen.push(client.providerStatus));
    provider.emit('STALE');
    provider.emit('ERROR', { errorCode: 'PROVIDER_FATAL' });
    expect(seen).toEqual(['STALE', 'FATAL']);
  });
});

describe('a burst of context changes on the web', () => {
  it.each([
    ['5.3.4.1, 5.3.4.2: gives RECONCILING, and CONTEXT_CHANGED once the last has succeeded', 10, 'CONTEXT_CHANGED'],
    ['5.3.4.1, 5.3.4.3: gives RECONCILING, and ERROR once the last has failed', failAfter(10), 'ERROR'],
  ])('%s', async (_, b, final) => {
    const { api, events } = await started(new ScriptedProvider('P', { change: { b } }));
    api.setContext(user('a'));
    api.setContext(user('b'));
    await pass(19);
    expect(events).toEqual(['RECONCILING']);
    await pass(1);
    expect(events).toEqual(['RECONCILING', final]);
  });
});
