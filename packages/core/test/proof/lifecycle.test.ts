import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { EVENTS } from '../../src/events/names';
import { HANG, user } from '../support/scripted-provider';
import { pass, sdk, useFakeTime, watch } from '../support/sdk';
import { LIMIT, runs } from './runs';
import { DOMAINS, randomProvider, schedule, TIMEOUT } from './schedules';

useFakeTime();

const STATUS_AFTER = { READY: ['READY'], ERROR: ['ERROR', 'FATAL'], STALE: ['STALE'], RECONCILING: ['RECONCILING'] };

/** Makes the calls of a schedule, and keeps its own books of what the application asked for. */
async function play({ side, patience, providers: scripts, calls }) {
  const { api, logger } = sdk(side);
  const clock = { now: 0 };
  const providers = scripts.map((script, index) => randomProvider(`P${index}`, script, clock));
  const promises = [];
  const operations = [];
  const bound = new Map();
  /** By domain, the number of the newest context set. The global one begins as 0. */
  const contexts = new Map([['', 0]]);
  const closed = new Set();
  /** For each provider, how often it lost its last binding or was closed while open. */
  const closes = new Map(providers.map((provider) => [provider, 0]));
  const handovers = [];
  let lastContext = 0;

  api
    .configure({ timeout: TIMEOUT, patience, previousUser: 'always' })
    .onOperation((event) => operations.push({ ...event, at: Date.now() }));

  const mayBe = new Map(DOMAINS.map((domain) => [domain, []]));
  for (const domain of DOMAINS) {
    const client = api.getClient(domain);
    for (const [event, statuses] of Object.entries(STATUS_AFTER))
      client.addHandler(`PROVIDER_${event}`, () => mayBe.set(domain, statuses));
    // It announces READY, or a change that no provider took part in.
    client.addHandler('PROVIDER_CONTEXT_CHANGED', () => mayBe.set(domain, [...mayBe.get(domain), 'READY']));
  }
  const expectStatusToMatchEvents = () => {
    for (const [domain, statuses] of mayBe)
      expect(['NOT_READY', ...statuses]).toContain(api.getClient(domain).providerStatus);
  };

  const expectNoStrayTimer = () => {
    const count = (...phases) => operations.filter(({ phase }) => phases.includes(phase)).length;
    if (count('queued') > count('skipped', 'abandoned', 'ended')) return;
    const sleeping = providers.flatMap(({ history }) => history).filter(({ ended, ms }) => ended === HANG && ms < HANG);
    expect(vi.getTimerCount(), 'no timer outlives its call').toBe(sleeping.length);
  };

  const rebind = (change) => {
    const open = () => new Set([...bound.values()].filter((provider) => !closed.has(provider)));
    const before = open();
    change();
    for (const provider of before) if (!open().has(provider)) closes.set(provider, closes.get(provider) + 1);
  };
  const newContext = (domain) => {
    contexts.set(domain, ++lastContext);
    return user(`${lastContext}`);
  };
  const set = (domain, provider, ...context) => {
    const [from, starts] = [bound.get(domain), closed.has(provider) || ![...bound.values()].includes(provider)];
    rebind(() => [bound.set(domain, provider), closed.delete(provider)]);
    if (starts && from && ![...bound.values()].includes(from)) {
      handovers.push({ from, to: provider, fromCloses: closes.get(from), toCloses: closes.get(provider) });
    }
    return api.setProviderAndWait(domain, provider, ...context);
  };
  const scope = (domain) => (side === 'web' ? domain : '');
  const update = (domain, options) =>
    api.updateContext(...(side === 'web' ? [domain] : []), newContext(scope(domain)), options);

  const actions = {
    set,
    setWithContext: (domain, provider) =>
      side === 'web' ? set(domain, provider, newContext(domain)) : set(domain, provider),
    replace(domain, provider) {
      closed.delete(provider);
      return api.replaceProvider(domain, provider);
    },
    clear(domain) {
      rebind(() => bound.delete(domain));
      return api.clearProvider(domain);
    },
    close() {
      rebind(() => providers.map((provider) => closed.add(provider)));
      return api.close();
    },
    clearAll() {
      rebind(() => bound.clear());
      for (const domain of DOMAINS) if (domain) contexts.delete(domain);
      return api.clearProviders();
    },
    context: (domain) => update(domain, {}),
    debounced: (domain) => update(domain, { debounce: 30 }),
    clearContext(domain) {
      if (!scope(domain)) return update('', {});
      contexts.delete(domain);
      return api.clearContext(domain);
    },
    idle: (domain) => api.whenIdle(domain),
  };

  const armed = new AbortController();
  for (const { type, domain, provider, inside, pause } of calls) {
    let made = false;
    const make = () => {
      if (made || armed.signal.aborted) return;
      made = true;
      promises.push(watch(actions[type](domain, providers[provider])));
    };
    if (inside === 'operation') api.onOperation(make);
    else if (inside) api.addHandler(`PROVIDER_${inside}`, make);
    else make();
    if (pause) await pass(pause);
    expectStatusToMatchEvents();
    if (pause) expectNoStrayTimer();
  }
  await vi.runAllTimersAsync();
  armed.abort();
  expectStatusToMatchEvents();
  expect(logger.error.mock.calls.filter(([message]) => message.includes('event handler'))).toEqual([]);
  return { api, providers, promises, operations, bound, contexts, closed, closes, handovers };
}

async function prove(scenario) {
  vi.clearAllTimers();
  const { api, providers, promises, operations, bound, contexts, closed, closes, handovers } = await play(scenario);
  const replaced = scenario.calls.some(({ type }) => type === 'replace');
  // Which candidate took over depends on timing, so the books cannot tell.
  if (replaced) for (const [domain, driver] of api.internals().bound) bound.set(domain, driver.provider);
  else
    for (const domain of DOMAINS)
      expect(api.getProvider(domain).metadata.name).toBe(
        (bound.get(domain) ?? bound.get(''))?.metadata.name ?? 'No-op Provider',
      );

  expect(
    promises.filter(({ state }) => state === 'pending'),
    'every promise settles',
  ).toEqual([]);

  for (const { from, to, fromCloses, toCloses } of replaced ? [] : handovers) {
    const startsOf = ({ metadata }, wanted) =>
      operations.flatMap(({ providerName, type, phase, repair }, at) =>
        providerName === metadata.name && type === wanted && phase === 'started' && !repair ? at : [],
      );
    const start = startsOf(to, 'initialize').find((at) => at > (startsOf(to, 'onClose')[toCloses - 1] ?? -1));
    if (to.initialize)
      expect(startsOf(from, 'onClose')[fromCloses - 1], 'the old provider closes first').toBeLessThan(start);
  }

  for (const provider of providers) {
    const { history, metadata } = provider;
    const steps = operations.filter(({ providerName }) => providerName === metadata.name);
    const idsOf = (phases, keep = () => true) =>
      steps.filter((step) => phases.includes(step.phase) && keep(step)).map(({ id }) => id);
    const mustRun = ({ type }) => type !== 'onContextChange';
    const made = steps.filter(({ phase, type }) => phase === 'started' && provider[type]);

    expect(idsOf(['skipped', 'abandoned', 'ended']).sort(), 'every operation finishes once').toEqual(
      idsOf(['queued']).sort(),
    );
    expect(idsOf(['started'], mustRun), 'must-run calls happen once, in order').toEqual(idsOf(['queued'], mustRun));
    expect(
      history.map(({ method }) => method),
      'the provider got what was reported',
    ).toEqual(made.map(({ type }) => type));
    if (!replaced) {
      const asked = idsOf(['started'], ({ type, repair }) => type === 'onClose' && !repair);
      expect(asked.length, 'it closes when its last binding goes, once').toBe(closes.get(provider));
    }

    history.forEach((call, index) => {
      const ending = steps.findLast(({ id }) => id === made[index].id);
      if (history[index + 1]?.began < call.ended)
        expect(ending.phase, 'calls overlap only after an abandonment').toBe('abandoned');
      if (ending.phase === 'abandoned' && scenario.patience > TIMEOUT && !replaced)
        expect(ending.status).toBe('timeout');
    });

    for (const { id, at } of made.filter(({ type }) => type === 'onContextChange')) {
      const newer = steps.find((step) => step.id > id && step.phase === 'queued' && !step.repair);
      if (newer?.type !== 'onContextChange') continue;
      const deadline = Math.max(at + (provider.abortable ? 0 : scenario.patience), newer.at);
      expect(steps.findLast((step) => step.id === id).at, 'a superseded change gives way in time').toBeLessThanOrEqual(
        deadline,
      );
    }

    const domains = DOMAINS.filter((domain) => bound.get(domain) === provider);
    const last = history.at(-1);
    if (!domains.length || closed.has(provider)) {
      const startedAt = Math.max(
        ...history.filter(({ method }) => method === 'initialize').map((call) => (call.ok ? call.ended : call.began)),
      );
      if (provider.onClose && last) {
        expect([last.method, last.began > startedAt], 'a provider that is no longer bound is closed').toEqual([
          'onClose',
          true,
        ]);
      }
      continue;
    }

    const status = api.getClient(domains[0]).providerStatus;
    const newest = Math.max(...domains.map((domain) => contexts.get(domain) ?? contexts.get('')));
    const quiet = !provider.talkative && !provider.emitsLifecycleEvents;
    if (!provider.emitsLifecycleEvents) expect(['READY', 'ERROR', 'STALE'], 'no status is stuck').toContain(status);
    // One without `initialize` is told no context when it is set.
    if (!provider.onContextChange || !provider.initialize) continue;
    const claimsNewest = quiet && status === 'READY' && scenario.side === 'web';
    if (last.ok || claimsNewest)
      expect(provider.holds, 'it holds the newest context').toBe(newest ? `${newest}` : 'nobody');
    if (last.ok && quiet && scenario.side === 'web') expect(status, 'a success makes it READY').toBe('READY');
  }

  const shutdown = watch(api.shutdown());
  while (shutdown.state === 'pending') await pass(TIMEOUT);
  // What is left to fire by now is the providers' own: none of their calls takes longer than this.
  await pass(2000);
  expect(vi.getTimerCount(), 'no timer is left').toBe(0);
  expect(
    providers.flatMap(({ events }) => EVENTS.flatMap((event) => events.getHandlers(event))),
    'no listener is left',
  ).toEqual([]);
}

it(
  'keeps the lifecycle contract under random calls to random providers',
  () => fc.assert(fc.asyncProperty(schedule, prove), runs(3000)),
  LIMIT,
);
