import { AsyncLocalStorageTransactionContextPropagator } from '@halyard/server';
import { describe, expect, it } from 'vitest';
import { ScriptedProvider, user } from '../support/scripted-provider';
import { pass, SIDES, sdk, useFakeTime } from '../support/sdk';
import { serving, throwing } from './fixtures';

useFakeTime();

const lastContext = (provider) => provider.resolve.mock.lastCall[2];

describe.each(SIDES)('a context (%s)', (side) => {
  it('3.1.1, 3.1.2, 3.1.3: brings a targeting key and fields of every type to the provider', async () => {
    const { api, provider, details } = serving(side);
    const context = { targetingKey: 'a', beta: true, plan: 'pro', age: 3, since: new Date(5), org: { tags: ['x'] } };
    await api.setContext(context);
    await details();
    expect(lastContext(provider)).toStrictEqual(context);
    expect(Object.entries(api.getContext())).toEqual(Object.entries(context));
  });

  it('3.1.4: holds one value for a key', async () => {
    const { api } = serving(side);
    await api.setContext({ plan: 'free' });
    await api.updateContext({ plan: 'pro' });
    expect(Object.entries(api.getContext())).toEqual([['plan', 'pro']]);
  });
});

describe('on the web', () => {
  /** A default provider P, and Q and R on domains of their own. */
  async function domains() {
    const { api } = sdk();
    const log: string[] = [];
    api.setProvider(new ScriptedProvider('P', { log }));
    api.setProvider('q', new ScriptedProvider('Q', { log })).setProvider('r', new ScriptedProvider('R', { log }));
    await pass(10);
    log.length = 0;
    return { api, log };
  }

  it('3.2.2.1, 3.2.4.1: the global context reaches every provider that uses it', async () => {
    const { api, log } = await domains();
    api.setContext(user('a'));
    expect(log).toEqual(['P change a', 'Q change a', 'R change a']);
  });

  it('3.2.4.1: of contexts that wait for a busy provider, only the newest reaches it', async () => {
    const { api, log } = await domains();
    for (const name of 'abc') api.setContext(user(name));
    await pass(20);
    expect(log.filter((line) => /^P change .$/.test(line))).toEqual(['P change a', 'P change c']);
  });

  it('3.2.2.2, 3.3.2.1: there is no context for a client, an evaluation or a transaction', () => {
    const { api, client, provider } = serving('web');
    client.getBooleanValue('flag', false, user('a'));
    expect(lastContext(provider)).toEqual({});
    expect([client.setContext, api.setTransactionContextPropagator]).toEqual([undefined, undefined]);
  });

  it("3.2.2.3, 3.2.4.2: a domain's context reaches its provider only", async () => {
    const { api, log } = await domains();
    api.setContext('q', user('a'));
    api.setContext('unbound', user('b'));
    expect(log).toEqual(['Q change a']);
  });

  it("3.2.2.4: a domain's context stands over the global one until it is cleared", async () => {
    const { api } = await domains();
    const client = api.getClient('q');
    api.setContext('q', user('a'));
    api.setContext(user('b'));
    await pass(10);
    expect([api.getContext('q'), client.getStringValue('user', '')]).toEqual([user('a'), 'a']);
    api.clearContext('q');
    await pass(10);
    expect([api.getContext('q'), client.getStringValue('user', '')]).toEqual([user('b'), 'b']);
  });
});

describe('on the server', () => {
  it('3.2.1.1, 3.2.3: the API, transaction, client, invocation and before hooks each override the last', async () => {
    const { api, client, provider } = serving('server');
    const from = (level: number) => Object.fromEntries([...'abcde'].slice(level).map((key) => [key, level]));
    api.setContext(from(0)).setTransactionContextPropagator(new AsyncLocalStorageTransactionContextPropagator());
    client.setContext(from(2)).addHooks({ before: () => from(4) });
    await new Promise((done) =>
      api.setTransactionContext(from(1), () => done(client.getBooleanValue('f', false, from(3)))),
    );
    expect(lastContext(provider)).toEqual({ a: 0, b: 1, c: 2, d: 3, e: 4 });
  });

  it('3.3.1.1, 3.3.1.2.1: each transaction keeps its own context across awaits', async () => {
    const { api } = serving('server');
    api.setTransactionContextPropagator(new AsyncLocalStorageTransactionContextPropagator());
    const inside = (name: string) =>
      new Promise((done) =>
        api.setTransactionContext(user(name), () => done(Promise.resolve().then(() => api.getTransactionContext()))),
      );
    expect(await Promise.all([inside('a'), inside('b')])).toEqual([user('a'), user('b')]);
    expect(api.getTransactionContext()).toEqual({});
  });

  it('3.3.1.2.2, 3.3.1.2.3: the propagator sets and gets a context, and passes on arguments', () => {
    const propagator = new AsyncLocalStorageTransactionContextPropagator();
    let seen;
    const callback = (...args) => {
      seen = [propagator.getTransactionContext(), ...args];
    };
    propagator.setTransactionContext(user('a'), callback, 1, 2);
    expect([seen, propagator.getTransactionContext()]).toEqual([[user('a'), 1, 2], {}]);
  });

  it('a propagator that throws fails no evaluation', async () => {
    const { api, details, logger } = serving('server');
    api.setTransactionContextPropagator({ getTransactionContext: throwing(), setTransactionContext: throwing() });
    expect(await details()).toMatchObject({ value: true });
    expect(logger.error.mock.calls[0][0]).toContain('Error getting transaction context: boom');
  });
});
