// @vitest-environment jsdom
import { createOverrides, OpenFeatureProvider, useFlag } from '@halyard/react';
import { StrictMode, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import withoutUser from '../../core/test/flags/fixtures/snapshot-v1.json';
import withUser from '../../core/test/flags/fixtures/snapshot-v1-identity.json';
import { flags, snapshotFor } from './snapshots';
import {
  failAfter,
  HANG,
  pass,
  perform,
  probe,
  ScriptedProvider,
  sdk,
  show,
  text,
  User,
  user,
  watchReact,
} from './support';

/** A flag, and each value that it has rendered, unless that repeats the one before. */
function recorded(options?) {
  const [Flag, seen] = probe(() => useFlag(flags.user, options).value);
  return [Flag, () => seen.filter((value, index) => value !== seen[index - 1])];
}

function starting(context, script?) {
  const setup = sdk();
  const provider = new ScriptedProvider('P', script);
  setup.api.setProvider(provider, context);
  return { ...setup, provider };
}

describe("a snapshot's user", () => {
  watchReact();

  it("is checked: another's snapshot gives defaults and one warning, through a failed start", async () => {
    const { api, logger } = starting(user('b'), { start: failAfter(10, { code: 'PROVIDER_FATAL' }) });
    const [Flag, shown] = recorded();

    await show(
      <StrictMode>
        <Flag />
      </StrictMode>,
      { api, snapshot: await snapshotFor('a') },
    );
    await pass(10);

    expect(shown()).toEqual(['default']);
    expect(logger.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('another user'));
  });

  it.each([
    ['its user, with other fields', { targetingKey: 'user-a', plan: 'pro' }, withUser, 'true'],
    ['a browser that names no user', {}, withUser, 'true'],
    ['another user', user('user-b'), withUser, 'false'],
    ['another user, if the snapshot names none', user('user-b'), withoutUser, 'true'],
  ])('is checked in a stored snapshot against %s', async (_, context, snapshot, expected) => {
    const { api, logger } = starting(context, { start: HANG });
    const [Flag] = probe(() => useFlag('new-checkout', false).value);

    await show(<Flag />, { api, snapshot });

    expect([text(), logger.warn.mock.calls.length]).toEqual([expected, expected === 'true' ? 0 : 1]);
  });

  it.each([
    ['another user', user('b')],
    ['nobody', {}],
  ])('is checked against a context prop that names %s', async (_, context) => {
    const [Flag, shown] = recorded();

    await show(<Flag />, { api: starting({}, { start: HANG }).api, context, snapshot: await snapshotFor('a') });

    expect(shown()).toEqual(['default']);
  });

  it('goes straight to the next snapshot when the context prop changes with it', async () => {
    const { api, logger } = starting(user('a'));
    const [Flag, shown] = recorded();
    const { update } = await show(<Flag />, { api, context: user('a'), snapshot: await snapshotFor('a') });
    await pass(10);

    await update(<Flag />, { api, context: user('b'), snapshot: await snapshotFor('b') });
    await pass(10);

    expect(shown()).toEqual(['a on the server', 'a', 'b on the server', 'b']);
    expect(logger.warn).not.toHaveBeenCalled();
  });

  it('is not written into the snapshot as text', async () => {
    expect(JSON.stringify(await snapshotFor('ada@example.com', { user: '' }))).not.toContain('ada@');
  });
});

describe('values never go back in time', () => {
  watchReact();

  /** A page whose live values have taken over from its snapshot. */
  async function livePage(options?) {
    const setup = starting(user('a'));
    const [Flag, shown] = recorded(options);
    const props = { api: setup.api, snapshot: await snapshotFor('a') };
    const view = await show(<Flag />, props);
    await pass(10);
    return { ...setup, ...view, Flag, shown, props };
  }

  it.each([false, true])(
    'when a refresh sets a new provider, with an equal snapshot (suspend: %s)',
    async (suspend) => {
      const { api, update, Flag, shown, props } = await livePage({ suspend });

      await update(<Flag />, refetched(props));
      await perform(() => api.setProvider(new ScriptedProvider('Q'), user('a')));
      await update([<Flag key="old" />, <Flag key="new" />]);
      expect(text()).toBe('aa');
      await pass(20);

      expect(shown()).toEqual(['a on the server', 'a']);
    },
  );

  it('when a refresh sets a new provider, with a newer snapshot', async () => {
    const { api, update, Flag, shown } = await livePage();
    function Page() {
      useEffect(() => void api.setProvider(new ScriptedProvider('Q', { start: HANG }), user('a')), []);
      return <Flag />;
    }

    await update(<Page />, { api, snapshot: await snapshotFor('a', { user: 'newer' }) });
    await pass(20);

    expect(shown()).toEqual(['a on the server', 'a', 'newer']);
  });

  it('when a refresh brings the snapshot of a server whose provider was down', async () => {
    const { api, provider, update, Flag, shown, props } = await livePage();
    await perform(() => provider.emit('STALE'));
    const failed = { key: 'user', value: 'default', reason: 'ERROR', errorCode: 'PROVIDER_NOT_READY' };

    await update(<Flag />, { api, snapshot: { ...props.snapshot, flags: [failed] } });

    expect(shown()).toEqual(['a on the server', 'a']);
  });

  it.each(['STALE', 'ERROR', 'RECONCILING'])(
    'when the tree is mounted again while the provider is %s',
    async (event) => {
      const { provider, unmount, Flag, shown, props } = await livePage();
      await perform(() => provider.emit(event));

      unmount();
      await show(<Flag />, refetched(props));

      expect(shown()).toEqual(['a on the server', 'a']);
    },
  );

  it('when a step back in the history brings an earlier snapshot during an outage', async () => {
    const { api } = starting(user('a'), { start: HANG });
    const [Flag, shown] = recorded();
    const [first, second] = [await snapshotFor('a', { user: 'first' }), await snapshotFor('a', { user: 'second' })];

    for (const snapshot of [first, second, first]) (await show(<Flag />, { api, snapshot })).unmount();

    expect(shown()).toEqual(['first', 'second']);
  });

  it('but follow a flag that the server turns back, on a page with no provider', async () => {
    const [Flag, shown] = recorded();
    const { update } = await show(<Flag />, { snapshot: await snapshotFor('a', { user: 'on' }) });

    for (const value of ['off', 'on']) await update(<Flag />, { snapshot: await snapshotFor('a', { user: value }) });

    expect(shown()).toEqual(['on', 'off', 'on']);
  });

  it("and one user's last values never serve the next", async () => {
    const { api, shown } = await livePage();

    await perform(() => api.setProvider(new ScriptedProvider('Q'), user('b')));
    await pass(20);

    expect(shown()).toEqual(['a on the server', 'a', 'default', 'b']);
  });
});

describe('an override', () => {
  watchReact();

  it('stands in for a snapshot and for the provider, and ends suspense', async () => {
    const { api } = starting(user('a'), { start: 100 });
    const overrides = createOverrides();
    api.configure({ overrides });
    const [Flag, shown] = recorded();
    const [Unlisted] = probe(() => useFlag('unlisted', 'default', { suspend: true }).value);
    await show(<Flag />, { api, snapshot: await snapshotFor('a') });
    overrides.set('unlisted', 'forced');
    expect((await show(<Unlisted />, { api })).container.textContent).toBe('forced');

    await perform(() => overrides.set('user', 'forced'));
    await perform(() => overrides.set('user', 7));
    await pass(100);
    await perform(() => overrides.set('user', 'forced'));
    await perform(() => overrides.clear());

    expect(shown()).toEqual(['a on the server', 'forced', 'a on the server', 'a', 'forced', 'a']);
  });

  it('wakes a component that is suspended', async () => {
    const { api } = starting(user('a'), { start: HANG });
    const overrides = createOverrides();
    api.configure({ overrides });
    await show(<User suspend />, { api });

    await perform(() => overrides.set('user', 'forced'));

    expect(text()).toBe('forced');
  });

  it('in the browser is left out of what hydration has to repeat', async () => {
    const { api } = sdk();
    const overrides = createOverrides();
    overrides.set('user', 'forced');
    api.configure({ overrides });

    const html = renderToString(
      <OpenFeatureProvider api={api} snapshot={await snapshotFor('a')}>
        <User />
      </OpenFeatureProvider>,
    );

    expect(html).toBe('a on the server');
  });
});

/** The same props as a new response would bring them. */
function refetched({ api, snapshot }) {
  return { api, snapshot: structuredClone(snapshot) };
}
