import type { Options } from 'tsup';
import { packageBuild } from '../../scripts/package-build';

/** Rollup leaves `import()` in CommonJS, where Jest cannot run it. */
const lazyRequire: NonNullable<Options['plugins']>[number] = {
  name: 'lazy-require',
  renderChunk(code, { path }) {
    if (!path.endsWith('.cjs')) return undefined;
    return { code: code.replace(/\bimport\(("\.\/[\w-]+\.cjs")\)/g, 'Promise.resolve().then(() => require($1))') };
  },
};

export default packageBuild(['src/web.ts', 'src/server.ts'], { cjs: { plugins: [lazyRequire] } });
