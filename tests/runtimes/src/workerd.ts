import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { QUIET_ENV, SCRATCH } from './install';

const TIME_LIMIT = 45_000;
const COMPATIBILITY_DATE = '2026-01-01';

interface Worker {
  readonly entry: string;
  readonly nodeCompat: boolean;
  /** Whether to hide workerd's log, which warns of each promise of a request that has ended. */
  readonly quiet?: boolean;
  /** The port on loopback to which all its `fetch` calls go. Without one, it reaches nothing. */
  readonly servicePort?: number;
}

/** Serves a Worker on loopback while `use` runs. The bundle is made for no platform, so a Node import would fail it. */
export async function withWorker<T>(executable: string, worker: Worker, use: (url: string) => Promise<T>): Promise<T> {
  buildSync({
    entryPoints: [fileURLToPath(new URL(worker.entry, import.meta.url))],
    outfile: join(SCRATCH, 'worker.js'),
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    define: { NODE_COMPAT: String(worker.nodeCompat) },
  });
  const config = join(SCRATCH, 'worker.capnp');
  writeFileSync(config, workerConfig(worker));
  const server = spawn(executable, ['serve', config, '--control-fd=3'], {
    cwd: SCRATCH,
    env: QUIET_ENV,
    stdio: ['ignore', 'inherit', worker.quiet ? 'ignore' : 'inherit', 'pipe'],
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
    return await use(`http://127.0.0.1:${JSON.parse(line).port}`);
  } finally {
    server.kill('SIGKILL');
    await exited;
  }
}

function workerConfig({ nodeCompat, servicePort }: Worker): string {
  const outbound = servicePort
    ? `external = (address = "127.0.0.1:${servicePort}", http = ())`
    : 'network = (allow = [])';
  return `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "${COMPATIBILITY_DATE}",
    compatibilityFlags = [${nodeCompat ? '"nodejs_compat"' : ''}],
    globalOutbound = "outbound",
  )), (name = "outbound", ${outbound})],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);
`;
}
