// Builds the root package for an install from git. npm runs this as `prepare`, and pnpm as `prepack`. Both also run
// `prepare` at every install in a checkout, where there is nothing to do.
import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { root } from './pnpm.mjs';
import { writeUmbrella } from './umbrella.mjs';
import { buildForRelease } from './workspace.mjs';

// INIT_CWD is where the user typed the command. For an install from git, that is outside of the temporary clone.
const inCheckout = join(realpathSync(process.env.INIT_CWD ?? root), sep).startsWith(root);

if (process.env.npm_lifecycle_event === 'prepack' || !inCheckout) {
  buildForRelease();
  writeUmbrella();
}
