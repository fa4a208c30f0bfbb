// @vitest-environment jsdom
import { useFlag, useOpenFeatureClientStatus } from '@halyard/react';
import { StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { FEEDBACK, feedingBack } from '../../web/test/feedback';
import { pass, sdk, show, text, user, watchReact } from './support';

function Flag({ name, suspend }) {
  const { value, reason } = useFlag(name, 'default', { suspend });
  return <b title={`${reason} ${useOpenFeatureClientStatus()}`}>{value}</b>;
}

describe.each([
  ['before the start', 0, false],
  ['after the start', 10, false],
  ['with suspense, before the start', 0, true],
  ['with suspense, after the start', 10, true],
])('hooks that mount %s', (_, delay, suspend) => {
  watchReact();

  it.each(FEEDBACK)('come to rest when each evaluation %s', async (_, act, limit) => {
    const { api } = sdk();
    const provider = feedingBack(api, act);
    api.configure({ timeout: 100 }).setProvider(provider, user('a'));
    await pass(delay);

    await show(
      <StrictMode>
        <Flag name="first" suspend={suspend} />
        <Flag name="second" suspend={suspend} />
      </StrictMode>,
      { api },
    );
    // In steps, since React renders only when one ends.
    for (let step = 0; step < 30; step++) await pass(10);
    const { evaluations } = provider;
    for (let step = 0; step < 30; step++) await pass(10);

    expect([text(), provider.evaluations]).toEqual(['aa', evaluations]);
    expect(evaluations).toBeLessThanOrEqual(2 * (limit + 10));
  });
});
