import type { ClientProviderEvents, ClientProviderStatus } from '@openfeature/core';

export type ProviderEvent = `${ClientProviderEvents}`;

/** A provider's own event payload. */
export type Payload = Record<string, unknown>;

// The values of the official enums, which are the same on both sides. As strings, shared code needs no cast.
export const READY = 'PROVIDER_READY';
export const ERROR = 'PROVIDER_ERROR';
export const STALE = 'PROVIDER_STALE';
export const RECONCILING = 'PROVIDER_RECONCILING';
export const CONTEXT_CHANGED = 'PROVIDER_CONTEXT_CHANGED';
export const CONFIGURATION_CHANGED = 'PROVIDER_CONFIGURATION_CHANGED';

export const EVENTS: readonly ProviderEvent[] = [
  READY,
  ERROR,
  STALE,
  RECONCILING,
  CONTEXT_CHANGED,
  CONFIGURATION_CHANGED,
];

export type Status = `${ClientProviderStatus}`;

/** The event that announces a status. NOT_READY has none. */
export function eventOf(status: Status): ProviderEvent | undefined {
  if (status === 'NOT_READY') return undefined;
  return status === 'FATAL' ? ERROR : `PROVIDER_${status}`;
}
