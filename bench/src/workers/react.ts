import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Provider } from '@halyard/react';
import { JSDOM } from 'jsdom';
import type { ReactElement } from 'react';
import type { Figures } from '../compare';
import { median } from '../median';

const COMPONENTS = 1000;
const WARM_UP = 3;
const SAMPLES = 7;

// React reads both when it loads.
process.env.NODE_ENV = 'production';
const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document });
const { createElement } = await import('react');
const { createRoot } = await import('react-dom/client');
const sdk: typeof import('@halyard/react') = await import(
  process.argv[2] === 'halyard' ? '@halyard/react' : '@openfeature/react-sdk'
);

let enabled = 0;
let renders = 0;
let evaluations = 0;

const events = new sdk.OpenFeatureEventEmitter();
await sdk.OpenFeature.setProviderAndWait({
  metadata: { name: 'one-flag-on' },
  events,
  // As with a network, the answer comes after React has dealt with RECONCILING.
  async onContextChange(_old, context): Promise<void> {
    await settle();
    enabled = context.enabled as number;
  },
  resolveBooleanEvaluation(key) {
    evaluations++;
    return { value: key === 'flag-0' && enabled === 1, reason: 'STATIC' };
  },
} satisfies Partial<Provider> as unknown as Provider);

function Flag({ name }: { name: string }): ReactElement {
  renders++;
  return createElement('i', null, sdk.useBooleanFlagValue(name, false) ? '1' : '0');
}

const names = Array.from({ length: COMPONENTS }, (_, index) => `flag-${index}`);
const page = createElement(
  sdk.OpenFeatureProvider,
  null,
  names.map((name) => createElement(Flag, { key: name, name })),
);
let container = document.createElement('div');
let root = createRoot(container);

/** React's scheduler runs on `setImmediate`. Its work is over when several turns in a row have added nothing. */
async function settle(): Promise<void> {
  for (let quiet = 0; quiet < 5; quiet++) {
    const before = renders + evaluations;
    await nextTurn();
    if (renders + evaluations !== before) quiet = 0;
  }
}

async function measure(name: string, action: (next: number) => unknown, prepare?: () => void): Promise<Figures> {
  const samples: Figures[] = [];
  for (let round = 0; round < WARM_UP + SAMPLES; round++) {
    prepare?.();
    await settle();
    const expected = prepare ? enabled : 1 - enabled;
    renders = evaluations = 0;
    const start = performance.now();
    await action(expected);
    await settle();
    samples.push({ ms: performance.now() - start, renders, evaluations });
    assert.equal(container.textContent, `${expected}`.padEnd(COMPONENTS, '0'));
  }
  const of = (key: string): number => median(samples.slice(WARM_UP).map((sample) => sample[key] as number));
  return Object.fromEntries(['ms', 'renders', 'evaluations'].map((key) => [`${name} ${key}`, of(key)]));
}

function freshRoot(): void {
  root.unmount();
  container = document.createElement('div');
  root = createRoot(container);
}

console.log(
  JSON.stringify({
    ...(await measure('mount', () => root.render(page), freshRoot)),
    ...(await measure('context', (next) => sdk.OpenFeature.setContext({ enabled: next }))),
    ...(await measure('configuration', (next) => {
      enabled = next;
      events.emit(sdk.ProviderEvents.ConfigurationChanged);
    })),
  }),
);
