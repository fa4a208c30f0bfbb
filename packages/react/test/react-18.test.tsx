// @vitest-environment jsdom
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';

// React 18 is installed under other names. Imports get there by mocks, and the requires of react-dom and Testing
// Library by Node's resolver.
const { load, restore, contexts } = await vi.hoisted(async () => {
  const { default: Module, createRequire } = await import('node:module');
  const require = createRequire(import.meta.url);
  const resolve = Module._resolveFilename;
  Module._resolveFilename = (request, parent, ...rest) => {
    const renamed = request.replace(/^react(-dom)?(?=\/|$)/, '$&-18');
    return renamed === request ? resolve(request, parent, ...rest) : require.resolve(renamed);
  };
  return { load: require, contexts: [], restore: () => Object.assign(Module, { _resolveFilename: resolve }) };
});
vi.mock('react', () => ({
  ...load('react'),
  createContext(value) {
    contexts.push(load('react').createContext(value));
    return contexts.at(-1);
  },
}));
vi.mock('react/jsx-dev-runtime', () => load('react/jsx-dev-runtime'));
vi.mock('react-dom/client', () => load('react-dom/client'));
vi.mock('react-dom/server', () => load('react-dom/server'));
vi.mock('@testing-library/react', () => load('@testing-library/react'));

afterAll(restore);
// React 18 warns when its streaming and DOM renderers have used one context in one process.
afterEach(() => {
  for (const context of contexts) context._currentRenderer = null;
});

describe('on React 18', async () => {
  it('really is React 18', async () => {
    const modules = [await import('react'), await import('react-dom/server')];

    expect(modules.map(({ version }) => version)).toEqual(['18.3.1', '18.3.1']);
  });

  for (const suite of Object.values(import.meta.glob(['./*.test.tsx', '!./react-18.test.tsx']))) await suite();
});
