import { OfrepProvider } from '@halyard/ofrep/server';
import { afterEach, expect, it, vi } from 'vitest';
import { sdk } from '../../core/test/support/sdk';

vi.hoisted(() => vi.stubEnv('NEXT_RUNTIME', 'nodejs'));

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

it('asks, shares and caches under Next.js without the clock that fails a prerender', async () => {
  const { api, client } = sdk('server');
  const fetch = vi.fn(async () => Response.json({ key: 'sale', value: true }));
  const clock = vi.spyOn(Date, 'now');
  const read = () => client.getBooleanValue('sale', false);

  await api.setProviderAndWait(new OfrepProvider({ baseUrl: 'http://127.0.0.1', fetch, cacheTtl: 60_000 }));
  const values = [...(await Promise.all([read(), read()])), await read()];

  expect(clock).not.toHaveBeenCalled();
  expect([values, fetch.mock.calls.length]).toEqual([[true, true, true], 1]);
});
