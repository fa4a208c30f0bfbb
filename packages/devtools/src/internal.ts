// What the playground shares with the panel. This entry is no part of the public API, and may change in any release.
export type { Axis } from './timeline/axis';
export { mountTimelines, type TimelineLane } from './timeline/mount-timelines';
export { type Bar, isOpen, OperationLog } from './timeline/operation-log';
