// Installs the workspace, then runs the turbo tasks named as arguments. With --all, that includes the Next.js example.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './pnpm.mjs';
import { install, runTasks } from './workspace.mjs';

const { values, positionals: tasks } = parseArgs({ options: { all: { type: 'boolean' } }, allowPositionals: true });

if (!existsSync(join(root, 'node_modules'))) console.error('Installing and building. The first run takes a minute.');

// Next.js is a large download that few commands need.
install(values.all ? [] : ['!@halyard-examples/nextjs']);
if (tasks.length > 0) runTasks(tasks);
