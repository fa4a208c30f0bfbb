// @vitest-environment jsdom
import { defineFlags, OpenFeatureProvider, useSuspenseFlag } from '@halyard/react';
import { render } from '@testing-library/react';
import { Suspense, startTransition } from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  failAfter,
  HANG,
  pass,
  perform,
  probe,
  ready,
  ScriptedProvider,
  sdk,
  show,
  text,
  User,
  user,
  watchers,
  watchReact,
} from './support';

/** Mounts a suspending flag while a provider starts for user a. */
async function whileStarting(script, options = { suspend: true }) {
  const { api } = sdk();
  api.configure({ timeout: 1000 }).setProvider(new ScriptedProvider('P', script), user('a'));
  const view = await show(<User {...options} />, { api });
  expect(text()).toBe('loading');
  return { api, ...view };
}

describe('suspense', () => {
  watchReact();

  it.each([
    ['fails', { start: failAfter(50) }, 50, 'nobody'],
    ['fails for good', { start: failAfter(50, { code: 'PROVIDER_FATAL' }) }, 50, 'default'],
    ['hangs', { start: HANG }, 1000, 'nobody'],
    ['never reports that it is ready', { emitsLifecycleEvents: true }, 1000, 'default'],
  ])('ends when the provider %s', async (_, script, ms, expected) => {
    await whileStarting(script);

    await pass(ms - 1);
    expect(text()).toBe('loading');
    await pass(1);
    expect(text()).toBe(expected);
  });

  it('ends within one timeout when the start and the change behind it both hang', async () => {
    const { api } = await whileStarting({ start: HANG, change: HANG });
    await perform(() => api.setContext(user('b')));

    await pass(1000);

    expect([text(), api.getClient().providerStatus]).toEqual(['nobody', 'RECONCILING']);
  });

  it('gives live values after a late start, and suspends again for the next change', async () => {
    const { api } = await whileStarting({ start: 1500 });
    await pass(1500);
    expect(text()).toBe('a');

    await perform(() => api.setContext(user('b')));
    expect(text()).toBe('loading');
    await pass(10);
    expect(text()).toBe('b');
  });

  it.each(['clearProvider', 'close'])('ends on %s', async (end) => {
    const { api } = await whileStarting({ start: HANG });

    await perform(() => api[end]());

    expect(text()).toBe('default');
  });

  it('does not begin while no provider is set', async () => {
    const { api } = sdk();
    await show(<User suspend />, { api });
    expect(text()).toBe('default');

    await perform(() => api.setProvider(new ScriptedProvider(), user('a')));
    expect(text()).toBe('loading');
    await pass(10);
    expect(text()).toBe('a');
  });

  it('waits until ready through a context that was set during the start, and not for later ones', async () => {
    const { api } = await whileStarting({}, { suspendUntilReady: true });
    await perform(() => api.setContext(user('b')));
    await pass(15);
    expect(text()).toBe('loading');
    await pass(5);
    expect(text()).toBe('b');

    await perform(() => api.setContext(user('c')));
    expect(text()).toBe('b');
  });

  it('waits while reconciling for a context that is set during the start, but not for the start alone', async () => {
    const { api } = sdk();
    api.setProvider(new ScriptedProvider(), user('a'));
    await show(<User suspendWhileReconciling />, { api });
    expect(text()).toBe('default');

    await perform(() => api.setContext(user('b')));
    expect(text()).toBe('loading');
    await pass(20);
    expect(text()).toBe('b');
  });

  it.each([
    ['whileLoading', 'a'],
    ['never', 'loading'],
  ])("with '%s', shows %s while a switch that was made in a transition loads", async (previousUser, expected) => {
    const { api } = await ready(new ScriptedProvider(), user('a'));
    api.configure({ previousUser });
    await show(<User suspend />, { api });

    await perform(() => startTransition(() => void api.setContext(user('b'))));
    expect(text()).toBe(expected);
    await pass(10);
    expect(text()).toBe('b');
  });

  it('ends when a provider says that it is reconciling and says no more', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider, user('a'));
    await show(<User suspendWhileReconciling />, { api });

    await perform(() => provider.emit('RECONCILING'));
    expect(text()).toBe('loading');
    await pass(15_000);
    expect(text()).toBe('a');
  });

  it("takes the provider component's option, unless the hook has its own", async () => {
    const { api } = sdk();
    api.setProvider(new ScriptedProvider());
    const inheriting = await show(<User suspend={undefined} />, { api, suspend: true });
    const refusing = await show(<User suspendUntilReady={false} />, { api, suspend: true });

    expect([inheriting.container.textContent, refusing.container.textContent]).toEqual(['loading', 'default']);
  });

  it('takes a declared flag and its options', async () => {
    const flags = defineFlags({ user: { defaultValue: 'default' } });
    const hook = { after: vi.fn() };
    const { api } = sdk();
    api.setProvider(new ScriptedProvider(), user('a'));
    const [Flag, seen] = probe(() => useSuspenseFlag(flags.user, { hooks: [hook] }).value);
    await show(<Flag />, { api });

    await pass(10);

    expect([seen, hook.after.mock.calls.length]).toEqual([['a'], 1]);
  });

  it('ends when the boundary is above the provider component', async () => {
    const { api } = sdk();
    api.configure({ timeout: 100 }).setProvider(new ScriptedProvider('P', { emitsLifecycleEvents: true }));
    await perform(() =>
      render(
        <Suspense fallback="loading">
          <OpenFeatureProvider api={api}>
            <User suspend />
          </OpenFeatureProvider>
        </Suspense>,
      ),
    );

    await pass(100);

    expect(text()).toBe('default');
  });

  it('leaves no listener or timer once the wait of an unmounted tree is over', async () => {
    const { api, unmount } = await whileStarting({});
    unmount();

    await pass(10);

    expect([watchers(api), vi.getTimerCount()]).toEqual([0, 0]);
  });
});
