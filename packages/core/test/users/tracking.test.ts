import { AsyncLocalStorage } from 'node:async_hooks';
import { MultiProvider } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { failAfter, HANG, user } from '../support/scripted-provider';
import { pass, SIDES, sdk, useFakeTime } from '../support/sdk';
import { crediting, service, signedIn } from './support';

useFakeTime();

const credits = ({ log }) => log.filter((line) => line.includes(' for '));

describe.each(SIDES)('before READY on the %s', (side) => {
  it('sends events once the provider has started, in order and as they were tracked', async () => {
    const { api, client } = sdk(side);
    const P = Object.assign(crediting(), { track: vi.fn() });
    const details = { value: 1 };
    const track = (name) => client.track(name, ...(side === 'server' ? [{}] : []), details);
    api.setContext({ plan: 'free' });
    api.setProvider(P);
    client.addHandler('PROVIDER_READY', () => track('second'));
    track('first');
    details.value = 2;
    expect(P.track).not.toHaveBeenCalled();
    await pass(10);
    expect(P.track.mock.calls).toEqual([
      ['first', { plan: 'free' }, { value: 1 }],
      ['second', { plan: 'free' }, { value: 2 }],
    ]);
  });

  it.each([false, true])('sends them before a close that follows at once (abortable: %s)', async (abortable) => {
    const { api, client } = sdk(side);
    const P = crediting('P', { abortable });
    api.setProvider(P);
    client.track('x');
    api.close();
    await pass(20);
    expect(P.began).toEqual(['P start', 'P x for nobody', 'P close']);
  });

  it('drops them with a warning if the provider is replaced before it starts', async () => {
    const { api, client, logger } = sdk(side);
    const [P, Q] = [crediting('P', { start: HANG }), crediting('Q')];
    api.setProvider(P);
    client.track('x');
    api.setProvider(Q);
    await pass(2000);
    expect([credits(P), credits(Q), logger.warn.mock.calls]).toEqual([[], [], [[expect.stringContaining('"x"')]]]);
  });

  it('keeps the newest 1,000, with one warning', async () => {
    const { api, client, logger } = sdk(side);
    const P = crediting();
    api.setProvider(P);
    for (let count = 0; count < 1200; count++) client.track(`${count}`);
    await pass(10);
    expect([credits(P).length, credits(P)[0], logger.warn.mock.calls.length]).toEqual([1000, 'P 200 for nobody', 1]);
  });
});

it("sends a server's held event in the async context of its request", async () => {
  const { api, client } = sdk('server');
  const [request, seen] = [new AsyncLocalStorage(), []];
  api.setProvider(Object.assign(crediting(), { track: (name) => seen.push([name, request.getStore()]) }));
  for (const name of 'xy') request.run(name, () => client.track(name));
  await pass(10);
  expect(seen).toEqual([
    ['x', 'x'],
    ['y', 'y'],
  ]);
});

describe.each([
  ['a provider', (P) => P, false],
  ['an abortable provider', (P) => P, true],
  ["a MultiProvider's child", (provider) => new MultiProvider([{ provider }]), false],
])('during a switch of %s', (_, wrap, abortable) => {
  async function begin(script = {}, configuration = {}) {
    const P = crediting('P', { ...script, abortable });
    const setup = await signedIn(wrap(P), configuration);
    P.log.length = 0;
    return { ...setup, P };
  }

  it('lets nothing coalesce across an event', async () => {
    const { api, client, P } = await begin();
    for (const name of 'bcd') {
      api.setContext(user(name));
      if (name !== 'd') client.track(`by ${name}`);
    }
    await pass(50);
    expect(P.began).toEqual(['P change b', 'P by b for b', 'P change c', 'P by c for c', 'P change d']);
  });

  it('sends at once while the user stays the same', async () => {
    const { api, client, P } = await begin();
    api.setContext({ ...user('a'), plan: 'pro' });
    client.track('x');
    expect(credits(P)).toEqual(['P x for a']);
  });

  it("bounds the next user's wait by the patience, and drops the event", async () => {
    const { api, client, P, served, logger } = await begin({ change: { b: HANG } });
    api.setContext(user('b'));
    client.track('x');
    api.setContext(user('c'));
    await pass(1010);
    expect([served(), credits(P), logger.warn.mock.calls.length]).toEqual(['c', [], 1]);
  });

  it('keeps an event until a failed switch has been delivered', async () => {
    const remote = service();
    const { api, client, P } = await begin({ change: remote.step });
    api.setContext(user('b'));
    client.track('x');
    await pass(500);
    client.track('y');
    remote.down = false;
    await pass(1000);
    expect(credits(P)).toEqual(['P x for b', 'P y for b']);
  });

  it('drops it when the user moves on instead', async () => {
    const { api, client, P, logger } = await begin({ change: { b: failAfter(5) } });
    api.setContext(user('b'));
    client.track('x');
    await pass(500);
    api.setContext(user('c'));
    await pass(10);
    expect([credits(P), logger.warn.mock.calls]).toEqual([[], [[expect.stringContaining('never held their user')]]]);
  });

  it('does not credit a signed-out visitor to the user before', async () => {
    const { api, client, P } = await begin();
    api.setContext({});
    client.track('x');
    await pass(10);
    expect(credits(P)).toEqual(['P x for nobody']);
  });

  it("sends at once with 'always'", async () => {
    const { api, client, P } = await begin({}, { previousUser: 'always' });
    api.setContext(user('b'));
    client.track('x');
    expect(credits(P)).toEqual(['P x for a']);
  });
});

it('skips the changes whose events have been dropped for their number', async () => {
  const P = crediting('P', { change: ({ provider, user }) => void Object.assign(provider, { holds: user }) });
  const { api, client } = sdk();
  api.setProvider(P);
  const changes = Array.from({ length: 1500 }, (_, index) => {
    const done = api.setContext(user(`${index}`));
    client.track('x');
    return done;
  });
  await pass(10);
  await Promise.all(changes);
  expect([credits(P)[0], P.calls.length]).toEqual(['P x for 500', 1001]);
});

it('shows held events, late replies and children only to a verbose listener', async () => {
  const P = crediting('P', { change: { b: 1500 } });
  const { api, client } = await signedIn(new MultiProvider([{ provider: P }]));
  const [plain, verbose] = [[], []];
  const line = ({ parent, providerName, type, phase }) => [parent, providerName, type, phase].join(' ').trim();
  api.onOperation((event) => plain.push(line(event)));
  api.onOperation((event) => verbose.push(line(event)), { verbose: true });
  api.setContext(user('b'));
  api.setContext(user('c'));
  client.track('x');
  await pass(2000);
  const more = ['MultiProvider track ended', 'MultiProvider P onContextChange landed'];
  expect(verbose).toEqual(expect.arrayContaining([...plain, ...more]));
  expect(plain.filter((each) => !each.startsWith('MultiProvider onContextChange'))).toEqual([]);
});

it('gives one warning for all the events of a user whom the provider never held', async () => {
  const { api, client, logger } = await signedIn(crediting('P', { change: { b: failAfter(10) } }));
  api.setContext(user('b'));
  for (let count = 0; count < 1000; count++) client.track('clicked');
  api.setContext(user('c'));
  await pass(20);
  expect(logger.warn.mock.calls).toEqual([[expect.stringContaining('"clicked" and 999 more')]]);
});
