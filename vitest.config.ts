import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  test: {
    projects: [
      {
        // A package's own tests read its siblings' sources.
        resolve: {
          alias: [
            { find: /^@halyard\/(core|web|server|react)$/, replacement: `${packages}/$1/src/index.ts` },
            { find: /^@halyard\/(core|web|server|react|ofrep)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
          ],
        },
        test: { name: 'source', include: ['packages/*/test/**/*.test.{ts,tsx}'] },
      },
      {
        // These use the built packages, as an application does.
        test: {
          name: 'built',
          include: [
            'examples/*/test/**/*.test.{ts,tsx}',
            'tests/{built,frameworks,neighbours,parity}/**/*.test.{ts,tsx}',
          ],
          server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
          testTimeout: 60_000,
        },
      },
    ],
  },
});
