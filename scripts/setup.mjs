// Installs the workspace, then runs the turbo tasks named as arguments.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root } from './pnpm.mjs';

const tasks = process.argv.slice(2);

if (!existsSync(join(root, 'node_modules'))) console.error('Installing and building. The first run takes a minute.');

// Without --ignore-scripts, a root `prepare` script would start this one again.
pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false']);

// The examples' builds are left to the commands that need them.
const scope = tasks.includes('build') ? ['--filter=./packages/*'] : [];

// turbo finds pnpm only when pnpm starts it.
if (tasks.length > 0) pnpm(['exec', 'turbo', 'run', ...tasks, ...scope, '--output-logs=errors-only']);
