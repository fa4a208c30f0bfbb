import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { checkUsers, type Outcomes, runChecks } from './checks';
import { QUIET_ENV } from './install';
import { withWorker } from './workerd';

const TIME_LIMIT = 45_000;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Runs the checks in a process of a runtime that reads `node_modules`. */
export function runProcess(executable: string, args: string[] = []): Outcomes {
  const outfile = here('../dist/process.js');
  buildSync({
    entryPoints: [here('process-entry.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  const options = { cwd: here('..'), env: QUIET_ENV, encoding: 'utf8', timeout: TIME_LIMIT } as const;
  return JSON.parse(execFileSync(executable, [...args, outfile], options));
}

/** Runs the checks in a Worker. */
export function runWorker(executable: string, nodeCompat: boolean): Promise<Outcomes> {
  return withWorker(executable, { entry: 'worker-entry.ts', nodeCompat }, async (url) => {
    const outcomes: Outcomes = await (await fetch(`${url}/checks`)).json();
    if (!nodeCompat) return outcomes;
    const requests = (): Promise<void> => checkUsers(async ({ headers }) => (await fetch(url, { headers })).text());
    return { ...outcomes, ...(await runChecks({ 'concurrent requests': requests })) };
  });
}
