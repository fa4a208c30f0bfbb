import { describe, expect, it } from 'vitest';
import { step } from '../../src/machine/step';
import { explore } from './explore';
import { LIMIT } from './runs';
import { createWorld, moves } from './world';

/** The provider starts for user a. Each change is to a or b. Replies and patience are never rationed. */
const FULL = { changes: 2, failures: 1, timeouts: 1, closes: 1, tracks: 1, redeliveries: 1 };

function exploreAll(scenario, stepOf = step) {
  const reached = new Set();
  const states = explore(
    createWorld(stepOf, scenario),
    (world) => moves(world).map(([name, make]) => [name, (next) => make(stepOf, next)]),
    ({ machine: { abandoned }, left, closed }) => {
      const users = new Set(abandoned.map(({ context }) => context.user));
      if (users.size === 2 && !left.failures && !left.timeouts && closed) reached.add('everything at once');
    },
  );
  if (process.env.PROOF_REPORT) console.log(scenario, states);
  return { states, reached };
}

describe('in every order of inputs', { timeout: LIMIT }, () => {
  it('keeps the invariants with two users, two abandoned calls, a failure, a timeout and a close', () => {
    expect(exploreAll({ bound: FULL }).reached).toContain('everything at once');
  });

  it.each([
    [
      'while the previous user may be shown',
      { previousUser: 'whileLoading' },
      { ...FULL, changes: 3, closes: 0, tracks: 0 },
    ],
    ['for an abortable provider', { abortable: true }, FULL],
    ['for a provider that is set again after its close', {}, { ...FULL, changes: 1, starts: 1, tracks: 0 }],
    ['when handlers call back in', {}, { changes: 2, failures: 1, closes: 1, tracks: 1, reentries: 1 }],
  ])('keeps them %s', (_, traits, bound) => {
    expect(exploreAll({ traits, bound }).states).toBeGreaterThan(1000);
  });

  it('notices a machine that forgets a late reply', () => {
    const forgetful = (machine, input) => {
      const { holds } = machine;
      const effects = step(machine, input);
      if (effects[0]?.phase === 'landed') machine.holds = holds;
      return effects;
    };
    expect(() => exploreAll({ bound: { changes: 2 } }, forgetful)).toThrow("no evaluation gives another user's flags");
  });
});
