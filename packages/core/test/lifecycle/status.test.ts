import { ProviderFatalError } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { failAfter, HANG, ScriptedProvider, user } from '../support/scripted-provider';
import { pass, recordEvents, sdk, started, useFakeTime } from '../support/sdk';

useFakeTime();

/** A step that emits `first` synchronously, takes 10 ms, and emits the rest. */
const emitting =
  (first: string | undefined, ...rest: string[]) =>
  async ({ provider, load, user }) => {
    if (first) provider.emit(first);
    await load(10);
    for (const event of rest) provider.emit(event, { message: `own ${user}` });
  };

describe('status is true', () => {
  it.each([
    ['a silent provider', 10],
    ['a provider that emits READY itself', emitting(undefined, 'READY')],
  ])('holds READY back while a change waits for the start of %s', async (_, start) => {
    const { api, client, events } = sdk();
    api.setProvider(new ScriptedProvider('P', { start }));
    api.setContext(user('a'));
    await pass(10);
    expect([client.providerStatus, events]).toEqual(['RECONCILING', ['RECONCILING']]);
    await pass(10);
    expect(events).toEqual(['RECONCILING', 'READY', 'CONTEXT_CHANGED']);
  });

  it.each([
    ['STALE, then resolves', emitting(undefined, 'STALE'), 'STALE', ['STALE']],
    ['STALE at its start only', emitting('STALE'), 'READY', ['CONTEXT_CHANGED']],
    ['STALE at its start, then READY', emitting('STALE', 'READY'), 'READY', ['CONTEXT_CHANGED']],
    ['ERROR, then READY', emitting(undefined, 'ERROR', 'READY'), 'READY', ['ERROR', 'READY', 'CONTEXT_CHANGED']],
    ['READY, then ERROR', emitting(undefined, 'READY', 'ERROR'), 'ERROR', ['ERROR']],
    ['both events of the change', emitting('RECONCILING', 'CONTEXT_CHANGED'), 'READY', ['CONTEXT_CHANGED']],
    ['ERROR, then rejects', (call) => emitting(undefined, 'ERROR')(call).then(failAfter(0)), 'ERROR', ['ERROR']],
    [
      'STALE, then RECONCILING',
      emitting(undefined, 'STALE', 'RECONCILING'),
      'READY',
      ['STALE', 'RECONCILING', 'CONTEXT_CHANGED'],
    ],
    ['nothing, and fails fatally', failAfter(5, new ProviderFatalError('gone')), 'FATAL', ['ERROR']],
  ])('follows a change that emits %s', async (_, change, status, after) => {
    const { api, client, events } = await started(new ScriptedProvider('P', { change }));
    api.setContext(user('a'));
    await pass(20);
    expect([client.providerStatus, events]).toEqual([status, ['RECONCILING', ...after]]);
  });

  it('keeps an ERROR that a change emits before its first await', async () => {
    const { api, client, events } = await started(new ScriptedProvider('P', { change: emitting('ERROR') }));
    const update = api.updateContext(user('a'));
    await pass(10);
    expect([client.providerStatus, events, (await update).status]).toEqual(['ERROR', ['ERROR'], 'failed']);
  });

  it("is READY for a second domain only once the provider holds that domain's context", async () => {
    const P = new ScriptedProvider();
    const { api } = await started(P);
    const held = [];
    api.setProvider('x', new ScriptedProvider('Q', { start: HANG, close: false }));
    api.getClient('x').addHandler('PROVIDER_READY', () => held.push(P.holds));
    api.setProvider('x', P, user('b'));
    await pass(10);
    expect(held).toEqual(['b']);
  });

  it('gives a burst one RECONCILING and one final event, though a change in it fails', async () => {
    const { api, events, logger } = await started(new ScriptedProvider('P', { change: { a: failAfter(5) } }));
    for (const name of 'abc') api.setContext(user(name));
    await pass(20);
    expect([events, logger.error.mock.calls.length]).toEqual([['RECONCILING', 'CONTEXT_CHANGED'], 1]);
  });

  it.each([
    ['an absent', false],
    ['a synchronous', () => {}],
  ])('gives CONTEXT_CHANGED alone for %s onContextChange', async (_, change) => {
    const { api, events } = await started(new ScriptedProvider('P', { change }));
    api.setContext(user('a'));
    expect(events).toEqual(['CONTEXT_CHANGED']);
  });

  it.each([
    ['cures no error with an absent onContextChange', false, new Error('down'), 'ERROR'],
    ['recovers from ERROR by a change', 10, new Error('down'), 'READY'],
    ['recovers from FATAL by a change', 10, new ProviderFatalError('gone'), 'READY'],
  ])('%s', async (_, change, error, status) => {
    const { api, client } = await started(new ScriptedProvider('P', { start: failAfter(5, error), change }));
    api.setContext(user('a'));
    await pass(10);
    expect(client.providerStatus).toBe(status);
  });

  it('stays NOT_READY when a context is set with no provider', async () => {
    const { api, client } = sdk();
    await api.setContext(user('a'));
    expect(client.providerStatus).toBe('NOT_READY');
  });

  it('does not hear a replaced provider, and leaves no handler on it', async () => {
    const P = new ScriptedProvider();
    const { api, events } = await started(P);
    api.setProvider(new ScriptedProvider('Q', { start: HANG }));
    for (const event of ['ERROR', 'READY', 'CONFIGURATION_CHANGED']) P.emit(event);
    expect([events, P.events.getHandlers('PROVIDER_READY')]).toEqual([[], []]);
  });

  it('does not hear a provider without initialize either, once it is replaced', async () => {
    const P = new ScriptedProvider('P', { start: false });
    const { api } = await started(P);
    api.setProvider(new ScriptedProvider('Q'));
    expect(P.events.getHandlers('PROVIDER_ERROR')).toEqual([]);
  });

  it('is changed before handlers run, and events keep their order when a handler sets the context', async () => {
    const { api, client } = sdk();
    const seen = [];
    client.addHandler('PROVIDER_READY', () => {
      seen.push(client.providerStatus);
      api.setContext(user('a'));
      seen.push(client.providerStatus);
    });
    const events = recordEvents(client);
    api.setProvider(new ScriptedProvider());
    await pass(20);
    expect([seen, events]).toEqual([
      ['READY', 'RECONCILING'],
      ['READY', 'RECONCILING', 'CONTEXT_CHANGED'],
    ]);
  });

  it('is not touched by a context change on the server', async () => {
    const P = new ScriptedProvider('P', { change: { a: failAfter(5), b: HANG } });
    const { api, client, events } = await started(P, 'server');
    expect(api.setContext(user('a')).setContext(user('b'))).toBe(api);
    await pass(70_000);
    expect([client.providerStatus, events, P.began]).toEqual(['READY', [], ['P change a', 'P change b']]);
  });
});

describe('one event per transition', () => {
  it("uses the provider's payload of the newest change", async () => {
    const { api, client } = await started(
      new ScriptedProvider('P', { change: emitting(undefined, 'CONTEXT_CHANGED') }),
    );
    const handler = vi.fn();
    client.addHandler('PROVIDER_CONTEXT_CHANGED', handler);
    for (const name of 'ab') api.setContext(user(name));
    await pass(20);
    expect(handler.mock.calls).toEqual([[{ message: 'own b', providerName: 'P' }]]);
  });

  it('adds none when a timed-out change announces its own success', async () => {
    const P = new ScriptedProvider('P', { change: emitting(undefined, 'CONTEXT_CHANGED') });
    const { api, events } = await started(P);
    api.configure({ timeout: 5 }).setContext(user('a'));
    await pass(10);
    expect(events).toEqual(['RECONCILING', 'ERROR', 'CONTEXT_CHANGED']);
  });

  it('passes on a later READY', async () => {
    const P = new ScriptedProvider();
    const { events } = await started(P);
    P.emit('READY');
    expect(events).toEqual(['READY']);
  });

  it('hears a provider that makes its emitter in initialize', async () => {
    const P = new ScriptedProvider('P', {
      start: async ({ provider }) => {
        provider.events = new ScriptedProvider().events;
      },
    });
    const { events } = await started(P);
    P.emit('STALE');
    expect(events).toEqual(['STALE']);
  });

  it('adds no event for a provider that emits its own, except after a timeout', async () => {
    const change = { a: emitting('RECONCILING', 'CONTEXT_CHANGED'), b: 10, c: failAfter(5), d: HANG };
    const { api, client, events } = await started(
      new ScriptedProvider('P', { emitsLifecycleEvents: true, change }),
      'web',
      { timeout: 50, previousUser: 'always' },
    );
    expect(client.providerStatus).toBe('NOT_READY');
    for (const name of 'abcd') {
      api.setContext(user(name));
      await pass(50);
    }
    expect(events).toEqual(['RECONCILING', 'CONTEXT_CHANGED', 'ERROR']);
  });
});

describe('onOperation', () => {
  it('reports every step, with no context values, and counts them', async () => {
    const { api } = sdk();
    const steps = [];
    const stop = api.onOperation((event) => steps.push(event));
    api.setProvider('x', new ScriptedProvider('P', { change: { secret1: 1500 } }));
    await pass(10);
    for (const name of ['secret1', 'secret2', 'secret3']) api.setContext(user(name));
    await pass(2000);
    stop();
    api.close();
    const first = steps[0].id;
    expect(
      steps.map(({ id, type, phase, status, repair }) =>
        [id - first, repair ? 'repair' : type, phase, status].join(' ').trim(),
      ),
    ).toEqual([
      '0 initialize queued',
      '0 initialize started',
      '0 initialize ended completed',
      '1 onContextChange queued',
      '1 onContextChange started',
      '2 onContextChange queued',
      '2 onContextChange skipped',
      '3 onContextChange queued',
      '1 onContextChange abandoned cancelled',
      '3 onContextChange started',
      '3 onContextChange ended completed',
      '4 repair queued',
      '4 repair started',
      '4 repair ended completed',
    ]);
    expect(steps[0]).toMatchObject({ providerName: 'P', domain: 'x' });
    expect(JSON.stringify(steps)).not.toContain('secret');
    expect(api.operationCounts).toEqual({ executed: 5, skipped: 1, failed: 0, cancelled: 1, timedOut: 0 });
  });
});
