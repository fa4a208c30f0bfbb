import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { run } from './commands';

/** What publint has to say about an installed package, suggestions apart. */
export async function publintMessages(pkgDir: string) {
  const { messages, pkg } = await publint({ pkgDir, pack: false, level: 'warning' });
  return messages.map((message) => formatMessage(message, pkg, { color: false }));
}

/** The problems that Are the Types Wrong finds in a tarball, under every module resolution. */
export async function typeProblems(tarball: string, ...options: string[]) {
  const attw = join(import.meta.dirname, 'node_modules/.bin/attw');
  const report = await run(import.meta.dirname, attw, tarball, '--no-definitely-typed', '--no-color', ...options);
  return report.includes('No problems found') ? [] : [report];
}
