import type { Route } from '@halyard/core/internal';

/** Whether a provider is set and has not been closed. */
export function hasProvider({ status, starting }: Route): boolean {
  return status !== 'NOT_READY' || starting;
}
