import { packageBuild } from '../../scripts/package-build';

export default packageBuild(['src/web.ts', 'src/server.ts']);
