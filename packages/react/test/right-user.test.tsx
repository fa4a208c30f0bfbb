// @vitest-environment jsdom
import { perUser, useFlag, useStringFlagDetails, useTrack } from '@halyard/react';
import { useLayoutEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { snapshotFor } from './snapshots';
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

const distinct = (seen) => seen.filter((each, index) => each !== seen[index - 1]);

describe('the gate in React', () => {
  watchReact();

  it.each([
    ['never', ['a:a', 'b:default', 'b:b']],
    ['whileLoading', ['a:a', 'b:a STALE', 'b:b']],
    ['always', ['a:a', 'b:a', 'b:b']],
  ])("with '%s', decides what every render under a new context prop gets", async (previousUser, expected) => {
    const { api } = await ready(new ScriptedProvider(), user('a'));
    api.configure({ previousUser });
    const [Page, seen] = probe(({ id }) => {
      const { value, reason } = useStringFlagDetails('user', 'default');
      return `${id}:${value}${reason === 'STALE' ? ' STALE' : ''}`;
    });
    const { update } = await show(<Page id="a" />, { api, context: user('a') });

    await update(<Page id="b" />, { api, context: user('b') });
    await pass(10);

    expect(distinct(seen)).toEqual(expected);
  });

  it("counts no exposure to the previous user's flags with 'never'", async () => {
    const { api } = await ready(new ScriptedProvider(), user('a'));
    const { update } = await show(<User />, { api, context: user('a') });
    const exposures = [];
    api.configure({ previousUser: 'never' });
    api.addHooks({ after: ({ context }, { value }) => void exposures.push(`${context.targetingKey}:${value}`) });

    await update(<User />, { api, context: user('b') });
    await pass(10);

    expect(distinct(exposures)).toEqual(['b:b']);
  });

  it('closes after a failed switch and opens after the redelivery, whatever the hook opted out of', async () => {
    const change = vi.fn(({ load }) => load(10)).mockImplementationOnce(failAfter(10));
    const { api } = await ready(new ScriptedProvider('P', { change }), user('a'));
    const [Flag, seen] = probe(() => useFlag('user', 'default').value);
    await show(<Flag />, { api, updateOnContextChanged: false, updateOnConfigurationChanged: false });

    await perform(() => api.setContext(user('b')));
    await pass(10);
    await pass(2000);

    expect(seen).toEqual(['a', 'default', 'b']);
  });

  it("with 'never', moves a hook that ignores context changes to the next user of any provider", async () => {
    const provider = new ScriptedProvider('P', { change: false });
    provider.resolveStringEvaluation = (_key, _default, { targetingKey, plan }) => ({ value: targetingKey + plan });
    const { api } = await ready(provider, { ...user('a'), plan: 1 });
    api.configure({ previousUser: 'never' });
    await show(<User updateOnContextChanged={false} />, { api });

    await perform(() => api.updateContext({ plan: 2 }));
    expect(text()).toBe('a1');
    await perform(() => api.updateContext(user('b')));
    expect(text()).toBe('b2');
  });

  it('gives defaults under a context prop while something else has set another user', async () => {
    const { api } = await ready(new ScriptedProvider(), user('a'));
    await show(<User />, { api, context: user('a') });

    await perform(() => api.setContext(user('b')));
    await pass(10);
    expect(text()).toBe('default');

    await perform(() => api.setContext(user('a')));
    await pass(10);
    expect(text()).toBe('a');
  });

  it('gives defaults under a context prop that the API refuses', async () => {
    const { api } = await ready(new ScriptedProvider(), user('a'));
    const { update } = await show(<User />, { api, context: user('a') });
    api.configure({ contextSchema: { '~standard': { validate: () => ({ issues: [{ message: 'no' }] }) } } });

    await update(<User />, { api, context: {} });

    expect(text()).toBe('default');
  });

  it('goes by the identity function', async () => {
    const { api } = sdk();
    api.configure({ identity: ({ tenant }) => tenant, previousUser: 'never' });
    api.setProvider(new ScriptedProvider(), { ...user('a'), tenant: 'x' });
    await pass(10);
    const [Flag, seen] = probe(() => useFlag('user', 'default').value);
    const { update } = await show(<Flag />, { api, context: { ...user('a'), tenant: 'x' } });

    for (const [id, tenant] of ['bx', 'by']) {
      await update(<Flag />, { api, context: { ...user(id), tenant } });
      await pass(10);
    }

    expect(distinct(seen)).toEqual(['a', 'b', 'default', 'b']);
  });

  it('shows no intermediate user with perUser', async () => {
    const provider = perUser(
      ({ targetingKey }) => new ScriptedProvider('P', { start: targetingKey === 'b' ? 50 : 10 }),
    );
    const { api } = await ready(provider, user('a'));
    api.configure({ previousUser: 'never' });
    const [Page, seen] = probe(({ id }) => `${id}:${useFlag('user', 'default').value}`);
    const { update } = await show(<Page id="a" />, { api, context: user('a') });

    for (const id of 'bc') await update(<Page id={id} />, { api, context: user(id) });
    await pass(100);

    expect(distinct(seen)).toEqual(['a:a', 'b:default', 'c:default', 'c:c']);
  });

  it("credits what a child tracks as it mounts to the context prop's user", async () => {
    const provider = new ScriptedProvider();
    const credited = [];
    provider.track = () => credited.push(provider.holds);
    const { api } = await ready(provider, user('a'));
    function Page() {
      const { track } = useTrack();
      useLayoutEffect(() => track('viewed'), [track]);
    }

    await show(<Page />, { api, context: user('b') });
    await pass(10);

    expect(credited).toEqual(['b']);
  });
});

describe("a snapshot's user check", () => {
  watchReact();
  const identity = ({ tenant, targetingKey }) => `${tenant}/${targetingKey}`;

  it.each([
    ["is off with 'always'", {}, { previousUser: 'always' }, { ...user('b'), tenant: 'x' }, true],
    [
      'goes by the targeting key if only the browser has an identity function',
      {},
      { identity },
      { ...user('a'), tenant: 'y' },
      true,
    ],
    ['passes the same identity', { identity }, { identity }, { ...user('a'), tenant: 'x', plan: 'pro' }, true],
    ['stops another identity', { identity }, { identity }, { ...user('a'), tenant: 'y' }, false],
    ['stops a browser whose identity function throws', {}, { identity: () => JSON.parse('{') }, user('a'), false],
  ])('%s', async (_, onServer, inBrowser, context, shown) => {
    const snapshot = await snapshotFor('a', undefined, undefined, { configuration: onServer, fields: { tenant: 'x' } });
    const { api } = sdk();
    api.configure(inBrowser).setProvider(new ScriptedProvider('P', { start: HANG }), context);

    await show(<User />, { api, snapshot });

    expect(text()).toBe(shown ? 'a on the server' : 'default');
  });
});
