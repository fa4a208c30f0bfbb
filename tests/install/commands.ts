import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll } from 'vitest';

/** A user's shell has none of what `npm run` and vitest add to the environment. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD|NODE_PATH|NODE_ENV|VITEST)/.test(name),
  ),
);
env.PATH = [
  // pnpm and Yarn, at the versions that this package names.
  join(import.meta.dirname, 'node_modules/.bin'),
  ...env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules')),
].join(delimiter);
Object.assign(env, {
  YARN_ENABLE_TELEMETRY: '0',
  // Where CI is set, Yarn refuses to write a lock file.
  YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  // Every clone has the same sources, so only the first one has to compile them.
  TURBO_CACHE_DIR: scratchFolder(),
});

/** Runs a command, and gives its output. A failure rejects with all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, timeout: 800_000 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** A folder outside the checkout that lasts as long as the test file. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'halyard-install-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 120_000);
  return folder;
}
