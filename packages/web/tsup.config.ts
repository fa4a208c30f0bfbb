import { packageBuild } from '../../scripts/package-build';

export default packageBuild(['src/index.ts', 'src/internal.ts', 'src/isolated.ts', 'src/register.ts']);
