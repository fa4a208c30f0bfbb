// @vitest-environment jsdom
import { OpenFeatureProvider, useContextMutator, useEvaluationContext, useStringFlagValue } from '@halyard/react';
import * as React from 'react';
import { StrictMode, useLayoutEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { pass, perform, probe, ready, ScriptedProvider, sdk, show, text, User, user, watchReact } from './support';

/** A provider that is given the context at each evaluation. */
function local() {
  const provider = new ScriptedProvider('P', { change: false });
  provider.resolveStringEvaluation = (_key, _default, context) => ({ value: context.targetingKey ?? 'nobody' });
  return provider;
}

function Identify({ context }) {
  useEvaluationContext(context);
  return null;
}

describe.each([
  ['the context prop', (context, children) => [children, { context }]],
  ['useEvaluationContext', (context, children) => [[<Identify key="identify" context={context} />, children], {}]],
])('%s', (_, declare) => {
  watchReact();

  async function mount(api, context, children = null) {
    const [tree, props] = declare(context, children);
    const view = await show(tree, { api, ...props });
    const redeclare = (next) => {
      const [tree, props] = declare(next, children);
      return view.update(tree, { api, ...props });
    };
    return { ...view, redeclare };
  }

  it('is set before the layout effects of what follows it', async () => {
    const { api } = await ready(new ScriptedProvider());
    const seen = [];
    const Next = () => useLayoutEffect(() => void seen.push(api.getContext()), []);

    await mount(api, user('a'), <Next key="next" />);

    expect(seen).toEqual([user('a')]);
  });

  it('takes equal content for no change, and follows an object that is changed in place', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider);
    const context = { targetingKey: 'a', account: { plan: 'free' } };
    const { redeclare } = await mount(api, structuredClone(context));
    await pass(10);
    await redeclare(context);

    context.account.plan = 'pro';
    await redeclare(context);
    await pass(10);
    context.account.plan = 'team';
    await redeclare(context);
    await pass(10);

    expect(provider.calls.map(([, , { account }]) => account.plan)).toEqual(['free', 'pro', 'team']);
  });

  it("follows the getters of a class's instance, and drops them with it", async () => {
    class Session {
      #plan = 'free';
      get targetingKey() {
        return 'a';
      }
      get plan() {
        return this.#plan;
      }
      upgrade() {
        this.#plan = 'pro';
      }
    }
    const provider = new ScriptedProvider();
    const { api } = await ready(provider);
    const session = new Session();
    const { redeclare } = await mount(api, session);
    await redeclare(session);
    await pass(10);

    session.upgrade();
    await redeclare(session);
    await pass(10);
    await redeclare(user('b'));
    await pass(10);

    expect(provider.calls.map(([, , next]) => `${next.targetingKey} ${next.plan}`)).toEqual([
      'a free',
      'a pro',
      'b undefined',
    ]);
  });

  it.each([
    ['shutdown', (api) => api.shutdown()],
    ['clearProviders and clearContexts', (api) => [api.clearProviders(), api.clearContexts()]],
  ])('is applied again after %s', async (_, reset) => {
    const { api } = await ready(new ScriptedProvider());
    await mount(api, user('a'), <User key="user" />);
    await pass(10);

    await perform(() => reset(api));
    expect(api.getContext()).toEqual(user('a'));
    await perform(() => api.setProvider(new ScriptedProvider('Q')));
    await pass(30);

    expect(text()).toBe('a');
  });

  it('is applied again after a reset and a new provider in one tick', async () => {
    const { api } = await ready(new ScriptedProvider());
    await mount(api, user('a'), <User key="user" />);
    await pass(10);

    await perform(() => [api.shutdown(), api.setProvider(new ScriptedProvider('Q'))]);
    await pass(40);

    expect(text()).toBe('a');
  });

  it('leaves nothing to the next test when the API is reset before the unmount', async () => {
    const { api } = await ready(new ScriptedProvider());
    const { unmount } = await mount(api, user('a'));

    await perform(() => api.shutdown());
    unmount();

    expect(api.getContext()).toEqual({});
  });

  it('does not undo a sign-out that the application makes itself', async () => {
    const { api } = await ready(new ScriptedProvider());
    const { redeclare } = await mount(api, user('a'));

    await perform(() => api.clearContext());
    await redeclare(user('a'));
    await pass(20);

    expect(api.getContext()).toEqual({});
  });

  it("does not undo the mutator's change when its tree comes out of Suspense", async () => {
    const { api } = await ready(new ScriptedProvider());
    const [Mutator, seen] = probe(useContextMutator);
    await mount(api, { targetingKey: 'a', plan: 'free' }, [<User key="user" suspend />, <Mutator key="mutator" />]);
    await pass(10);

    await perform(() => seen[0].setContext({ targetingKey: 'a', plan: 'pro' }));
    expect(text()).toContain('loading');
    await pass(10);
    await pass(10);

    expect([text(), api.getContext().plan]).toEqual(['a', 'pro']);
  });

  it('throws for a context that is no object', () => {
    const [tree, props] = declare('a', null);

    expect(() => renderToString(<OpenFeatureProvider {...props}>{tree}</OpenFeatureProvider>)).toThrow(
      'Expected the context to be an object',
    );
  });
});

describe('the context prop', () => {
  watchReact();

  it('gives hooks its user in the same render, through a nested provider component too', async () => {
    const { api } = await ready(local(), user('somebody'));
    const [Page, seen] = probe(({ id }) => `${id}:${useStringFlagValue('user', 'default')}`);
    const page = (id) => (
      <OpenFeatureProvider api={api}>
        <Page id={id} />
      </OpenFeatureProvider>
    );
    const { update } = await show(page('a'), { api, context: user('a') });

    await update(page('b'), { api, context: user('b') });
    await update(page('nobody'), { api, context: {} });

    expect(seen).toEqual(['a:a', 'b:b', 'nobody:nobody']);
  });

  it('replaces the context, but keeps the fields of hooks below it, in one provider call', async () => {
    const provider = new ScriptedProvider();
    const { api } = await ready(provider, { targetingKey: 'somebody', role: 'admin' });
    const page = (
      <StrictMode>
        <Identify context={{ locale: 'de' }} />
      </StrictMode>
    );
    const { update } = await show(page, { api, context: user('a') });
    await pass(10);

    await update(page, { api, context: user('b') });
    await pass(10);

    expect(provider.calls.map(([, , next]) => next)).toEqual([
      { targetingKey: 'a', locale: 'de' },
      { targetingKey: 'b', locale: 'de' },
    ]);
  });

  it('keeps hooks on its user when something else sets another, or the API refuses it', async () => {
    const { api, logger } = await ready(local());
    const { update } = await show(<User />, { api, context: user('a') });

    await perform(() => api.setContext(user('b')));
    expect(text()).toBe('a');

    api.configure({ contextSchema: { '~standard': { validate: () => ({ issues: [{ message: 'no' }] }) } } });
    await update(<User />, { api, context: user('c') });
    expect(text()).not.toMatch(/^[ab]$/);
    expect(logger.error).toHaveBeenCalledOnce();
  });

  it('lets the mutator name the user if it names none', async () => {
    const { api } = await ready(local());
    const [Mutator, seen] = probe(useContextMutator);
    await show([<User key="user" />, <Mutator key="mutator" />], { api, context: { locale: 'de' } });

    await perform(() => seen[0].setContext((current) => ({ ...current, ...user('a') })));

    expect(text()).toBe('a');
  });

  it('applies in a transition whose hooks suspend', async () => {
    const { api } = await ready(new ScriptedProvider(), user('a'));
    let setId;
    function App() {
      const state = React.useState('a');
      setId = state[1];
      return (
        <OpenFeatureProvider api={api} context={user(state[0])} suspend>
          <User />
        </OpenFeatureProvider>
      );
    }
    await show(<App />);

    await perform(() => React.startTransition(() => setId('b')));
    await pass(10);

    expect(text()).toBe('b');
  });

  it('does not leave a hook that ignores context changes on a value from the middle of one', async () => {
    const { api } = await ready(new ScriptedProvider(), user('a'));
    const props = { api, updateOnContextChanged: false };
    const { update } = await show(<User />, { ...props, context: user('a') });

    await update(<User />, { ...props, context: user('b') });
    await pass(10);

    expect(text()).toBe('b');
  });

  it("serves a server render's user without touching the shared context", async () => {
    const { api } = await ready(local());
    const render = (id) =>
      renderToString(
        <OpenFeatureProvider api={api} context={user(id)}>
          <User />
        </OpenFeatureProvider>,
      );

    expect([render('a'), render('b'), api.getContext()]).toEqual(['a', 'b', {}]);
  });
});

describe.runIf('Activity' in React)('under Activity', () => {
  watchReact();

  it("takes a hidden page's fields away when another is shown, and brings them back with it", async () => {
    const { api } = sdk();
    const contexts = { a: { targetingKey: 'a', role: 'admin' }, nobody: {} };
    const pages = (shown) =>
      Object.entries(contexts).map(([id, context]) => (
        <React.Activity key={id} mode={id === shown ? 'visible' : 'hidden'}>
          <Identify context={context} />
        </React.Activity>
      ));
    const { update } = await show(pages('a'), { api });

    await update(pages('nobody'));
    expect(api.getContext()).toEqual({});
    await update(pages('a'));
    expect(api.getContext()).toEqual(contexts.a);
  });
});
