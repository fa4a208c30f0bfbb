import { MultiProvider, perUser } from '@halyard/web';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { EVENTS } from '../../src/events/names';
import { HANG, ScriptedProvider, sleep } from '../support/scripted-provider';
import { pass, sdk, useFakeTime } from '../support/sdk';
import { LIMIT, runs } from './runs';

useFakeTime();

const someone = fc.constantFrom('a', 'b', 'c', undefined);

const schedule = fc.record({
  previousUser: fc.constantFrom('never', 'whileLoading'),
  shape: fc.constantFrom('plain', 'plain', 'multi', 'perUser', 'perUser in multi'),
  abortable: fc.boolean(),
  patience: fc.constantFrom(100, 100, 0),
  /** The provider changes its flags only as its calls end, and reports its failures. */
  steps: fc.array(
    fc.record({
      ms: fc.constantFrom(5, 5, 40, 150, 700, 1300, HANG),
      fails: fc.constantFrom(false, false, false, true),
    }),
    { minLength: 1, maxLength: 7 },
  ),
  calls: fc.array(
    fc.record({
      type: fc.constantFrom('set', 'set', 'set', 'debounced', 'track', 'track', 'restart', 'prefetch'),
      user: someone,
      inside: fc.constantFrom(...Array(8).fill(undefined), 'READY', 'ERROR', 'RECONCILING', 'CONTEXT_CHANGED'),
      pause: fc.constantFrom(0, 0, 1, 20, 120, 600, 1500),
    }),
    { minLength: 1, maxLength: 14, size: 'max' },
  ),
});

async function prove({ previousUser, shape, abortable, patience, steps, calls }) {
  vi.clearAllTimers();
  const { api, client, served } = sdk();
  const [faults, instances] = [[], []];
  let [current, switchEnded, stepCount, healed] = ['a', true, 0, false];
  let switches = 0;

  const look = () => {
    const value = served();
    const tolerated = previousUser === 'whileLoading' && !switchEnded;
    if (!tolerated && !['default', 'nobody', current].includes(value)) faults.push(`${current} saw ${value}`);
  };
  const step = ({ provider, user, signal }) => {
    const { ms, fails } = healed ? { ms: 5, fails: false } : steps[stepCount++ % steps.length];
    return sleep(ms, signal).then(() => {
      if (fails) throw new Error('boom');
      provider.holds = user;
      provider.emit('CONFIGURATION_CHANGED');
    });
  };
  const make = () => {
    const instance = new ScriptedProvider('P', { start: step, change: step, abortable });
    instances.push(instance);
    const track = (name) =>
      ['nobody', name].includes(instance.holds) || faults.push(`${name} credited to ${instance.holds}`);
    return Object.assign(instance, { track });
  };
  const inner = shape.startsWith('perUser') ? perUser(make) : make();
  const provider = shape.endsWith('multi') ? new MultiProvider([{ provider: inner }]) : inner;

  const set = (user, options) => {
    if (user !== current) {
      [current, switchEnded] = [user, false];
      switches++;
    }
    const mine = switches;
    api
      .updateContext(() => ({ targetingKey: user }), options)
      .then(({ status }) => {
        if (mine === switches && status !== 'cancelled') switchEnded = true;
        look();
      });
  };
  const actions = {
    set,
    debounced: (user) => set(user, { debounce: 30 }),
    track: () => client.track(current ?? 'nobody'),
    prefetch: (user) => inner.prefetch?.({ targetingKey: user }),
    restart() {
      api.close();
      api.setProvider(provider);
    },
  };

  api.configure({ previousUser, patience, timeout: 500 }).setProvider(provider, { targetingKey: 'a' });
  for (const event of EVENTS) client.addHandler(event, look);
  for (const { type, user, inside, pause } of calls) {
    let made = false;
    const act = () => {
      if (made || healed) return;
      made = true;
      actions[type](user);
      look();
    };
    if (inside) client.addHandler(`PROVIDER_${inside}`, act);
    else act();
    for (let passed = 0; passed < pause; passed += 100) await pass(Math.min(100, pause - passed)).then(look);
  }

  healed = true;
  await vi.runAllTimersAsync();
  set(current);
  await vi.runAllTimersAsync();
  expect(faults).toEqual([]);
  expect([served(), client.providerStatus], 'it ends on the right user').toEqual([current ?? 'nobody', 'READY']);

  api.shutdown();
  await vi.runAllTimersAsync();
  const closes = instances.map(({ calls }) => calls.filter(([method]) => method === 'close').length);
  if (inner.prefetch) expect(closes, 'every instance is closed once').toEqual(instances.map(() => 1));
}

it(
  'never serves or credits another user, under random switches to a provider that fails and hangs',
  () => fc.assert(fc.asyncProperty(schedule, prove), runs(1000)),
  LIMIT,
);
