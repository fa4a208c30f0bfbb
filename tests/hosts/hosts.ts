import { fileURLToPath } from 'node:url';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { onTestFinished, vi } from 'vitest';

/** One script, from the built packages and whatever else it imports. */
export function bundle(contents: string): string {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  return buildSync({ stdin: { contents, resolveDir }, bundle: true, write: false }).outputFiles[0].text;
}

const SDK = bundle(`
  import { OfrepWebProvider } from '@halyard/ofrep/web';
  import { OpenFeature } from '@halyard/web';
  Object.assign(globalThis, { OfrepWebProvider, OpenFeature });`);

/** As React Native's was up to 0.79: it adds a slash, has no setters, and its getters throw. */
const PARTIAL_URL = `globalThis.URL = class {
  constructor(url, base = '') { this.text = base + url + (base || url.endsWith('/') ? '' : '/'); }
  get href() { return this.text; }
};
for (const name of ['origin', 'protocol', 'host', 'pathname', 'search', 'hash', 'username', 'password']) {
  Object.defineProperty(URL.prototype, name, { get() { throw new Error('URL.' + name + ' is not implemented'); } });
}`;

const REACT_NATIVE_POLYFILLS = bundle(`
  import 'whatwg-fetch';
  import { AbortController, AbortSignal } from 'abort-controller/dist/abort-controller.js';
  Object.assign(globalThis, { AbortController, AbortSignal });`);

function page(url: string) {
  const { window } = new JSDOM('', { url, runScripts: 'outside-only', pretendToBeVisual: true });
  onTestFinished(() => window.close());
  return window;
}

function appOn(host) {
  const logger = { error: vi.fn(), warn: vi.fn(), info: vi.fn(), debug: vi.fn() };
  const { OpenFeature, OfrepWebProvider } = host;
  OpenFeature.setLogger(logger);
  onTestFinished(() => OpenFeature.close());
  const owner = () => OpenFeature.getClient().getStringDetails('owner', 'default');
  return { host, OpenFeature, OfrepWebProvider, logger, owner };
}

/**
 * A realm with no globals but the language's, timers, and the `fetch` and `AbortController` that React Native takes from
 * npm. jsdom stands in for the native `XMLHttpRequest`.
 */
export function reactNative(serviceUrl: string) {
  const { XMLHttpRequest, Blob, FileReader } = page(serviceUrl);
  const host = createContext({ setTimeout, clearTimeout, queueMicrotask, console, XMLHttpRequest, Blob, FileReader });
  runInContext("globalThis.window = globalThis.self = globalThis; navigator = { product: 'ReactNative' };", host);
  for (const script of [PARTIAL_URL, REACT_NATIVE_POLYFILLS, SDK]) runInContext(script, host);
  return appOn(host);
}

/** A jsdom window without `TextEncoder`, as Jest's is. */
export function jsdom(serviceUrl: string, ...scripts: string[]) {
  const window = page(serviceUrl);
  for (const script of ['delete window.TextEncoder; delete window.TextDecoder;', ...scripts, SDK]) window.eval(script);
  return appOn(window);
}
