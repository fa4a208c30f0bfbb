import type { Flag, FlagValueType } from '@halyard/web';
import { type Cancel, evaluator } from './domain';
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
  const saved = seed?.flags.find((each) => each.key === flag.key);
  const evaluate = evaluator(client, flag, type, options, saved);
  let query: Query | undefined;
  /** Whether `query` came from the provider. */
  let wasLive: boolean | undefined;
  /** The domain's version at the last evaluation, or -1 if another is due. */
  let version = -1;
  let subscribed = false;

  const read: Read<Query> = () => {
    const live = !saved || !seed?.applies();
    const wait = live && domain.wait(options.suspendUntilReady, options.suspendWhileReconciling);
    if (wait) return wait;
    // Between render and commit no listener runs, so only the version tells of a change.
    if (live !== wasLive || (subscribed ? version < 0 : version !== domain.runtime.version)) {
      wasLive = live;
      version = domain.runtime.version;
      query = query?.next(evaluate(live)) ?? new Query(evaluate(live));
    }
    return query as Query;
  };

  const subscribe = (onChange: () => void): Cancel => {
    const unsubscribe = domain.subscribe((provider, context, configuration, flagsChanged) => {
      const due =
        provider ||
        (context && options.updateOnContextChanged !== false) ||
        (configuration && options.updateOnConfigurationChanged !== false && flagsChanged?.includes(flag.key) !== false);
      if (due) version = -1;
      onChange();
    });
    subscribed = true;
    if (version !== domain.runtime.version) {
      version = -1;
      onChange();
    }
    return () => {
      subscribed = false;
      unsubscribe();
    };
  };

  // React asks for this before any live read, and stops asking once it has hydrated.
  const readSeed = (): Query => {
    query ??= new Query(evaluate(false));
    return query;
  };

  return [subscribe, read, seed ? readSeed : read];
}
