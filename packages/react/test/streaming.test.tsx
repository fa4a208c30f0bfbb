import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { OpenFeature, OpenFeatureProvider, useEvaluationContext } from '@halyard/react';
import { lazy, Suspense } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { defer } from '../../core/src/support/promises';
import { snapshotFor } from './snapshots';
import { HANG, ScriptedProvider, sdk, User, user, watchers, watchReact } from './support';

/** Starts a streaming render. Resolves once its shell is out, with a promise of the whole response. */
function stream(props, children) {
  return new Promise((resolve, reject) => {
    const { pipe } = renderToPipeableStream(
      <OpenFeatureProvider {...props}>
        <main>
          <Suspense fallback="loading">
            <p>{children}</p>
          </Suspense>
        </main>
      </OpenFeatureProvider>,
      { onShellReady: () => resolve({ html: text(pipe(new PassThrough())) }), onError: reject },
    );
  });
}

describe('rendering on a server', () => {
  watchReact();

  it('keeps interleaved streams for different users apart', async () => {
    const requests = [];
    for (const id of ['a', 'b', 'c']) {
      const data = defer();
      const Late = lazy(() => data.promise);
      function Page() {
        useEvaluationContext(user(id));
        return <User suspend />;
      }
      const { html } = await stream({ snapshot: await snapshotFor(id) }, <Late />);
      requests.push({ html, finish: () => data.resolve({ default: Page }) });
    }

    for (const { finish } of requests.toReversed()) finish();
    const pages = await Promise.all(requests.map(({ html }) => html));

    expect(pages.map((page) => page.match(/. on the server/g))).toEqual([
      ['a on the server'],
      ['b on the server'],
      ['c on the server'],
    ]);
    expect([OpenFeature.getContext(), watchers(OpenFeature)]).toEqual([{}, 0]);
  });

  it('renders a snapshot, and nothing that the shared API holds', async () => {
    OpenFeature.setProvider(new ScriptedProvider(), user('b'));
    await vi.advanceTimersByTimeAsync(10);
    const render = (snapshot) =>
      renderToString(
        <OpenFeatureProvider snapshot={snapshot}>
          <User />
        </OpenFeatureProvider>,
      );

    expect([render(await snapshotFor('a')), render(null)]).toEqual(['a on the server', 'default']);
  });

  it('streams the live flags of one API instance per request', async () => {
    const responses = [];
    for (const [id, start] of [
      ['a', 100],
      ['b', 10],
    ]) {
      const api = sdk().api.setProvider(new ScriptedProvider('P', { start }), user(id));
      responses.push(await stream({ api }, <User suspend />));
    }

    await vi.advanceTimersByTimeAsync(100);

    expect(await responses[0].html).toContain('>a<');
    expect(await responses[1].html).toContain('>b<');
  });

  it('does not wait when there is no provider', async () => {
    const { html } = await stream({}, <User suspend />);

    expect(await html).toContain('<p>default</p>');
  });

  it('ends a stream at the timeout when the provider hangs', async () => {
    const api = sdk().api.setProvider(new ScriptedProvider('P', { start: HANG }));
    const { html } = await stream({ api }, <User suspend />);

    await vi.advanceTimersByTimeAsync(15_000);

    expect(await html).toContain('>nobody<');
    expect(watchers(api)).toBe(0);
  });
});
