import type { Flag, FlagValueType } from '@halyard/web';
import { type Cancel, evaluate, restore, type SnapshotFlag } from './domain';
import { Query } from './flag-query';
import type { NormalizedOptions } from './options';
import type { Scope } from './scope';
import type { Read } from './use-store';

export type FlagObserver = [subscribe: (onChange: () => void) => Cancel, read: Read<Query>, readOnServer: Read<Query>];

/** One hook's view of one flag. It evaluates when first read and after a change that concerns it, never per render. */
export function observeFlag(
  { client, domain, seed }: Scope,
  flag: Flag,
  type: FlagValueType | undefined,
  options: NormalizedOptions,
): FlagObserver {
  const saved = seed?.flags.get(flag.key);
  let query: Query | undefined;
  let served: Query | undefined;
  /** The snapshot's entry, if that is where `query` came from. */
  let source: SnapshotFlag | undefined;
  /** The domain's version at the last evaluation, or -1 if another is due. */
  let version = -1;
  let subscribed = false;

  const read: Read<Query> = () => {
    const standIn = saved && seed?.applies() ? saved : undefined;
    const wait = !standIn && domain.wait(options.suspendUntilReady, options.suspendWhileReconciling);
    if (wait) return wait;
    // Between render and commit no listener runs, so only the version tells of a change.
    if (standIn !== source || (subscribed ? version < 0 : version !== domain.version())) {
      source = standIn;
      version = domain.version();
      query = Query.next(query, standIn ? restore(flag, type, standIn) : evaluate(client, flag, type, options));
    }
    return query as Query;
  };

  const subscribe = (onChange: () => void): Cancel => {
    const unsubscribe = domain.subscribe((cause, flagsChanged) => {
      const due =
        cause === 'configuration'
          ? options.updateOnConfigurationChanged !== false && (!flagsChanged || flagsChanged.includes(flag.key))
          : cause && (cause === 'provider' || options.updateOnContextChanged !== false);
      if (due) version = -1;
      onChange();
    });
    subscribed = true;
    if (version !== domain.version()) {
      version = -1;
      onChange();
    }
    return () => {
      subscribed = false;
      unsubscribe();
    };
  };

  const readSeed = (): Query => {
    served ??= query = Query.next(query, restore(flag, type, saved));
    return served;
  };

  return [subscribe, read, seed ? readSeed : read];
}
