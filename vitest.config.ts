import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';
import { defineConfig } from 'vitest/config';
import { dropInProjects } from './tests/drop-in/vitest-projects.ts';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** Resolves each `@halyard/name/entry` to a file under packages/. */
function alias(file: (name: string, entry: string) => string): Alias[] {
  return [
    { find: /^@halyard\/(\w+)$/, replacement: `${packages}/${file('$1', 'index')}` },
    { find: /^@halyard\/(\w+)\/(.+)$/, replacement: `${packages}/${file('$1', '$2')}` },
  ];
}

export default defineConfig({
  test: {
    // No test is timed. This only ends one that hangs, and leaves room for a busy machine.
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        // A package's own tests read its siblings' sources.
        resolve: { alias: alias((name, entry) => `${name}/src/${entry}.ts`) },
        test: { name: 'source', include: ['packages/*/test/**/*.test.{ts,tsx}'] },
      },
      {
        extends: true,
        // The same tests on the build.
        resolve: { alias: alias((name, entry) => `${name}/dist/esm/${entry}.js`) },
        test: {
          name: 'dist',
          include: ['packages/*/test/**/*.test.{ts,tsx}'],
          exclude: ['**/proof/**', '**/types.test.ts', '**/node_modules/**'],
        },
      },
      {
        extends: true,
        // These use the built packages, as an application does.
        test: {
          name: 'built',
          include: [
            'examples/*/test/**/*.test.{ts,tsx}',
            'tests/{checks/test,drop-in/halyard}/*.test.{ts,tsx}',
            'tests/{built,frameworks,hosts,neighbours,parity,providers}/**/*.test.{ts,tsx}',
          ],
          server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
        },
      },
      ...dropInProjects,
    ],
  },
});
