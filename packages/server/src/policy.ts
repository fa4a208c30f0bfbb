import type { Policy } from '@halyard/core/internal';
import { Orphans } from './orphans';

/** Each evaluation brings its own context, and may take time. */
export const SERVER: Policy = {
  sdk: 'js-server',
  paradigm: 'server',
  timeout: 60_000,
  staticContext: false,
  synchronous: false,
  keepsAsyncContext: true,
};

/** The policy of one API instance on the runtime at hand. */
export function createPolicy(): Policy {
  const host = globalThis as { navigator?: { userAgent?: string } };
  const workerd = host.navigator?.userAgent === 'Cloudflare-Workers' || 'WebSocketPair' in host;
  return workerd ? { ...SERVER, keeper: new Orphans() } : SERVER;
}
