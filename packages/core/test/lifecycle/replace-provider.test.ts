import { describe, expect, it, vi } from 'vitest';
import { failAfter, HANG, ScriptedProvider, sleep, user } from '../support/scripted-provider';
import { pass, SIDES, sdk, started, useFakeTime, watch } from '../support/sdk';

useFakeTime();

describe.each(SIDES)('replaceProvider on the %s', (side) => {
  it('keeps the old provider serving until the new one is READY', async () => {
    const P = new ScriptedProvider('P');
    const Q = new ScriptedProvider('Q', { start: 3000, log: P.log });
    const { api, client, events } = await started(P, side);
    const replaced = watch(api.replaceProvider(Q));
    await pass(2999);
    expect([api.getProvider(), client.providerStatus, events]).toEqual([P, 'READY', []]);
    await pass(1);
    expect([api.providerMetadata.name, replaced.state, events]).toEqual(['Q', 'resolved', ['CONFIGURATION_CHANGED']]);
    expect(P.log).toEqual(['Q start', 'Q start done', 'P close']);
  });

  it.each([
    ['fails', failAfter(5), { message: 'boom' }],
    ['hangs', HANG, { code: 'timeout' }],
  ])('closes a new provider that %s, keeps the old one, and rejects', async (_, start, error) => {
    const P = new ScriptedProvider('P');
    const { api, client, events } = await started(P, side, { timeout: 100 });
    const replaced = watch(api.replaceProvider(new ScriptedProvider('Q', { start, log: P.log })));
    await pass(200);
    expect(replaced).toMatchObject({ state: 'rejected', value: error });
    expect([api.providerMetadata.name, client.providerStatus, events, P.began]).toEqual([
      'P',
      'READY',
      [],
      ['Q start', 'Q close'],
    ]);
  });

  it('runs several in order', async () => {
    const P = new ScriptedProvider('P');
    const { api } = await started(P, side);
    const calls = [
      new ScriptedProvider('Q', { start: 100, log: P.log }),
      new ScriptedProvider('R', { log: P.log }),
    ].map((provider) => watch(api.replaceProvider(provider)));
    await pass(200);
    expect(P.began).toEqual(['Q start', 'P close', 'R start', 'Q close']);
    expect([api.providerMetadata.name, ...calls.map(({ state }) => state)]).toEqual(['R', 'resolved', 'resolved']);
  });

  it('tries a provider again whose start threw in the same tick', async () => {
    const { api } = await started(new ScriptedProvider('P'), side);
    const Q = new ScriptedProvider('Q', {
      start: vi.fn(({ load }) => load(10)).mockImplementationOnce(() => JSON.parse('{')),
    });
    const calls = [api.replaceProvider(Q), api.replaceProvider(Q)].map(watch);
    await pass(10);
    expect([api.providerMetadata.name, ...calls.map(({ state }) => state)]).toEqual(['Q', 'rejected', 'resolved']);
  });

  it('can go there and back without closing the first provider', async () => {
    const P = new ScriptedProvider('P');
    const { api } = await started(P, side);
    api.replaceProvider(new ScriptedProvider('Q', { log: P.log }));
    api.replaceProvider(P);
    await pass(100);
    expect([api.providerMetadata.name, P.began]).toEqual(['P', ['Q start', 'Q close']]);
  });

  it.each([
    ['setProvider', (api) => api.setProvider(new ScriptedProvider('R')), 'R'],
    ['clearProvider', (api) => api.clearProvider(), 'No-op Provider'],
    ['close', (api) => api.close(), 'P'],
  ])('never takes over after a later %s', async (_, later, serving) => {
    const { api } = await started(new ScriptedProvider('P'), side);
    const Q = new ScriptedProvider('Q', { start: 100 });
    const replaced = watch(api.replaceProvider(Q));
    later(api);
    await pass(200);
    expect([replaced.value.code, api.providerMetadata.name, Q.began]).toEqual([
      'cancelled',
      serving,
      ['Q start', 'Q close'],
    ]);
  });

  it('announces READY if the domain was not ready before', async () => {
    const { api, events } = sdk(side);
    const idle = api.replaceProvider(new ScriptedProvider()) && api.whenIdle().then(() => [...events]);
    await pass(10);
    expect(await idle).toEqual(['READY', 'CONFIGURATION_CHANGED']);
  });
});

describe('replaceProvider and context changes on the web', () => {
  it('gives both providers the change, and switches only when the new one holds it', async () => {
    const [P, Q] = [new ScriptedProvider('P'), new ScriptedProvider('Q', { change: 100 })];
    const { api, served } = await started(P);
    const flags = api.replaceProvider(Q).then(served);
    api.setContext(user('a'));
    await pass(109);
    expect([api.providerMetadata.name, served()]).toEqual(['P', 'a']);
    await pass(1);
    expect([api.providerMetadata.name, await flags]).toEqual(['Q', 'a']);
  });

  it('keeps the old provider if the new one cannot load the newest context', async () => {
    const { api } = await started(new ScriptedProvider('P'));
    const replaced = watch(api.replaceProvider(new ScriptedProvider('Q', { change: failAfter(5) })));
    api.setContext(user('a'));
    await pass(50);
    expect([replaced.value.message, api.providerMetadata.name]).toEqual(['boom', 'P']);
  });

  it('gives up at the timeout if the changes never stop', async () => {
    const { api } = await started(new ScriptedProvider('P'), 'web', { timeout: 100 });
    const replaced = watch(api.replaceProvider(new ScriptedProvider('Q')));
    for (let change = 0; change < 30; change++) {
      api.setContext(user(`${change}`));
      await pass(5);
    }
    expect(replaced.value).toMatchObject({ code: 'timeout' });
  });
});

describe('replaceProvider and evaluations under way on the server', () => {
  /** A provider whose evaluations take time, and fail if it is closed meanwhile. */
  function slow(name: string, ms: number, script = {}) {
    const provider = new ScriptedProvider(name, script);
    provider.resolveStringEvaluation = async () => {
      await sleep(ms);
      if (provider.log.includes(`${name} close`)) throw new Error('closed');
      return { value: name };
    };
    return provider;
  }

  it.each([
    ['lets them finish, past the patience', 3000, 3000],
    ['waits no longer than the timeout', HANG, 5010],
  ])('%s', async (_, evaluation, closedAt) => {
    const P = slow('P', evaluation);
    const { api, served } = await started(P, 'server', { timeout: 5000 });
    served();
    api.replaceProvider(new ScriptedProvider('Q'));
    await pass(closedAt - 1);
    expect(P.began).toEqual([]);
    await pass(1);
    expect(P.began).toEqual(['P close']);
  });

  it('answers no evaluation of 200 request loops with a default, over 21 swaps', async () => {
    const { api, served } = await started(slow('first', 87), 'server');
    api.addHooks({ before: () => sleep(1) });
    const answers = new Set();
    let serving = true;
    for (let loop = 0; loop < 200; loop++) {
      sleep(loop % 88).then(async () => {
        while (serving) answers.add(await served());
      });
    }
    for (let swap = 1; swap <= 21; swap++) {
      api.replaceProvider(slow(`P${swap}`, 87, { start: swap % 20 ? 30 : failAfter(30) })).catch(() => {});
      await pass(100);
    }
    serving = false;
    await pass(100);
    expect([answers.has('default'), answers.size, vi.getTimerCount()]).toEqual([false, 21, 0]);
  }, 60_000);
});
