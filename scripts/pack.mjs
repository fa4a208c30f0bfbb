// Writes one tarball per package into tarballs/.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root } from './pnpm.mjs';
import { buildForRelease } from './workspace.mjs';

const destination = join(root, 'tarballs');

buildForRelease();
rmSync(destination, { recursive: true, force: true });
pnpm(['--filter', './packages/*', 'pack', '--pack-destination', destination]);
for (const file of readdirSync(destination)) console.log(join('tarballs', file));
