// `npm run bench` runs every suite, and `npm run bench -- queue heap` the named ones.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { node } from './compare';

const SUITES = [
  'evaluation',
  'http',
  'bursts',
  'users',
  'swaps',
  'queue',
  'react',
  'ofrep-scale',
  'heap',
  'growth',
  'bulk',
  'soak',
];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${SUITES.join(', ')}.`);
  process.exit(2);
}

const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
console.log(`Node ${version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const suite of asked.length ? asked : SUITES) await import(`./${suite}.ts`);
