import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { checkUsers, type Outcomes, runChecks } from './checks';
import { QUIET_ENV, SCRATCH } from './install';

const TIME_LIMIT = 45_000;
const COMPATIBILITY_DATE = '2026-01-01';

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

/** Serves the checks as a Worker on loopback. The bundle is made for no platform, so a Node import would fail it. */
export async function runWorker(executable: string, nodeCompat: boolean): Promise<Outcomes> {
  buildSync({
    entryPoints: [here('worker-entry.ts')],
    outfile: join(SCRATCH, 'worker.js'),
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    define: { NODE_COMPAT: String(nodeCompat) },
  });
  const config = join(SCRATCH, 'worker.capnp');
  writeFileSync(config, workerConfig(nodeCompat));
  const server = spawn(executable, ['serve', config, '--control-fd=3'], {
    cwd: SCRATCH,
    env: QUIET_ENV,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
    timeout: TIME_LIMIT,
    killSignal: 'SIGKILL',
  });
  const exited = once(server, 'exit');
  try {
    const listening = once(createInterface(server.stdio[3] as Readable), 'line');
    const [line] = await Promise.race([
      listening,
      exited.then(() => Promise.reject(new Error('workerd did not start.'))),
    ]);
    const url = `http://127.0.0.1:${JSON.parse(line).port}`;
    const outcomes: Outcomes = await (await fetch(`${url}/checks`)).json();
    if (!nodeCompat) return outcomes;
    const requests = (): Promise<void> => checkUsers(async ({ headers }) => (await fetch(url, { headers })).text());
    return { ...outcomes, ...(await runChecks({ 'concurrent requests': requests })) };
  } finally {
    server.kill('SIGKILL');
    await exited;
  }
}

function workerConfig(nodeCompat: boolean): string {
  return `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "${COMPATIBILITY_DATE}",
    compatibilityFlags = [${nodeCompat ? '"nodejs_compat"' : ''}],
  ))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);
`;
}
