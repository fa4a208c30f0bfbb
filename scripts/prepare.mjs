// npm runs this when it installs the repository from git, and also at every `npm install` in a checkout.
import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { root } from './pnpm.mjs';
import { writeUmbrella } from './umbrella.mjs';
import { buildForRelease } from './workspace.mjs';

// INIT_CWD is where the user typed the command. For an install from git, that is outside of npm's temporary clone.
const inCheckout = join(realpathSync(process.env.INIT_CWD ?? root), sep).startsWith(root);
const packing = ['pack', 'publish'].includes(process.env.npm_command ?? '');

if (packing || !inCheckout) {
  buildForRelease();
  writeUmbrella();
}
