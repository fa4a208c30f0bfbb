// Installs the workspace, then runs the turbo tasks named as arguments. With --all, that includes the Next.js example.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './pnpm.mjs';
import { install, readPackages, runTasks } from './workspace.mjs';

const { values, positionals: tasks } = parseArgs({ options: { all: { type: 'boolean' } }, allowPositionals: true });

// pnpm's own output is hidden, so each step that has real work to do says so. stdout is left to the command that follows.
if (!existsSync(join(root, 'node_modules/.pnpm')))
  console.error('Installing dependencies. The first run takes a minute.');
// Next.js is a large download that few commands need.
install(values.all ? [] : ['!@halyard-examples/nextjs']);

if (tasks.length > 0) {
  const unbuilt = readPackages().filter(({ folder }) => !existsSync(join(folder, 'dist')));
  if (unbuilt.length > 0) console.error(`Building ${unbuilt.map(({ name }) => name).join(', ')}.`);
  runTasks(tasks);
}
