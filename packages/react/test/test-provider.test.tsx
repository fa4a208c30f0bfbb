// @vitest-environment jsdom
import { OpenFeature, OpenFeatureTestProvider, useFlag } from '@halyard/react';
import { render } from '@testing-library/react';
import { StrictMode, Suspense } from 'react';
import { describe, expect, it } from 'vitest';
import { pass, perform, probe, ScriptedProvider, sdk, text, User, watchReact } from './support';

describe('OpenFeatureTestProvider', () => {
  watchReact();

  it('serves its values in the first render, and follows new ones', async () => {
    const [Flags, seen] = probe(() => `${useFlag('user', '').value} ${useFlag('absent', 1).value}`);
    const flags = <Flags />;
    const page = (id) => <OpenFeatureTestProvider flagValueMap={{ user: id }}>{flags}</OpenFeatureTestProvider>;
    const { rerender } = render(page('a'));
    const first = OpenFeature.getProvider();

    rerender(page('a'));
    expect(OpenFeature.getProvider()).toBe(first);
    rerender(page('b'));

    expect(seen).toEqual(['a 1', 'b 1']);
  });

  it('starts one provider under StrictMode and Suspense, and a new one for the next mount', async () => {
    const { api } = sdk();
    const App = () => (
      <OpenFeatureTestProvider api={api} domain="shop" flagValueMap={{ user: 'a' }} delayMs={50}>
        <User suspend />
      </OpenFeatureTestProvider>
    );

    for (const mounts of [1, 2]) {
      let view;
      await perform(() => {
        view = render(
          <StrictMode>
            <Suspense fallback="loading">
              <App />
            </Suspense>
          </StrictMode>,
        );
      });
      expect(text()).toBe('loading');
      await pass(50);
      // Each mount after the first also closes its predecessor.
      expect([text(), api.operationCounts.executed]).toEqual(['a', mounts * 2 - 1]);
      view.unmount();
    }
  });

  it('completes a partial provider', () => {
    const [Flags] = probe(() => `${useFlag('user', '').value} ${useFlag('limit', 1).value}`);

    render(
      <OpenFeatureTestProvider provider={{ resolveStringEvaluation: () => ({ value: 'a' }) }}>
        <Flags />
      </OpenFeatureTestProvider>,
    );

    expect([text(), OpenFeature.providerMetadata.name]).toEqual(['a 1', 'test-provider']);
  });

  it('starts a whole provider once in StrictMode', async () => {
    const provider = new ScriptedProvider();

    render(
      <StrictMode>
        <OpenFeatureTestProvider provider={provider}>
          <User />
        </OpenFeatureTestProvider>
      </StrictMode>,
    );
    await pass(10);

    expect([text(), provider.began]).toEqual(['nobody', ['P start']]);
  });

  it('gives defaults with no props', () => {
    render(
      <OpenFeatureTestProvider>
        <User suspend />
      </OpenFeatureTestProvider>,
    );

    expect([text(), OpenFeature.getClient().providerStatus]).toEqual(['default', 'READY']);
  });
});
