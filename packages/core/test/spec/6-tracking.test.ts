import { AsyncLocalStorageTransactionContextPropagator } from '@halyard/server';
import { describe, expect, it, vi } from 'vitest';
import { user } from '../support/scripted-provider';
import { SIDES } from '../support/sdk';
import { answering, serving, throwing } from './fixtures';

const tracking = (side: 'web' | 'server', track = () => undefined) =>
  serving(side, answering(undefined, { track: vi.fn(track) }));

describe.each(SIDES)('tracking (%s)', (side) => {
  it('2.7.1, 6.1.1.1, 6.1.2.1, 6.2.1, 6.2.2: gives the provider the name, the context and the details', async () => {
    const { api, client, provider } = tracking(side);
    const details = { value: 9.5, currency: 'EUR', gift: true, items: { count: 2 } };
    await api.setContext(user('a'));
    expect(side === 'web' ? client.track('bought', details) : client.track('bought', {}, details)).toBeUndefined();
    client.track('left');
    expect(provider.track.mock.calls).toEqual([
      ['bought', user('a'), details],
      ['left', user('a'), {}],
    ]);
  });

  it('6.1.4: does nothing if the provider cannot track', () => {
    const { client, logger } = serving(side);
    client.track('bought');
    for (const level of Object.values(logger)) expect(level).not.toHaveBeenCalled();
  });

  it('does not reach a provider that is FATAL', () => {
    const { client, provider } = tracking(side);
    provider.emit('ERROR', { errorCode: 'PROVIDER_FATAL' });
    client.track('bought');
    expect(provider.track).not.toHaveBeenCalled();
  });

  it.each([
    ['throws', throwing()],
    ['rejects', () => Promise.reject(new Error('boom'))],
  ])('1.4.10: only logs when the provider %s', async (_, track) => {
    const { client, logger } = tracking(side, track);
    await client.track('bought');
    expect(logger.debug).toHaveBeenCalledExactlyOnceWith('Error recording tracking event.', new Error('boom'));
  });
});

it('6.1.3: on the server, the API, transaction, client and invocation contexts each override the last', () => {
  const { api, client, provider } = tracking('server');
  api.setTransactionContextPropagator(new AsyncLocalStorageTransactionContextPropagator());
  api.setContext({ a: 0, b: 0 });
  client.setContext({ c: 2, d: 2 });
  api.setTransactionContext({ b: 1, c: 1 }, () => client.track('bought', { d: 3 }));
  expect(provider.track.mock.lastCall[1]).toEqual({ a: 0, b: 1, c: 2, d: 3 });
});

it("6.1.3: on the web, a domain's own context is the one that is tracked", () => {
  const { api, provider } = tracking('web');
  api.setContext('shop', user('a'));
  api.getClient('shop').track('bought');
  expect(provider.track.mock.lastCall[1]).toEqual(user('a'));
});
