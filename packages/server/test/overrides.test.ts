import { createOverrides, createSnapshot, defineFlags, requestContext, withRequestContext } from '@halyard/server';
import { expect, test, vi } from 'vitest';
import { sleep } from '../../core/test/support/scripted-provider';
import { listen, never, serving } from './support';

async function overriding(overrides, configuration?, more?) {
  const setup = await serving(() => 'provider', configuration);
  const options = { api: setup.api, overrides, ...more };
  return {
    ...setup,
    options,
    read: (key = 'flag') => setup.client.getStringValue(key, 'default'),
    request: (handler, request?) => withRequestContext(() => ({}), handler, options)(request),
  };
}

test('overrides apply to their own request only', async () => {
  const { options, read } = await overriding(async (req) => ({ flag: req.headers['x-flag'] }));
  const middleware = requestContext(() => ({}), options);
  const url = await listen((req, res) => middleware(req, res, async () => res.end(await sleep(5).then(() => read()))));
  const get = async (headers) => (await fetch(url, { headers })).text();
  expect(await Promise.all([get({ 'x-flag': 'a' }), get({}), get({ 'x-flag': 'b' })])).toEqual(['a', 'provider', 'b']);
  expect([await get({}), await read()]).toEqual(['provider', 'provider']);
});

test.each([false, true])(
  'the provider is not asked, whatever its status, and hooks run (memoize: %s)',
  async (memoize) => {
    const { api, client, provider, request } = await overriding(() => ({ flag: 'forced' }), {}, { memoize });
    const after = vi.fn();
    const details = () => client.addHooks({ after }).getStringDetails('flag', 'default');
    expect(await request(details)).toMatchObject({ value: 'forced', reason: 'OVERRIDE' });
    expect(after).toHaveBeenCalledOnce();
    api.setProvider({ ...provider, initialize: never });
    expect(await request(details)).toMatchObject({ value: 'forced', reason: 'OVERRIDE' });
    expect(provider.resolve).not.toHaveBeenCalled();
  },
);

test("a request's overrides go before the API's, which go before the provider", async () => {
  const overrides = createOverrides();
  for (const key of ['a', 'b']) overrides.set(key, 'api');
  const { request, read } = await overriding(() => ({ a: 'request' }), { overrides });
  expect(await request(() => Promise.all(['a', 'b', 'c'].map(read)))).toEqual(['request', 'api', 'provider']);
});

test('a snapshot has them', async () => {
  const { client, request } = await overriding(() => ({ flag: 'forced' }));
  const { flags } = await request(() => createSnapshot(client, defineFlags({ flag: { defaultValue: '' } })));
  expect(flags).toEqual([{ key: 'flag', value: 'forced', reason: 'OVERRIDE' }]);
});

test('a value of the wrong type is ignored with one warning', async () => {
  const { request, read, logger } = await overriding(() => ({ flag: 5 }));
  expect(await request(async () => [await read(), await read(), await read('toString')])).toEqual(
    Array(3).fill('provider'),
  );
  expect(logger.warn).toHaveBeenCalledOnce();
});

test.each([
  [() => JSON.parse('{'), /JSON/],
  [() => Promise.reject(new Error('down')), /down/],
  [() => 'flag=forced', /a plain object/],
  [() => new Map([['flag', 'forced']]), /a plain object/],
  [() => ({ flag: Number.NaN }), /"flag" to be a JSON value/],
])('overrides that fail are logged, and the request goes on (%#)', async (overrides, cause) => {
  const { request, read, logger } = await overriding(overrides);
  expect(await request(() => read())).toBe('provider');
  expect(logger.error.mock.calls).toEqual([[expect.stringMatching(cause), expect.any(Error)]]);
});

test('a request does not inherit the overrides of the one that it arrives in', async () => {
  const { api, request, read } = await overriding(() => ({ flag: 'forced' }));
  const inner = withRequestContext(
    () => ({}),
    () => read(),
    { api },
  );
  expect(await request(() => inner({}), {})).toBe('provider');
});
