import { ClientProviderEvents } from '@openfeature/core';
import type { OpenFeatureAPI } from './api';
import type { Client } from './client';

const ADAPTED = Symbol.for('@halyard/web/official-suspense');

/**
 * Keeps the official React SDK from suspending while no provider is set.
 *
 * That SDK suspends until READY unless `getProvider` returns the official `NOOP_PROVIDER`, which we cannot return, since
 * the official package loads after us and need not be installed. So its wait is recognised and ended: straight after
 * `getProvider`, it hands a promise's `resolve` to its client as a READY handler, with a signal. No other handler runs.
 */
export function adaptToOfficialSuspense(api: OpenFeatureAPI): void {
  // The prototypes are those of the copy that made the API, which may be the other module format's.
  const apiMethods: OpenFeatureAPI = Object.getPrototypeOf(api);
  const clientMethods: Client = Object.getPrototypeOf(api.getClient());
  if (ADAPTED in apiMethods) return;
  Object.defineProperty(apiMethods, ADAPTED, { value: true });

  const { getProvider } = apiMethods;
  const { addHandler } = clientMethods;
  let foundNoProvider = false;

  apiMethods.getProvider = function (domain) {
    const provider = getProvider.call(this, domain);
    foundNoProvider = provider.metadata.name === 'No-op Provider';
    if (foundNoProvider) {
      Promise.resolve().then(() => {
        foundNoProvider = false;
      });
    }
    return provider;
  };

  clientMethods.addHandler = function (this: Client, event, handler, options) {
    const suspends =
      foundNoProvider &&
      event === ClientProviderEvents.Ready &&
      options?.signal &&
      this.metadata.framework === 'react' &&
      isPromiseResolver(handler);
    foundNoProvider = false;
    if (suspends) handler();
    else addHandler.call(this, event, handler as never, options);
  } as Client['addHandler'];
}

/** A bound function is native too, but has a name. */
function isPromiseResolver(handler: unknown): boolean {
  return typeof handler === 'function' && !handler.name && String(handler).includes('[native code]');
}
