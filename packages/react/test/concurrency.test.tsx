// @vitest-environment jsdom
import {
  InMemoryProvider,
  OpenFeatureProvider,
  useFlag,
  useOpenFeatureClientStatus,
  useWhenProviderReady,
} from '@halyard/react';
import { render } from '@testing-library/react';
import { memo, StrictMode, startTransition, useEffect, useLayoutEffect, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  hubOf,
  pass,
  perform,
  probe,
  ready,
  ScriptedProvider,
  serve,
  show,
  text,
  User,
  user,
  watchers,
  watchReact,
} from './support';

/** A provider that answers from the context that it is handed, and takes 10 ms over each change all the same. */
function evaluatingLocally() {
  const provider = new ScriptedProvider();
  provider.resolveStringEvaluation = (_key, _default, context) => ({ value: context.targetingKey });
  return provider;
}

describe('concurrent rendering', () => {
  watchReact();

  it.each([
    ['configuration', ({ provider }) => provider.putConfiguration(serve({ user: 'b' }))],
    ['provider', ({ api }) => api.setProvider(new InMemoryProvider(serve({ user: 'b' })))],
  ])('commits no mix of old and new when the %s changes in the middle of a transition', async (_, change) => {
    const provider = new InMemoryProvider(serve({ user: 'a' }));
    const { api } = await ready(provider);
    const commits = [];
    // Stands for whatever happens while React has yielded between two components.
    const meanwhile = vi.fn().mockImplementationOnce(() => void change({ api, provider }));
    const Pause = () => meanwhile();
    function Page() {
      const [open, setOpen] = useState(false);
      useEffect(() => startTransition(() => setOpen(true)), []);
      useLayoutEffect(() => void commits.push(text()));
      return (
        open && (
          <>
            <User />
            <Pause />
            <User />
          </>
        )
      );
    }

    await show(<Page />, { api });

    expect(commits).toEqual(['', 'bb']);
  });

  it('keeps the visible tree up to date while a transition to another key is suspended', async () => {
    const provider = new InMemoryProvider(serve({ first: 'one', second: 'two' }));
    const { api } = await ready(provider);
    const never = new Promise(() => {});
    let setName;
    function Page() {
      const state = useState('first');
      const { value } = useFlag(state[0], '');
      setName = state[1];
      if (state[0] === 'second') throw never;
      return value;
    }
    await show(<Page />, { api });

    await perform(() => startTransition(() => setName('second')));
    await perform(() => provider.putConfiguration(serve({ first: 'new', second: 'two' })));

    expect(text()).toBe('new');
  });

  it('shows old and new components the same user in the middle of a burst', async () => {
    const { api } = await ready(evaluatingLocally(), user('a'));
    const { update } = await show([<User key="old" />], { api });

    await perform(() => api.setContext(user('b')));
    await perform(() => api.setContext(user('c')));
    await update([<User key="old" />, <User key="new" />]);

    expect([text(), api.getClient().providerStatus]).toEqual(['cc', 'RECONCILING']);
  });

  it('sees a change that an effect makes before the hook has subscribed', async () => {
    const provider = new InMemoryProvider(serve({ user: 'a' }));
    const { api } = await ready(provider);
    const Early = () => useLayoutEffect(() => void provider.putConfiguration(serve({ user: 'b' })), []);

    await show(
      <>
        <Early />
        <User />
      </>,
      { api },
    );

    expect(text()).toBe('b');
  });

  it('renders and resubscribes nothing when the provider component renders with equal props', async () => {
    const { api } = await ready(new ScriptedProvider());
    const add = vi.spyOn(hubOf(api), 'add');
    const [Flag, seen] = probe(() => useFlag('user', '').value);
    const Memoized = memo(Flag);
    const props = () => ({
      api,
      suspend: false,
      hookHints: { page: 'cart' },
      snapshot: { version: 1, contextHash: '', flags: [] },
    });
    const { update } = await show(<Memoized />, props());

    await update(<Memoized />, props());

    expect([seen.length, add.mock.calls.length]).toEqual([1, 1]);
  });

  it('stays live in StrictMode, and leaves no subscription after unmount', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider, user('a'));
    const [Status] = probe(() => ` ${useOpenFeatureClientStatus()} ${useWhenProviderReady()}`);
    const { unmount } = render(
      <StrictMode>
        <OpenFeatureProvider api={api} snapshot={null}>
          <User />
          <Status />
        </OpenFeatureProvider>
      </StrictMode>,
    );
    await perform(() => api.setContext(user('b')));
    await pass(10);
    expect([text(), provider.began, watchers(api)]).toEqual(['b READY true', ['P change b'], 1]);

    unmount();

    expect(watchers(api)).toBe(0);
  });
});
