// @vitest-environment jsdom
// ConfigCat's provider emits ERROR from inside the evaluation of a missing flag, and READY from the next good one.
import { OpenFeature, OpenFeatureProvider, useFlag, useOpenFeatureClientStatus, watchFlag } from '@halyard/react';
import { ConfigCatWebProvider } from '@openfeature/config-cat-web-provider';
import { act, cleanup, render } from '@testing-library/react';
import { createFlagOverridesFromMap, OverrideBehaviour } from 'configcat-js-ssr';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

const rest = () => act(() => vi.advanceTimersByTimeAsync(100));

/** The real provider on local values, so that it makes no request. */
function configCat() {
  const provider = ConfigCatWebProvider.create('local', {
    baseUrl: 'http://127.0.0.1:9',
    flagOverrides: createFlagOverridesFromMap({ present: 'served' }, OverrideBehaviour.LocalOnly),
    logger: { log() {} },
  });
  return { provider, resolver: vi.spyOn(provider, 'resolveStringEvaluation') };
}

function Flag({ name }) {
  const { value, errorCode } = useFlag(name, 'default');
  return <p title={useOpenFeatureClientStatus()}>{`${value} ${errorCode}`}</p>;
}

const VIEWS = {
  React(keys) {
    const flags = keys.map((key) => <Flag key={key} name={key} />);
    const { container } = render(<OpenFeatureProvider>{flags}</OpenFeatureProvider>);
    return { shown: () => [...container.children].map(({ textContent }) => textContent), stop: cleanup };
  },
  watchFlag(keys) {
    const shown = [];
    const stops = keys.map((key, index) =>
      watchFlag(OpenFeature.getClient(), key, 'default').subscribe(({ value, errorCode }) => {
        shown[index] = `${value} ${errorCode}`;
      }),
    );
    return { shown: () => shown, stop: () => stops.map((stop) => stop()) };
  },
};

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.useFakeTimers();
});
afterEach(async () => {
  await OpenFeature.shutdown();
  vi.useRealTimers();
});

describe.each(Object.keys(VIEWS))('%s', (view) => {
  it.each([
    ['a missing flag', ['missing'], true],
    ['a missing flag', ['missing'], false],
    ['a missing and a present flag', ['missing', 'present'], true],
    ['a missing and a present flag', ['missing', 'present'], false],
  ])('shows %s in a few evaluations (%j, started first: %s)', async (_, keys, startedFirst) => {
    const { provider, resolver } = configCat();
    OpenFeature.setProvider(provider);
    if (startedFirst) await rest();

    const { shown, stop } = VIEWS[view](keys);
    await rest();
    await rest();

    const result = shown();
    stop();
    expect(result).toEqual(['default FLAG_NOT_FOUND', 'served undefined'].slice(0, keys.length));
    expect(resolver.mock.calls.length).toBeLessThanOrEqual(7 * keys.length);
  });
});
