// What a page loads at start for the SDK with its OFREP provider, minified and gzipped, beside the official pair.
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { conclude, here } from './repository';

const PROVIDER_LIMIT = 15_000;
const STACK_LIMIT = 38_300;

/** The bytes of the entry and of the chunks that it imports, and of those that it loads only on demand. */
function measure(contents: string): { atStart: number; onDemand: number } {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: here },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    outdir: 'out',
    write: false,
    metafile: true,
  });
  const atStart = new Set(['out/stdin.js']);
  for (const file of atStart) {
    for (const { path, kind } of metafile.outputs[file]?.imports ?? [])
      if (kind !== 'dynamic-import') atStart.add(path);
  }
  const paths = [...atStart].map((file) => resolve(file));
  const sizes = { atStart: 0, onDemand: 0 };
  for (const { path, contents: bytes } of outputFiles) {
    sizes[paths.includes(path) ? 'atStart' : 'onDemand'] += gzipSync(bytes, { level: 9 }).length;
  }
  return sizes;
}

const SDK = "export { OpenFeature } from '@halyard/web';";
const stack = measure(`${SDK} export { OfrepWebProvider } from '@halyard/ofrep/web';`);
const added = stack.atStart - measure(SDK).atStart;
const official = measure(
  "export { OpenFeature } from '@openfeature/web-sdk'; export { OFREPWebProvider } from '@openfeature/ofrep-web-provider';",
);

const provider = `Size: OfrepWebProvider adds ${added} bytes at start (limit ${PROVIDER_LIMIT}), and ${stack.onDemand} once a service names a stream.`;
conclude(added > PROVIDER_LIMIT ? [provider] : [], provider);
const whole = `Size: the web SDK with OfrepWebProvider is ${stack.atStart} bytes at start (limit ${STACK_LIMIT}, official ${official.atStart}).`;
conclude(stack.atStart > STACK_LIMIT ? [whole] : [], whole);
