import { defineFlags, getFlag, requestContext, withRequestContext } from '@halyard/server';
import { afterEach, expect, test, vi } from 'vitest';
import { sleep } from '../../core/test/support/scripted-provider';
import { pass, watch } from '../../core/test/support/sdk';
import { answering, listen, never, serving } from './support';

afterEach(() => void vi.useRealTimers());

/** Every answer of this provider is a higher number than the one before. */
async function counting(configuration?, answer?) {
  let count = 0;
  const setup = await serving(answer ?? (() => ++count), configuration);
  const options = { api: setup.api, memoize: true };
  return {
    ...setup,
    options,
    read: (context?, limits?) => setup.client.getNumberValue('flag', 0, context, limits),
    request: (handler) => withRequestContext(() => ({}), handler, options)(new Request('http://localhost')),
  };
}

test('a flag that flips between two reads gives one answer per request', async () => {
  const { request, read } = await counting();
  const handler = async () => [...(await Promise.all([read(), read()])), await read()];
  expect(await Promise.all([request(handler), request(handler)])).toEqual([
    [1, 1, 1],
    [2, 2, 2],
  ]);
});

test('without memoize, every read reaches the provider', async () => {
  const { api, read } = await counting();
  const handler = withRequestContext(
    () => ({}),
    async () => [await read(), await read()],
    { api },
  );
  expect(await handler()).toEqual([1, 2]);
});

test.each(['replaceProvider', 'setProvider'])('reads agree across %s', async (method) => {
  const { api, request, read } = await counting();
  const reads = await request(async () => {
    const first = await read();
    await api[method]({ ...answering(() => 100), initialize: () => sleep(1) });
    return [first, await read()];
  });
  expect(reads).toEqual([1, 1]);
  await api.whenIdle();
  expect(await request(read)).toBe(100);
});

test('another key, type or default is another question', async () => {
  const { client, request, provider } = await counting();
  await request(async () => {
    await client.getNumberValue('flag', 0);
    await client.getNumberValue('other', 0);
    await client.getNumberValue('flag', 1);
    await client.getObjectValue('flag', 0);
  });
  expect(provider.resolve).toHaveBeenCalledTimes(4);
});

test('contexts count by content, and none is taken for another', async () => {
  const { request, read } = await counting();
  const cycle = { name: 'a' };
  Object.assign(cycle, { cycle });
  const fields = [1, '1', 1n, null, Number.NaN, [1], { 0: 1 }, new Date(0), new Date(0).toISOString(), cycle];
  fields.push(new Map([[1, 1]]), new Map([[1, 2]]));
  await request(async () => {
    const first = await Promise.all(fields.map((field) => read({ field, plan: 'pro' })));
    expect(new Set(first).size).toBe(fields.length);
    expect(await Promise.all(fields.map((field) => read({ plan: 'pro', field })))).toEqual(first);
    cycle.name = 'b';
    expect(first).not.toContain(await read({ field: cycle, plan: 'pro' }));
  });
});

test('hooks run at each read, and what they add to the context counts', async () => {
  const { client, request, read } = await counting();
  const after = vi.fn();
  client.addHooks({ after });
  const adding = { hooks: [{ before: () => ({ plan: 'pro' }) }] };
  expect(await request(async () => [await read(), await read(), await read({}, adding)])).toEqual([1, 1, 2]);
  expect(after).toHaveBeenCalledTimes(3);
});

test('domains share an answer only if they share the provider', async () => {
  const { api, request, read } = await counting();
  await api.setProviderAndWait(
    'own',
    answering(() => 100),
  );
  const from = (domain) => api.getClient(domain).getNumberValue('flag', 0);
  expect(await request(async () => [await read(), await from('own'), await from('unbound')])).toEqual([1, 100, 1]);
});

test('each declaration applies its own schema to the one answer', async () => {
  const { client, request, read } = await counting();
  const schema = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value: value * 1000 }) } };
  const { flag } = defineFlags({ flag: { defaultValue: 0, schema } });
  const reads = await request(async () => [await getFlag(client, flag), await read(), await getFlag(client, flag)]);
  expect(reads).toEqual([1000, 1, 1000]);
});

test("a reader's change to an object does not reach the next reader", async () => {
  const { client, request } = await counting({}, () => ({ items: [] }));
  await request(async () => {
    (await client.getObjectValue('flag', {})).items.push('mine');
    expect(await client.getObjectValue('flag', {})).toEqual({ items: [] });
  });
});

test('a failure is the answer for the rest of the request', async () => {
  const { request, read, provider } = await counting();
  provider.resolve.mockRejectedValueOnce(new Error('down'));
  expect(await request(async () => [await read(), await read()])).toEqual([0, 0]);
  expect(await request(read)).toBe(1);
});

test('after evaluationTimeout, the late answer does not contradict the default', async () => {
  vi.useFakeTimers();
  const { request, read } = await counting({ evaluationTimeout: 100 }, () => sleep(150).then(() => 1));
  const reads = watch(request(async () => [await read(), await read(), await sleep(100).then(read)]));
  await pass(200);
  expect(reads.value).toEqual([0, 0, 0]);
});

test("one call's own timeout does not cost another call its answer", async () => {
  vi.useFakeTimers();
  const { request, read, provider } = await counting({}, () => sleep(150).then(() => 1));
  const reads = watch(request(() => Promise.all([read({}, { timeout: 10 }), read()])));
  await pass(150);
  expect(reads.value).toEqual([0, 1]);
  expect(provider.resolve).toHaveBeenCalledOnce();
});

test('a transaction that is opened inside the request is part of it', async () => {
  const { api, request, read } = await counting();
  const inside = () => new Promise((resolve) => api.setTransactionContext({}, () => resolve(read())));
  expect(await request(async () => [await read(), await inside()])).toEqual([1, 1]);
});

test('work that outlives a Fetch-style request reads afresh', async () => {
  const { request, read } = await counting();
  let later;
  await request(async () => {
    await read();
    later = sleep(1).then(async () => [await read(), await read()]);
    return new Response();
  });
  expect(await later).toEqual([2, 3]);
});

test('on a Node server the answers last until the response has ended, through a second middleware too', async () => {
  const { api, options, read } = await counting();
  const [first, second] = [requestContext(() => ({}), options), requestContext(() => ({}), { api })];
  let later;
  const url = await listen((req, res) =>
    first(req, res, async () => {
      const before = await read();
      second(req, res, () =>
        req.resume().on('end', async () => {
          res.end(`${before} ${await read()}`);
          later = read();
        }),
      );
    }),
  );
  const post = async () => (await fetch(url, { method: 'POST', body: 'body' })).text();
  expect([await post(), await later, await post()]).toEqual(['1 1', 2, '3 3']);
});

test('a bad option is refused at start-up', async () => {
  const { api } = await serving(never);
  expect(() => requestContext(() => ({}), { api, memoize: 'yes' })).toThrow(/memoize to be true or false/);
  expect(() => requestContext(() => ({}), { api, overrides: { flag: true } })).toThrow(/overrides to be a function/);
});
