// @vitest-environment jsdom
import { InMemoryProvider, MultiProvider, perUser } from '@halyard/web';
import { describe, expect, it } from 'vitest';
import { failAfter, HANG, ScriptedProvider, user } from '../../core/test/support/scripted-provider';
import { pass } from '../../core/test/support/sdk';
import { mounted, useFakeFrames } from './support';

useFakeFrames();

/** The panel on one tab, with a provider that has started for user a. */
async function showing(tab: string, provider, configuration = {}) {
  const panel = mounted();
  panel.api.configure(configuration).setProvider(provider, user('a'));
  await pass(2000);
  panel.press(tab);
  if (tab === 'Queue') panel.press('Clear');
  return { ...panel, rows: () => panel.texts('.burst li'), facts: () => panel.texts('.domain dl > div') };
}

describe('the domains', () => {
  it('follows a switch that fails, and its redelivery', async () => {
    let tries = 0;
    const change = ({ load }) => (tries++ ? load(100) : failAfter(100)());
    const { api, facts } = await showing('Domains', new ScriptedProvider('P', { change }));
    expect(await facts()).toEqual([
      'User a',
      'Provider P',
      'Status READY',
      'Flags of a',
      'Gate Open',
      'Context { "targetingKey": "a" }',
    ]);
    const state = async () => (await facts()).slice(2, 5);
    api.setContext(user('b'));
    expect(await state()).toEqual(['Status RECONCILING', 'Flags of a or b', expect.stringContaining('Open until')]);
    await pass(100);
    expect(await state()).toEqual(['Status ERROR', 'Flags of a or b', expect.stringContaining('Gate Closed.')]);
    await pass(2000);
    expect(await state()).toEqual(['Status READY', 'Flags of b', 'Gate Open']);
  });

  it('lists domains as they come and go, and names users by the identity function', async () => {
    const { api, texts, facts } = await showing('Domains', new ScriptedProvider(), {
      identity: ({ org, targetingKey }) => `${org}/${targetingKey}`,
    });
    api.setProvider('shop', new InMemoryProvider(), { org: 'acme', targetingKey: 'b' });
    expect(await texts('.domain h3')).toEqual(['Default domain', 'Domain shop']);
    expect(await facts()).toEqual(expect.arrayContaining(['User acme/b', 'Flags of never another user']));
    api.clearProviders();
    expect(await texts('.domain h3')).toEqual(['Default domain']);
  });

  it("shows the gate of each of a MultiProvider's children", async () => {
    const children = [new ScriptedProvider('Good'), new ScriptedProvider('Bad', { change: failAfter(10) })];
    const { api, texts } = await showing('Domains', new MultiProvider(children.map((provider) => ({ provider }))));
    api.setContext(user('b'));
    await pass(50);
    expect(await texts('.domain .child')).toEqual([
      ...['Child Good', 'Status READY', 'Flags of b', 'Gate Open'],
      ...['Child Bad', 'Status ERROR', 'Flags of a or b', expect.stringContaining('Gate Closed.')],
    ]);
  });
});

describe('the queue', () => {
  it('shows an abandoned call, a skipped one, the late reply and its repair', async () => {
    const { api, rows } = await showing('Queue', new ScriptedProvider('P', { change: { b: 1500, d: 100 } }));
    for (const name of 'bcd') api.setContext(user(name));
    await pass(2000);
    expect(await rows()).toEqual([
      'change to b P abandoned 1 s reply at 1.5 s',
      'change to c P skipped',
      'change to d P done 100 ms',
      'repair d P done 100 ms',
    ]);
  });

  it('shows a timeout and its redelivery', async () => {
    let tries = 0;
    const provider = new ScriptedProvider('P', { change: ({ load }) => load(tries++ ? 10 : HANG) });
    const { api, rows } = await showing('Queue', provider, { timeout: 500 });
    api.setContext(user('b'));
    await pass(3000);
    expect((await rows()).sort()).toEqual(['change to b P timed out 500 ms', 'redeliver b P done 10 ms']);
  });

  it('shows held events, sent and dropped', async () => {
    const provider = new ScriptedProvider('P', { change: { b: 100, c: failAfter(100) } });
    provider.track = () => {};
    const { api, client, root, rows } = await showing('Queue', provider);
    const events = async () => (await rows()).filter((row) => row.startsWith('event'));
    for (const name of 'bc') {
      api.setContext(user(name));
      client.track('clicked');
    }
    api.setContext(user('d'));
    expect(await events()).toEqual(['event of b P held', 'event of c P held']);
    await pass(500);
    expect(await events()).toEqual([
      'event of b P sent held 100 ms',
      expect.stringMatching(/^event of c P dropped held 2\d0 ms$/),
    ]);
    const struckOut = [...root.querySelectorAll('.burst [data-shape=skipped]')];
    expect(struckOut.map((bar) => bar.closest('li').dataset.user)).toEqual(['c']);
  });

  it("shows the calls to a MultiProvider's children", async () => {
    const children = [new ScriptedProvider('Quick'), new ScriptedProvider('Slow', { change: 300 })];
    const { api, rows } = await showing('Queue', new MultiProvider(children.map((provider) => ({ provider }))));
    api.setContext(user('b'));
    await pass(300);
    expect(await rows()).toEqual([
      'change to b MultiProvider done 300 ms',
      'change to b Quick in MultiProvider done 10 ms',
      'change to b Slow in MultiProvider done 300 ms',
    ]);
  });

  it("names the user of each of perUser's instances, a prefetched one too", async () => {
    const provider = perUser(() => new ScriptedProvider());
    const { api, texts } = await showing('Queue', provider);
    provider.prefetch(user('b'));
    await pass(50);
    api.setContext(user('b'));
    await pass(50);
    expect(await texts('.timeline-label')).toEqual([
      'start as b P in perUser',
      expect.stringMatching(/^change to b /),
      'close P in perUser',
    ]);
  });

  it('gives each burst an axis of its own, the latest on top', async () => {
    const { api, texts } = await showing('Queue', new ScriptedProvider('P', { change: { b: 50, c: 2500 } }));
    api.setContext(user('b'));
    await pass(60_000);
    api.setContext(user('c'));
    await pass(2500);
    expect(await texts('.timeline-chart')).toEqual([
      'change to c P done 2.5 s 0 1 s 2 s 3 s',
      'change to b P done 50 ms 0 20 ms 40 ms 60 ms',
    ]);
  });

  it('keeps 200 calls, among them the one that all others waited for', async () => {
    const { api, rows } = await showing('Queue', new ScriptedProvider('P', { change: HANG }));
    for (let n = 0; n < 1000; n++) api.setContext(user(`u${n}`));
    const all = await rows();
    expect([all.length, all[0], all.at(-1)]).toEqual([200, 'change to u0 P running', 'change to u999 P queued']);
  });
});
