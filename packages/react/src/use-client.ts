import { type Client, ProviderStatus, type Tracking } from '@halyard/web';
import { mergeOptions, type ReactFlagEvaluationOptions } from './options';
import { useMemo } from './react';
import { useScope } from './scope';
import { suspension } from './suspense';
import { type Store, useStore } from './use-store';

/** What `useTrack` returns. */
export type Track = {
  /** Reports a user's action to the provider, with the current context. */
  track: Tracking['track'];
};

/** The client of the nearest `OpenFeatureProvider`. What you read from it directly causes no render. */
export function useOpenFeatureClient(): Client {
  return useScope().client;
}

/** The provider's live status. Under a snapshot, the server and hydration see NOT_READY. */
export function useOpenFeatureClientStatus(): ProviderStatus {
  const { client, feed, seed } = useScope();
  const store = useMemo(
    (): Store<ProviderStatus> => ({
      subscribe: (notify) => feed.follow({ notify }),
      read: () => client.providerStatus,
      readOnServer: seed && (() => ProviderStatus.NOT_READY),
    }),
    [client, feed, seed],
  );
  return useStore(store);
}

/**
 * Whether the provider is READY. With `suspendUntilReady` it suspends while the provider starts, and gives `false` if
 * that fails. `useOpenFeatureClientStatus` tells a failure from a start.
 */
export function useWhenProviderReady(options?: Pick<ReactFlagEvaluationOptions, 'suspendUntilReady'>): boolean {
  const { client, feed, defaults, seed, view } = useScope();
  const { suspendUntilReady } = mergeOptions(options, defaults);
  const store = useMemo(
    (): Store<boolean> => ({
      subscribe: (notify) => feed.follow({ notify }),
      read: () =>
        suspension(feed, { suspendUntilReady: suspendUntilReady && !seed?.applies(view) }) ??
        client.providerStatus === ProviderStatus.READY,
      readOnServer: seed && (() => false),
    }),
    [client, feed, seed, view, suspendUntilReady],
  );
  return useStore(store);
}

/** A `track` function for the client of the nearest `OpenFeatureProvider`. It changes only with that client. */
export function useTrack(): Track {
  const { client } = useScope();
  return useMemo(() => ({ track: (name, details) => client.track(name, details) }), [client]);
}
