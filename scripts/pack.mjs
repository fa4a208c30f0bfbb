// Writes one tarball per package into tarballs/.
import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root } from './pnpm.mjs';
import { buildForRelease, readPackages } from './workspace.mjs';

const destination = join(root, 'tarballs');

buildForRelease();
// pnpm adds the workspace's licence only to a package with no file named like one, and core has THIRD-PARTY-LICENSES.
for (const { folder } of readPackages()) copyFileSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
rmSync(destination, { recursive: true, force: true });
pnpm(['--filter', './packages/*', 'pack', '--pack-destination', destination]);
for (const file of readdirSync(destination)) console.log(join('tarballs', file));
