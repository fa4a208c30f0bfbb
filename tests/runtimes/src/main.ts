// Runs the built server package on each runtime. Arguments pick some by name: `npm run test:runtimes -- bun deno`.
import { execFileSync } from 'node:child_process';
import type { Outcomes } from './checks';
import { checkHangUps } from './hang-ups';
import { install, QUIET_ENV } from './install';
import { runProcess, runWorker } from './runners';

interface Runtime {
  name: string;
  /** The version to install from npm. Without one, it is the Node that runs this file. */
  version?: string;
  note?: string;
  run(executable: string): Outcomes | Promise<Outcomes>;
}

const DENO_ARGS = ['run', '--no-config', '--no-lock', '--cached-only', '--node-modules-dir=manual'];
const DENO_PERMISSIONS = ['--allow-read', '--allow-net=127.0.0.1'];
const WORKERD = '1.20261211.1';

// docs/server.md lists these versions.
const RUNTIMES: Runtime[] = [
  { name: 'node', run: runProcess },
  { name: 'node', version: '22.23.3', run: runProcess },
  { name: 'node', version: '24.21.0', run: runProcess },
  { name: 'bun', version: '1.5.0', run: (bun) => runProcess(bun, ['--no-install']) },
  { name: 'deno', version: '2.9.6', run: (deno) => runProcess(deno, [...DENO_ARGS, ...DENO_PERMISSIONS]) },
  { name: 'workerd', version: WORKERD, note: ' with nodejs_compat', run: (workerd) => runWorker(workerd, true) },
  { name: 'workerd', version: WORKERD, note: ' without nodejs_compat', run: (workerd) => runWorker(workerd, false) },
  { name: 'workerd', version: WORKERD, note: ' with requests that end early', run: checkHangUps },
];

const names = new Set(RUNTIMES.map(({ name }) => name));
const picked = process.argv.slice(2);
const unknown = picked.find((name) => !names.has(name));
if (unknown !== undefined) {
  console.error(`Expected a runtime among ${[...names].join(', ')}, got "${unknown}".`);
  process.exit(2);
}

for (const { name, version, note = '', run } of RUNTIMES) {
  if (picked.length > 0 && !picked.includes(name)) continue;
  try {
    const executable = version ? install(name, version) : process.execPath;
    const reported = execFileSync(executable, ['--version'], { env: QUIET_ENV, encoding: 'utf8' }).match(/\d[\d.-]+/);
    report(`${name} ${reported}${note}`, await run(executable));
  } catch (error) {
    report(`${name} ${version ?? process.version}${note}`, { run: String(error) });
  }
}

function report(runtime: string, outcomes: Outcomes): void {
  console.log(runtime);
  for (const [check, failure] of Object.entries(outcomes)) {
    console.log(failure === null ? `  ok      ${check}` : `  FAILED  ${check}: ${failure}`);
    if (failure !== null) process.exitCode = 1;
  }
}
