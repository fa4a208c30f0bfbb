// What React and devtools are built on. This entry is no part of the public API, and may change in any release.

export { runtimeOf } from './api';
export { copyFields, fieldNames, mergeFields, removeFields } from './watch/context-fields';
export { type DomainFeed, feedOf, feedOfDomain, shownFlags } from './watch/domain-feed';
export { FlagObserver } from './watch/flag-observer';
export { FlagReader } from './watch/flag-reader';
export { compareUser } from './watch/snapshot-user';
export { splitFlagArguments, type Widened } from './watch/watch-flag';
