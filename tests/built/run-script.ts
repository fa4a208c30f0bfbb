import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

export const FORMATS = ['import', 'require'] as const;

/**
 * Runs the body of an async function in a new Node process, and gives what it printed. `await load(name)` in it
 * imports or requires a package from the folder `cwd`. Rejects if the process fails, writes to stderr, or does not
 * exit by itself.
 */
export async function runScript(cwd: string, format: (typeof FORMATS)[number], body: string): Promise<string> {
  const script = `const load = (name) => ${format}(name); (async () => { ${body} })();`;
  // Without require(esm), as in Jest and older bundlers: a CJS build that reaches for an ES module must fail here.
  const args = ['--no-experimental-require-module', '--eval', script];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd, timeout: 30_000 });
  if (stderr) throw new Error(stderr);
  return stdout.trim();
}
