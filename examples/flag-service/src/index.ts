export type { FlagdCore } from '@openfeature/flagd-core';
export { type FlagRequest, type FlagService, type FlagServiceOptions, startFlagService } from './flag-service';
export { FlagsFileError, readFlagsFile, SAMPLE_FLAGS_FILE } from './flags-file';
export { type LoopbackServer, listenOnLoopback } from './loopback';
