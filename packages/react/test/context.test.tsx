// @vitest-environment jsdom
import { OpenFeature, useContextMutator, useEvaluationContext } from '@halyard/react';
import { renderHook } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import { describe, expect, it } from 'vitest';
import {
  failAfter,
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
  watchReact,
} from './support';

function Declare(fields) {
  useEvaluationContext({ ...fields });
}

async function mutator(props, options?) {
  const [Mutator, seen] = probe(() => useContextMutator(options));
  await show(<Mutator />, props);
  return seen[0].setContext;
}

describe('setting the context', () => {
  watchReact();

  it('takes an inline object with equal content for no change', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider);
    const page = (id) => (
      <>
        <Declare targetingKey={id} groups={['beta']} />
        <User />
      </>
    );
    const { update } = await show(page('a'), { api });
    await pass(10);

    await update(page('a'));
    await pass(10);
    await update(page('b'));
    await pass(10);

    expect([provider.began, text()]).toEqual([['P change a', 'P change b'], 'b']);
  });

  it('calls no provider that has the declared context already, in StrictMode or on unmount', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider, { targetingKey: 'a', plan: 'pro' });
    const { unmount } = await show(
      <StrictMode>
        <Declare targetingKey="a" />
        <Declare plan="pro" />
      </StrictMode>,
      { api },
    );

    unmount();
    await pass(10);

    expect([provider.calls, api.getContext()]).toEqual([[], { targetingKey: 'a', plan: 'pro' }]);
  });

  it("makes one call of a commit's declarations and mutations", async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider);
    function Mutate() {
      const { setContext } = useContextMutator();
      useEffect(() => void setContext((current) => ({ ...current, page: 'cart' })), [setContext]);
    }

    await show(
      <StrictMode>
        <Declare targetingKey="a" />
        <Mutate />
        <Declare plan="pro" />
      </StrictMode>,
      { api },
    );
    await pass(100);

    expect(provider.calls).toEqual([['change', {}, { targetingKey: 'a', page: 'cart', plan: 'pro' }]]);
  });

  it.each([
    ['the same component', 'first'],
    ['one with a new key', 'second'],
  ])("drops the previous user's fields when %s declares the next user", async (_, key) => {
    const { api } = await ready(new ScriptedProvider(), { locale: 'de' });
    const { update } = await show(<Declare key="first" targetingKey="a" plan="pro" />, { api });

    await update(<Declare key={key} targetingKey="b" />);

    expect(api.getContext()).toEqual({ locale: 'de', targetingKey: 'b' });
  });

  it.each([
    ['the same component', 'first'],
    ['one with a new key', 'second'],
  ])('signs out when %s declares nothing', async (_, key) => {
    const { api } = await ready(new ScriptedProvider());
    const { update } = await show(<Declare key="first" targetingKey="a" />, { api });

    await update(<Declare key={key} />);

    expect(api.getContext()).toEqual({});
  });

  it('clears what an unmounted hook left when the next one mounts, but not what was set since', async () => {
    const { api } = await ready(new ScriptedProvider());
    const { update } = await show(<Declare targetingKey="a" plan="pro" locale="de" />, { api });
    await update(null);
    await perform(() => api.updateContext({ locale: 'fr' }));

    await update(<Declare targetingKey="b" />);

    expect(api.getContext()).toEqual({ targetingKey: 'b', locale: 'fr' });
  });

  it("resolves the mutator's promise when the provider has the new context", async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider, { plan: 'pro' });
    const setContext = await mutator({ api });

    const held = setContext(user('a')).then(() => provider.holds);
    expect(api.getContext()).toEqual(user('a'));
    await pass(10);

    expect(await held).toBe('a');
  });

  it('skips an updater that returns the context untouched, but not one that changed it in place', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider, user('a'));
    const setContext = await mutator({ api });

    setContext((current) => current);
    await pass(10);
    setContext((current) => Object.assign(current, user('b')));
    await pass(10);

    expect(provider.began).toEqual(['P change b']);
  });

  it.each([
    ['the provider fails', user('b')],
    ['the updater throws', () => JSON.parse('{')],
    ['the context is no object', 'b'],
  ])('logs and resolves when %s', async (_, update) => {
    const { api, logger } = await ready(new ScriptedProvider('P', { change: failAfter(10) }));
    const setContext = await mutator({ api });

    const done = setContext(update);
    await pass(10);

    await expect(done).resolves.toBeUndefined();
    expect(logger.error).toHaveBeenCalledOnce();
  });

  it('changes the global context of its own API instance with defaultContext', async () => {
    const { api } = sdk();
    const setContext = await mutator({ api, domain: 'checkout' }, { defaultContext: true });

    await perform(() => setContext(user('a')));

    expect([api.getContext(), OpenFeature.getContext()]).toEqual([user('a'), {}]);
  });

  it('gives a stable mutator for the global context outside any provider component', async () => {
    const { result, rerender } = renderHook(() => useContextMutator({ defaultContext: false }));
    const first = result.current;
    rerender();

    await result.current.setContext(user('a'));

    expect(result.current).toBe(first);
    expect(OpenFeature.getContext()).toEqual(user('a'));
  });
});
