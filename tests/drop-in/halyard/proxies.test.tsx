// @vitest-environment jsdom
// What Halyard adds to the official SDKs, behind the proxies that frameworks put around an application's state.
import { OperationGroup, OperationQueue } from '@halyard/core';
import { mountDevtools } from '@halyard/devtools';
import { createOfrepHandler, OfrepProvider } from '@halyard/ofrep/server';
import { OfrepWebProvider } from '@halyard/ofrep/web';
import { OpenFeatureProvider, useFlag, useOperationQueue } from '@halyard/react';
import * as server from '@halyard/server';
import { createOpenFeature as createServer } from '@halyard/server/isolated';
import * as web from '@halyard/web';
import { createOpenFeature as createWeb } from '@halyard/web/isolated';
import { act, renderHook } from '@testing-library/react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { reactive, ref } from 'vue';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

const declared = web.defineFlags({ owner: { defaultValue: 'nobody' } });
const variants = { a: 'a', b: 'b' };
const OWNER = {
  owner: { variants, defaultVariant: 'a', disabled: false, contextEvaluator: ({ targetingKey }) => targetingKey },
};
const [a, b] = [{ targetingKey: 'a' }, { targetingKey: 'b' }];

function started(api) {
  onTestFinished(() => api.shutdown());
  return api;
}

/** Options for either OFREP provider, whose requests go to a handler in this process. */
function ofrepService(wrap) {
  const api = started(wrap(createServer())).setProvider(new server.InMemoryProvider(OWNER));
  const handler = createOfrepHandler({ client: wrap(api.getClient()), flags: wrap(declared) });
  return { baseUrl: 'http://127.0.0.1', fetch: (url, { signal: _, ...init }) => handler(new Request(url, init)) };
}

describe.each([
  ['a plain Proxy', (object) => new Proxy(object, {})],
  ["Vue's ref", (object) => ref(object).value],
  ["Vue's reactive", (object) => reactive({ object }).object],
])('behind %s', (_, wrap) => {
  it('a queue, its handles and a group work', async () => {
    const [queue, group, settled] = [wrap(new OperationQueue()), wrap(new OperationGroup()), vi.fn()];
    queue.on('settled', settled);
    queue.pause();
    queue.concurrency = 2;
    const first = wrap(queue.add(() => 1));
    const second = queue.run(() => 2, { after: [first] });
    const [grouped, cancelled] = [queue.add(() => 3, { group }), wrap(queue.add(() => 4))];
    expect([queue.size, queue.waiting.length, queue.running, queue.isPaused]).toEqual([4, 4, [], true]);

    group.cancel();
    cancelled.cancel();
    queue.start();
    await queue.onIdle();
    queue.clear();

    expect([await first.result, await second, group.signal.aborted]).toEqual([1, 2, true]);
    await expect(grouped.result).rejects.toMatchObject({ code: 'cancelled' });
    expect([queue.stats.executed, queue.stats.cancelled, settled.mock.calls.length]).toEqual([2, 2, 4]);
  });

  it('overrides, declared flags, snapshots, a watched flag and the logging hook work', async () => {
    const [api, overrides, flags, debug] = [
      started(wrap(createWeb())),
      wrap(web.createOverrides()),
      wrap(declared),
      vi.fn(),
    ];
    api.configure({ overrides }).addHooks(wrap(new web.LoggingHook({ logger: { ...console, debug } })));
    await api.setProviderAndWait(wrap(new web.InMemoryProvider(OWNER)), a);
    const client = wrap(api.getClient());
    const store = wrap(web.watchFlag(client, flags.owner));
    const seen = [];
    onTestFinished(store.subscribe(({ value }) => seen.push(value)));

    await api.updateContext(b);
    overrides.set('owner', 'forced');
    await vi.waitFor(() => expect(seen).toEqual(['a', 'b', 'forced']));

    expect([store.get().value, web.getFlag(client, flags.owner)]).toEqual(['forced', 'forced']);
    expect(web.createSnapshot(client, flags).flags).toMatchObject([{ key: 'owner', value: 'forced' }]);
    expect(debug).toHaveBeenCalledWith(expect.objectContaining({ stage: 'after', value: 'b' }));
  });

  it("a server's client context and request context work, with and without the proxy", async () => {
    const plainApi = started(createServer());
    const api = wrap(plainApi).setProvider(new server.InMemoryProvider(OWNER));
    const client = wrap(api.getClient());
    expect(client.getContext()).toEqual({});
    expect(client.setContext({ plan: 'pro' }).getContext()).toEqual({ plan: 'pro' });

    const read = () => Promise.all([client, plainApi.getClient()].map((each) => server.getFlag(each, declared.owner)));
    const handle = server.withRequestContext(() => b, read, { api, memoize: true });

    expect(await handle(new Request('http://127.0.0.1'))).toEqual(['b', 'b']);
  });

  it('`perUser` works, over a MultiProvider', async () => {
    const create = () => wrap(new web.MultiProvider([{ provider: new web.InMemoryProvider(OWNER) }]));
    const [api, provider] = [started(wrap(createWeb())), wrap(web.perUser(create))];
    await api.configure(wrap({ previousUser: 'never' })).setProviderAndWait(provider, a);
    await provider.prefetch(wrap(b));
    await api.setContext(b);
    api.getClient().track('checkout');

    expect(api.getClient().getStringDetails('owner', 'nobody')).toMatchObject({
      value: 'b',
      reason: 'TARGETING_MATCH',
    });
  });

  it('OfrepWebProvider works', async () => {
    const [api, provider] = [started(createWeb()), wrap(new OfrepWebProvider(ofrepService(wrap)))];
    await api.setProviderAndWait(provider, a);
    expect(await provider.prefetch([b])).toEqual([{ status: 'completed' }]);
    await api.setContext(b);
    await provider.refresh();

    expect(api.getClient().getStringValue('owner', 'nobody')).toBe('b');
    await provider.clearCache();
  });

  it('OfrepProvider works', async () => {
    const api = started(createServer()).setProvider(wrap(new OfrepProvider(ofrepService(wrap))));

    expect(await api.getClient().getStringValue('owner', 'nobody', b)).toBe('b');
  });

  it("React's hooks work, and so does what they return", async () => {
    const [api, queue] = [started(wrap(createWeb())), wrap(new OperationQueue())];
    await api.setProviderAndWait(new web.InMemoryProvider(OWNER), a);
    const client = wrap(api.getClient());
    const wrapper = ({ children }) => <OpenFeatureProvider client={client}>{children}</OpenFeatureProvider>;
    const { result, unmount } = renderHook(() => [useFlag('owner', 'nobody'), useOperationQueue(queue)], { wrapper });
    await act(() => api.setContext(b));
    await act(async () => queue.pause());

    expect([wrap(result.current[0]).value, wrap(result.current[0]).variant]).toEqual(['b', 'b']);
    expect(result.current[1].isPaused).toBe(true);
    unmount();
  });

  it('the devtools mount', () => {
    const before = document.body.childElementCount;
    const unmount = mountDevtools({ api: started(wrap(createWeb())), overrides: wrap(web.createOverrides()) });
    expect(document.body.childElementCount).toBe(before + 1);

    unmount();
    expect(document.body.childElementCount).toBe(before);
  });
});
