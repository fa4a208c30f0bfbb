// What an application's bundle gains, minified and gzipped, beside the official SDKs.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { conclude, here } from './repository';

/** Each limit is the measured size plus about 5%. It catches accidents, and is raised with a feature that needs it. */
const BUDGETS = [
  { names: 'OpenFeature', ours: '@halyard/web', official: '@openfeature/web-sdk', limit: 22_800 },
  {
    names: 'OpenFeature, OpenFeatureProvider, useFlag',
    ours: '@halyard/react',
    official: '@openfeature/react-sdk',
    limit: 30_400,
  },
];

function size(names: string, from: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from '${from}';`, resolveDir: here },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    external: ['react', 'react/*'],
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length;
}

for (const { names, ours, official, limit } of BUDGETS) {
  const bytes = size(names, ours);
  const summary = `Size: { ${names} } from ${ours} is ${bytes} bytes (limit ${limit}, official ${size(names, official)}).`;
  conclude(bytes > limit ? [summary] : [], summary);
}
