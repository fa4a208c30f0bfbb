import { packageBuild } from '../../scripts/package-build';

const entry = ['src/index.ts', 'src/internal.ts'];

export default packageBuild(entry, {
  // eventemitter3 does not declare itself free of side effects. In a chunk of its own, bundlers can still drop it.
  esm: { entry: [...entry, 'src/events/provider-emitter.ts'] },
  // p-queue is ESM-only. THIRD-PARTY-LICENSES holds the notices of what is bundled here.
  cjs: { noExternal: ['p-queue', 'p-timeout'] },
});
