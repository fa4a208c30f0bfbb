// The Vue and Svelte recipes, taken from docs/web.md as they stand there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { compile } from 'svelte/compiler';
import { expect, it, vi } from 'vitest';

const page = readFileSync(join(import.meta.dirname, '../../docs/web.md'), 'utf8');
const recipe = (heading: string) => page.split(`### ${heading}\n`)[1].match(/^```\w+\n(.*?)^```/ms)[1];

const APPLICATIONS = {
  Vue: `${recipe('In Vue')}
    import { createApp, h } from 'vue';
    export function start(target) {
      const app = createApp({
        setup() {
          const express = useFlag('express-checkout', false);
          return () => h('button', express.value ? 'Buy now' : 'Add to cart');
        },
      });
      app.mount(target);
      return () => app.unmount();
    }`,
  Svelte: `${compile(recipe('In Svelte'), { name: 'Checkout' }).js.code}
    import { mount, unmount } from 'svelte';
    export function start(target) {
      const app = mount(Checkout, { target });
      return () => unmount(app);
    }`,
};

/** Bundles an application for a browser, with the framework and Halyard, and runs it in a page of its own. */
function load(code: string) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `${code}\nexport * as halyard from '@halyard/web';`,
      loader: 'ts',
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    globalName: 'application',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  const { window } = new JSDOM('', { runScripts: 'outside-only' });
  return { ...window.eval(`${outputFiles[0].text}; application`), document: window.document };
}

const express = (on: boolean) => ({ 'express-checkout': { variants: { on }, defaultVariant: 'on', disabled: false } });

it.each(Object.keys(APPLICATIONS))('the %s recipe follows a flag while it is mounted', async (framework) => {
  const { start, halyard, document } = load(APPLICATIONS[framework]);
  const shown = () => expect.poll(() => document.body.textContent, { timeout: 10_000 });
  const stop = start(document.body.appendChild(document.createElement('main')));
  await shown().toBe('Add to cart');

  const provider = new halyard.InMemoryProvider(express(true));
  halyard.OpenFeature.setProvider(provider);
  await shown().toBe('Buy now');
  await provider.putConfiguration(express(false));
  await shown().toBe('Add to cart');

  await stop();
  const resolver = vi.spyOn(provider, 'resolveBooleanEvaluation');
  await provider.putConfiguration(express(true));
  expect(resolver).not.toHaveBeenCalled();
});
