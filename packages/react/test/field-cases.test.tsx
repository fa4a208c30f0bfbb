// @vitest-environment jsdom
import {
  InMemoryProvider,
  useBooleanFlagValue,
  useContextMutator,
  useFlag,
  useOpenFeatureClientStatus,
  useStringFlagDetails,
  useStringFlagValue,
  useSuspenseFlag,
  useWhenProviderReady,
} from '@halyard/react';
import { useEffect } from 'react';
import { describe, expect, it } from 'vitest';
import {
  failAfter,
  pass,
  perform,
  probe,
  ready,
  ScriptedProvider,
  sdk,
  serve,
  show,
  text,
  User,
  user,
  watchReact,
} from './support';

// Server rendering followed by hydration is in hydration.test.tsx.
describe('cases from the field', () => {
  watchReact();

  it.each([
    ['context', ({ api }) => api.setContext(user('a'))],
    ['configuration', ({ provider }) => provider.emit('CONFIGURATION_CHANGED')],
  ])('renders one of 1,000 components when a %s change flips one flag', async (_, change) => {
    const provider = new ScriptedProvider();
    let flipped;
    provider.resolveBooleanEvaluation = (key) => ({ value: key === flipped });
    const { api } = await ready(provider);
    const [Flag, seen] = probe(({ name }) => useBooleanFlagValue(name, false));
    const names = Array.from({ length: 1000 }, (_, index) => `flag-${index}`);
    await show(
      names.map((name) => <Flag key={name} name={name} />),
      { api },
    );
    seen.length = 0;

    flipped = 'flag-500';
    await perform(() => change({ api, provider }));
    await pass(10);

    expect(seen).toEqual([true]);
  });

  it("never shows the old key's value after a hook's key changes", async () => {
    const { api } = await ready(new InMemoryProvider(serve({ first: 'one', second: 'two' })));
    const [Flag, seen] = probe(({ name }) => `${name}=${useStringFlagValue(name, 'default')}`);
    const { update } = await show(<Flag name="first" />, { api });

    await update(<Flag name="second" />);

    expect(seen).toEqual(['first=one', 'second=two']);
  });

  it('makes one provider call of ten effects that each add a field', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider);
    function Field({ name }) {
      const { setContext } = useContextMutator();
      useEffect(() => void setContext((current) => ({ ...current, [name]: true })), [name, setContext]);
    }
    const names = [...'abcdefghij'];

    await show(
      names.map((name) => <Field key={name} name={name} />),
      { api },
    );
    await pass(100);

    expect(provider.calls).toEqual([['change', {}, Object.fromEntries(names.map((name) => [name, true]))]]);
  });

  it('ends the wait of useWhenProviderReady when the start fails, and tells that from starting', async () => {
    const { api } = sdk();
    api.setProvider(new ScriptedProvider('P', { start: failAfter(50) }));
    const [Gate] = probe(() => useWhenProviderReady({ suspendUntilReady: true }));
    const [Status, statuses] = probe(useOpenFeatureClientStatus);
    const gate = await show(<Gate />, { api });
    await show(<Status />, { api });
    expect(gate.container.textContent).toBe('loading');

    await pass(50);

    expect(gate.container.textContent).toBe('false');
    expect(statuses).toEqual(['NOT_READY', 'ERROR']);
  });

  it('updates hooks that mounted before the provider was set', async () => {
    const { api } = sdk();
    await show(<User />, { api });
    expect(text()).toBe('default');

    await perform(() => api.setProvider(new ScriptedProvider(), user('a')));
    await pass(10);

    expect(text()).toBe('a');
  });

  it('suspends in the first render under a slow provider', async () => {
    const { api } = sdk();
    api.setProvider(new ScriptedProvider('P', { start: 500 }), user('a'));
    const [Flag, seen] = probe(() => useSuspenseFlag('user', 'default').value);
    await show(<Flag />, { api });
    expect([text(), seen]).toEqual(['loading', []]);

    await pass(500);

    expect([text(), seen]).toEqual(['a', ['a']]);
  });

  it('updates detail hooks, and no value hook, when only the reason changes', async () => {
    const provider = new ScriptedProvider();
    let reason = 'CACHED';
    provider.resolveStringEvaluation = () => ({ value: 'same', reason });
    const { api } = await ready(provider);
    const [Details, details] = probe(() => useStringFlagDetails('flag', '').reason);
    const [QueryReason, queryReasons] = probe(() => useFlag('flag', '').reason);
    const [Value, values] = probe(() => useStringFlagValue('flag', ''));
    const [QueryValue, queryValues] = probe(() => useFlag('flag', '').value);
    await show(
      <>
        <Details />
        <QueryReason />
        <Value />
        <QueryValue />
      </>,
      { api },
    );

    reason = 'STATIC';
    await perform(() => provider.emit('CONFIGURATION_CHANGED'));

    expect([details, queryReasons]).toEqual([
      ['CACHED', 'STATIC'],
      ['CACHED', 'STATIC'],
    ]);
    expect([values, queryValues]).toEqual([['same'], ['same']]);
  });

  it('changes the domain of the client that the provider component was given', async () => {
    const { api } = sdk();
    const [Mutator, seen] = probe(() => useContextMutator());
    await show(<Mutator />, { client: api.getClient('checkout') });

    await perform(() => seen[0].setContext(user('a')));

    expect([api.getContext('checkout'), api.getContext()]).toEqual([user('a'), {}]);
  });
});
