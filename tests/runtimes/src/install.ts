import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Holds the runtimes and the bundles. It is kept between runs; deleting it is safe. */
export const SCRATCH = fileURLToPath(new URL('../node_modules/.cache/runtimes', import.meta.url));

/** No runtime reports anything, looks for updates, or writes outside the scratch folder. */
export const QUIET_ENV: NodeJS.ProcessEnv = {
  ...process.env,
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
  DENO_DIR: join(SCRATCH, 'deno-cache'),
  DENO_NO_UPDATE_CHECK: '1',
  npm_config_update_notifier: 'false',
};

/** Installs a runtime from npm, unless an earlier run did, and returns the path of its executable. */
export function install(name: string, version: string): string {
  const folder = join(SCRATCH, `${name}-${version}`);
  const done = join(folder, 'installed');
  if (!existsSync(done)) {
    console.error(`Installing ${name}@${version}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: { [name]: version } }));
    // These packages put their binaries in place with an install script.
    const options = ['--prefix', folder, '--ignore-scripts=false', '--no-audit', '--no-fund'];
    execFileSync('npm', ['install', ...options], { cwd: folder, env: QUIET_ENV, stdio: 'pipe' });
    writeFileSync(done, '');
  }
  return join(folder, 'node_modules', '.bin', name);
}
