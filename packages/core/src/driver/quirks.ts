// What some published providers do not say, but can be read from them. tests/providers holds each against the real one.
import { ERROR, type Payload, type ProviderEvent, READY } from '../events/names';
import type { AnyProvider } from '../lifecycle/types';

/**
 * The STALE that a provider owes for a change that it is about to ignore. After a 429, `ofrep-web` resolves every
 * change at once until the `Retry-After` has passed, with no request and no event, and keeps the flags that it had.
 */
export function unspokenStale(provider: AnyProvider): Payload | undefined {
  const until = (provider as { _retryPollingAfter?: unknown })._retryPollingAfter;
  const limited = until instanceof Date && until.getTime() > Date.now();
  return limited
    ? { message: 'The provider is waiting out a rate limit, and has not loaded this context.' }
    : undefined;
}

/** The ERROR that a provider owes for a start that it resolved. LaunchDarkly's only sets its own `status`. */
export function unspokenError(provider: AnyProvider): Payload | undefined {
  const failed = (provider as { status?: unknown }).status === 'ERROR';
  return failed ? { message: `Provider '${provider.metadata.name}' failed to start.` } : undefined;
}

/**
 * Says of each event, in order, whether it is true. GO Feature Flag's provider ends every change with READY, even when
 * it has given up. If it got flags after an ERROR, it emits CONFIGURATION_CHANGED first, and a new change starts with
 * STALE. So only a READY straight after an ERROR is false.
 */
export function eventFilter(provider: AnyProvider): (event: ProviderEvent) => boolean {
  let previous: ProviderEvent | undefined;
  return (event) => {
    const gaveUp = event === READY && previous === ERROR && provider.metadata.name === 'GoFeatureFlagWebProvider';
    previous = event;
    return !gaveUp;
  };
}

/** Whether the provider loads the flags of the global context, whichever context it was started with. */
export function readsGlobalContext({ metadata }: AnyProvider): boolean {
  return /^(flagd|GoFeatureFlagWebProvider)$/.test(metadata.name);
}
