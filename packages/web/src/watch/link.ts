import { type Cancel, check, type Route, type Runtime, type WatchEvent } from '@halyard/core/internal';
import { ClientProviderEvents, type EventDetails } from '@openfeature/core';
import { OpenFeatureAPI, runtimeOf } from '../api';
import type { Client } from '../client';
import { NOOP_PROVIDER } from '../noop-provider';
import type { WebClient } from '../web-client';

/** How an observer reads one domain, and hears of its changes. */
export interface Link {
  readonly runtime: Runtime<OpenFeatureAPI>;
  /** The domain's name, or the empty string for the default provider. */
  readonly scope: string;
  /** Whether it reads the runtime itself. If not, it knows only what a client's events tell while it is watched. */
  readonly direct: boolean;
  /** Differs from an earlier reading if anything may have changed in between. */
  version(): number;
  route(): Route;
  watch(listener: (event?: WatchEvent) => void): Cancel;
}

/** A test double may have only the methods that its test needs. */
const CLIENT_METHODS = [
  'addHandler',
  'track',
  'getBooleanDetails',
  'getStringDetails',
  'getNumberDetails',
  'getObjectDetails',
] as const;

/** The state behind a client that Halyard made, however it is wrapped. Any other client has none. */
export function stateOf(client: Client): ReturnType<WebClient['internals']> | undefined {
  return (client as Partial<WebClient> | undefined)?.internals?.();
}

export function linkToRuntime(runtime: Runtime<OpenFeatureAPI>, scope: string): Link {
  let route: Route;
  let routeVersion: number | undefined;
  return {
    runtime,
    scope,
    direct: true,
    version: () => runtime.version,
    route() {
      if (routeVersion !== runtime.version) route = runtime.route(scope);
      routeVersion = runtime.version;
      return route;
    },
    watch: (listener) => runtime.watch(scope, listener),
  };
}

/** For a wrapper, a test double or another SDK's client. Its context and settings are taken from `OpenFeature`. */
export function linkToClient(client: Client): Link {
  const usable = CLIENT_METHODS.some((name) => typeof client?.[name] === 'function');
  check(usable, 'client', "a client from Halyard's getClient(), or an object with its methods", client);
  const runtime = runtimeOf(OpenFeatureAPI.getInstance());
  const scope = client.metadata?.domain ?? '';
  const { lease } = runtime.route(scope);
  let version = 0;
  return {
    runtime,
    scope,
    direct: false,
    version: () => version,
    route() {
      const status = client.providerStatus;
      const hasProvider = client.metadata?.providerMetadata?.name !== NOOP_PROVIDER.metadata.name;
      const starting = status === 'NOT_READY' && hasProvider;
      return { ...runtime.route(scope), status, starting, lease, gated: false, outdated: false, overrides: undefined };
    },
    watch(listener) {
      version++;
      return handleEveryEvent(client, (event) => {
        version++;
        listener(event);
      });
    },
  };
}

function handleEveryEvent(client: Client, listener: (event: WatchEvent) => void): Cancel {
  const controller = new AbortController();
  // A client calls a new handler at once if it has the matching status, which is no news.
  let listening = false;
  const handlers = Object.values(ClientProviderEvents).map((event) => {
    const handler = (details?: EventDetails): void => {
      if (listening) listener({ ...details, event });
    };
    client.addHandler?.(event, handler, { signal: controller.signal });
    return { event, handler };
  });
  listening = true;
  return () => {
    listening = false;
    for (const { event, handler } of handlers) client.removeHandler?.(event, handler);
    controller.abort();
  };
}
