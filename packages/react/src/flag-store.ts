import type { Details } from '@halyard/core/internal';
import { FlagObserver, type FlagReader } from '@halyard/web/internal';
import { Query } from './flag-query';
import type { NormalizedOptions } from './options';
import type { Scope } from './scope';
import { suspension } from './suspense';
import type { Store } from './use-store';

/** One hook's view of one flag: the observer behind `watchFlag`, with suspense and the snapshot in front of it. */
export function createFlagStore({ feed, seed }: Scope, reader: FlagReader, options: NormalizedOptions): Store<Query> {
  const saved = seed?.find(reader.flag.key);
  let fromSnapshot = false;
  let query: Query | undefined;
  let served: Query | undefined;

  const readDetails = (): Details => (fromSnapshot ? reader.recall(saved) : reader.evaluate());
  const waitForProvider = (): Promise<void> | undefined =>
    fromSnapshot || reader.isOverridden() ? undefined : suspension(feed, options);
  const observer = new FlagObserver(reader, { ...options, read: readDetails });

  return {
    subscribe: (notify) => observer.subscribe(notify),
    read() {
      const snapshotApplies = !!saved && !!seed?.applies() && !reader.isOverridden();
      if (snapshotApplies !== fromSnapshot) observer.invalidate();
      fromSnapshot = snapshotApplies;
      const wait = waitForProvider();
      if (wait) return wait;
      const details = observer.get();
      query = (query ?? served)?.next(details) ?? new Query(details);
      // The evaluation itself may have changed the status.
      return waitForProvider() ?? query;
    },
    readOnServer:
      seed &&
      (() => {
        served ??= new Query(reader.recall(saved));
        return served;
      }),
  };
}
