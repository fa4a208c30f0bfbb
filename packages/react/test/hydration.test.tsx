// @vitest-environment jsdom
import {
  defineFlags,
  OpenFeatureProvider,
  serializeSnapshot,
  useEvaluationContext,
  useFlag,
  useOpenFeatureClientStatus,
  useWhenProviderReady,
} from '@halyard/react';
import { StrictMode, Suspense, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, onTestFinished } from 'vitest';
import * as z from 'zod/mini';
import { flags, snapshotFor } from './snapshots';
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
  watchReact,
} from './support';

/** Renders on a server with no provider, then hydrates with `api`. Gives the server's text. */
async function hydrate(children, api, snapshot) {
  const page = (props) => (
    <OpenFeatureProvider {...props}>
      <Suspense fallback="loading">{children}</Suspense>
    </OpenFeatureProvider>
  );
  const container = document.body.appendChild(document.createElement('main'));
  container.innerHTML = renderToString(page({ snapshot }));
  const served = text();
  let root;
  await perform(() => {
    root = hydrateRoot(container, page({ api, snapshot }), { onRecoverableError: console.error });
  });
  onTestFinished(() => container.remove());
  mounted.push(root);
  return served;
}

const mounted = [];

function starting(context?, script = { start: 100 }) {
  const { api } = sdk();
  return api.setProvider(new ScriptedProvider('P', script), context);
}

function Identify({ id }) {
  useEvaluationContext(user(id));
}

describe('a snapshot in the browser', () => {
  watchReact();
  afterEach(() => perform(() => mounted.pop()?.unmount()));

  it.each([false, true])(
    'hydrates the same markup with no flash of defaults, then goes live (suspend: %s)',
    async (suspend) => {
      const [Flag, seen] = probe(() => useFlag(flags.user, { suspend }).value);

      expect(await hydrate(<Flag />, starting(user('a')), await snapshotFor('a'))).toBe('a on the server');
      expect(text()).toBe('a on the server');
      await pass(100);

      expect(seen).toEqual(['a on the server', 'a on the server', 'a']);
    },
  );

  it('hydrates without a mismatch when the provider is ready first', async () => {
    const { api } = await ready(new ScriptedProvider(), user('a'));
    const [Rest] = probe(
      () => ` ${useFlag('unlisted', 'default').value} ${useOpenFeatureClientStatus()} ${useWhenProviderReady()}`,
    );

    const served = await hydrate(
      <>
        <User />
        <Rest />
      </>,
      api,
      await snapshotFor('a'),
    );

    expect([served, text()]).toEqual(['a on the server default NOT_READY false', 'a a READY true']);
  });

  it.each([null, { version: 2, flags: [{ key: 'user', value: 'from the future' }] }])(
    'hydrates defaults with the snapshot %j',
    async (snapshot) => {
      const { api } = await ready(new ScriptedProvider(), user('a'));

      expect([await hydrate(<User suspend />, api, snapshot), text()]).toEqual(['default', 'a']);
    },
  );

  it.each([
    ['is starting', () => starting()],
    ['is ready, for nobody', async () => (await ready(new ScriptedProvider())).api],
  ])('stays while a hydrated effect names the user to a provider that %s', async (_, setUp) => {
    const [Flag, seen] = probe(() => useFlag(flags.user).value);

    await hydrate(
      <>
        <Flag />
        <Identify id="a" />
      </>,
      await setUp(),
      await snapshotFor('a'),
    );
    await pass(200);

    expect([...new Set(seen)]).toEqual(['a on the server', 'a']);
  });

  it('stays when an effect further up sets the provider and the user', async () => {
    const { api } = sdk();
    const snapshot = await snapshotFor('a');
    function App() {
      useEffect(() => void api.setProvider(new ScriptedProvider(), user('a')), []);
      return (
        <OpenFeatureProvider api={api} snapshot={snapshot}>
          <User />
        </OpenFeatureProvider>
      );
    }

    await show(
      <StrictMode>
        <App />
      </StrictMode>,
    );

    expect(text()).toBe('a on the server');
  });

  it('does not hold up useWhenProviderReady, and outlasts a failed start', async () => {
    const [Gate] = probe(() => ` ${useWhenProviderReady()}`);
    const api = starting(user('a'), { start: failAfter(10) });
    await show(
      <>
        <User />
        <Gate />
      </>,
      { api, suspend: true, snapshot: await snapshotFor('a') },
    );
    expect(text()).toBe('a on the server false');

    await pass(10);

    expect(text()).toBe('a on the server false');
  });

  it.each([
    ['from its user to another', user('a'), user('b')],
    ['from its user to nobody', user('a'), {}],
    ['from nobody to a user', {}, user('b')],
  ])('goes when the context moves %s, and does not return with a remount', async (_, first, second) => {
    const props = { api: starting(first), snapshot: await snapshotFor('a'), updateOnContextChanged: false };
    const { unmount } = await show(<User />, props);

    await perform(() => props.api.setContext(second));
    expect(text()).toBe('default');

    unmount();
    await show(<User />, props);
    expect(text()).toBe('default');
  });

  it('goes when its first commit switches users', async () => {
    await show(
      <>
        <User />
        <Identify id="b" />
      </>,
      { api: starting(user('a')), snapshot: await snapshotFor('a') },
    );

    expect(text()).toBe('default');
  });

  it("gives way to the next user's snapshot during an outage", async () => {
    const api = starting({}, { start: HANG });
    const { update } = await show(
      <>
        <User />
        <Identify id="a" />
      </>,
      { api, snapshot: await snapshotFor('a') },
    );

    await update(
      <>
        <User />
        <Identify id="b" />
      </>,
      { api, snapshot: await snapshotFor('b') },
    );

    expect(text()).toBe('b on the server');
  });

  it('does not return once live values have taken over', async () => {
    const api = starting(user('a'));
    const { update } = await show(null, { api, snapshot: await snapshotFor('a') });
    await pass(100);
    await perform(() => api.clearProvider());

    await update(<User />);

    expect(text()).toBe('default');
  });

  it('is checked like a live answer: by schema, once, and by type', async () => {
    const doubled = z.pipe(
      z.number(),
      z.transform((count) => count * 2),
    );
    const onServer = defineFlags({
      limit: { defaultValue: 0, schema: doubled },
      theme: { defaultValue: '' },
      absent: { defaultValue: 1 },
    });
    const stricter = defineFlags({ theme: { defaultValue: 'light', schema: z.enum(['light', 'dark']) } });
    const snapshot = await snapshotFor('a', { limit: 4, theme: 'pink' }, onServer);
    const [Flags, seen] = probe(() => [
      useFlag(onServer.limit),
      useFlag(stricter.theme),
      useFlag('theme', false),
      useFlag('absent', 2),
    ]);

    await show(<Flags />, { snapshot });

    expect(seen[0][0].details).toEqual({
      flagKey: 'limit',
      value: 8,
      variant: 'only',
      reason: 'STATIC',
      flagMetadata: {},
    });
    expect(seen[0].slice(1)).toMatchObject([
      { value: 'light', errorCode: 'TYPE_MISMATCH' },
      { value: false, errorCode: 'TYPE_MISMATCH' },
      { value: 2, errorCode: 'FLAG_NOT_FOUND' },
    ]);
  });

  it('keeps </script> in a flag value as text on its way through a page', async () => {
    const value = '</script><b>bold</b><!--';
    const json = serializeSnapshot(await snapshotFor('a', { user: value }));
    const page = new DOMParser().parseFromString(`<script type="application/json">${json}</script>`, 'text/html');

    await hydrate(<User />, sdk().api, JSON.parse(page.querySelector('script').textContent));

    expect([text(), page.querySelector('b'), document.querySelector('b')]).toEqual([value, null, null]);
  });
});
