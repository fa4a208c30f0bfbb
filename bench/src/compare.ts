import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { median } from './median';

/** What one run of a worker measured, by name. */
export type Figures = Record<string, number>;

/** The Node that runs the workers. Set BENCH_NODE to measure another. */
export const node: string = process.env.BENCH_NODE ?? process.execPath;

/**
 * Runs a worker once per side and round, each time in a process of its own, alternating between the sides.
 * The worker gets its side and then `args` as arguments, prints its `Figures` as JSON, and fails on a wrong result.
 *
 * @returns The median of each figure, by side.
 */
export function compare<Side extends string>(
  worker: URL,
  sides: readonly Side[],
  args: readonly string[] = [],
  rounds = 5,
): Record<Side, Figures> {
  const script = compile(worker);
  const runs = new Map<Side, Figures[]>(sides.map((side) => [side, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [side, figures] of runs) {
      const output = execFileSync(node, ['--expose-gc', script, side, ...args], {
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      figures.push(JSON.parse(output));
    }
  }
  return Object.fromEntries([...runs].map(([side, figures]) => [side, medians(figures)])) as Record<Side, Figures>;
}

/** Workers run as plain JavaScript, so that no loader takes part in what is measured. */
function compile(worker: URL): string {
  const entry = fileURLToPath(worker);
  const outfile = fileURLToPath(new URL(`../dist/${basename(entry).replace(/\.tsx?$/, '.js')}`, import.meta.url));
  buildSync({ entryPoints: [entry], outfile, bundle: true, packages: 'external', format: 'esm', platform: 'node' });
  return outfile;
}

function medians(runs: readonly Figures[]): Figures {
  const names = Object.keys(runs[0] ?? {});
  return Object.fromEntries(names.map((name) => [name, median(runs.map((run) => run[name] ?? Number.NaN))]));
}
