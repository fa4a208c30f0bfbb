import type { Policy } from '@halyard/core/internal';

/** Each evaluation brings its own context, and may take time. */
export const SERVER: Policy = {
  sdk: 'js-server',
  paradigm: 'server',
  timeout: 60_000,
  staticContext: false,
  synchronous: false,
  keepsAsyncContext: true,
};
