// @vitest-environment jsdom
// Halyard's own ways to set a context, given instances whose fields a spread would lose.
import { OpenFeatureProvider, useEvaluationContext } from '@halyard/react';
import { InMemoryProvider, OpenFeature } from '@halyard/web';
import { act, cleanup, render } from '@testing-library/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

class User {
  #fields;
  constructor(fields) {
    this.#fields = fields;
  }
  get targetingKey() {
    return this.#fields.id;
  }
  get plan() {
    return this.#fields.plan;
  }
  get teams() {
    return this.#fields.teams;
  }
  isOn(plan) {
    return this.#fields.plan === plan;
  }
}

const onContextChange = vi.fn();

beforeEach(() => {
  onContextChange.mockReset();
  OpenFeature.setProvider(Object.assign(new InMemoryProvider(), { onContextChange }));
});

afterEach(() => {
  cleanup();
  return OpenFeature.shutdown();
});

it("a getter's value stays as it was when the context was set", async () => {
  const fields = { id: 'a', plan: 'free', teams: ['red'] };
  await OpenFeature.setContext({ user: new User(fields) });
  fields.plan = 'pro';
  fields.teams.push('blue');

  expect(OpenFeature.getContext().user).toMatchObject({ targetingKey: 'a', plan: 'free', teams: ['red'] });
});

it('of the getters, only `targetingKey` is added to what a provider sends', async () => {
  await OpenFeature.setContext(new User({ id: 'a', plan: 'free' }));

  expect(JSON.stringify(onContextChange.mock.lastCall[1])).toBe('{"targetingKey":"a"}');
});

it('`updateContext` keeps the getters of the context and of the patch', async () => {
  await OpenFeature.updateContext(new User({ id: 'a', plan: 'free' }));
  await OpenFeature.updateContext({ locale: 'de' });
  expect(onContextChange.mock.lastCall[1]).toMatchObject({ targetingKey: 'a', plan: 'free', locale: 'de' });

  await OpenFeature.updateContext(new User({ id: 'a', plan: 'pro' }));
  expect(onContextChange.mock.lastCall[1]).toMatchObject({ targetingKey: 'a', plan: 'pro', locale: 'de' });
});

function Hook({ context }) {
  useEvaluationContext(context);
}

it.each([
  ['`useEvaluationContext`', Hook],
  ['the `context` prop', OpenFeatureProvider],
])('%s follows getters, URLs and sets by their content', async (_, Declare) => {
  const contexts = (value) => [
    new User({ id: 'a', plan: value }),
    { user: new User({ id: 'a', plan: value }) },
    { page: new URL(`http://localhost/${value}`) },
    { teams: new Set([value]) },
  ];
  const { rerender } = render(null);

  for (const index of contexts('').keys()) {
    onContextChange.mockClear();
    for (const value of ['free', 'free', 'pro', 'pro']) {
      await act(async () => rerender(<Declare context={contexts(value)[index]} />));
      await OpenFeature.whenIdle();
    }
    expect(onContextChange, `context ${index}`).toHaveBeenCalledTimes(2);
  }
});
