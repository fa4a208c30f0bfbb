import type { Options } from 'tsup';
import { packageBuild } from '../../scripts/package-build';

/**
 * `client` holds all the code, under 'use client'. `index` has no directive and only re-exports, because Next.js
 * refuses `export *` in a client boundary. Rollup's pass would drop the directive, so esbuild writes both files.
 */
function withClientBoundary(extension: string): Options {
  return {
    splitting: false,
    treeshake: false,
    // Has esbuild name the CJS exports in a way that Node's `import` can see.
    platform: 'node',
    esbuildPlugins: [
      {
        name: 'client-boundary',
        setup(build): void {
          build.onResolve({ filter: /^\.\/client$/ }, () => ({ path: `./client.${extension}`, external: true }));
        },
      },
    ],
  };
}

export default packageBuild(['src/index.ts', 'src/client.ts'], {
  esm: withClientBoundary('js'),
  cjs: withClientBoundary('cjs'),
});
