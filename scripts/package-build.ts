import type { Options } from 'tsup';

/**
 * The tsup builds of one package: ESM, CJS and their types. Entries share chunks in both formats, so that a class
 * exists once per format.
 *
 * @param entry The package's entry points.
 * @param overrides Options for one format only.
 */
export function packageBuild(entry: string[], overrides: { esm?: Options; cjs?: Options } = {}): Options[] {
  return (['esm', 'cjs'] as const).map((format) => ({
    entry,
    format,
    target: 'es2022',
    platform: 'neutral',
    dts: { entry },
    // A sibling is no listed dependency, which tsup would take as a reason to bundle it: see docs/install.md.
    external: [/^@halyard\//],
    splitting: true,
    // Has Rollup write the CJS chunks. tsup's other converter would lower class fields and `?.` to slow helpers.
    treeshake: true,
    // Without this mark, Jest's automatic mocks leave out every export that is a getter.
    footer: format === 'cjs' ? { js: "Object.defineProperty(exports, '__esModule', { value: true });" } : {},
    outDir: `dist/${format}`,
    clean: true,
    sourcemap: true,
    ...overrides[format],
  }));
}
