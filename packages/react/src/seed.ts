import { type Cancel, check, isEqual, type SnapshotFlag } from '@halyard/core/internal';
import type { EvaluationContext, FlagSnapshot } from '@halyard/web';
import type { DomainFeed } from '@halyard/web/internal';

const ownersOf = new WeakMap<DomainFeed, Map<string | undefined, EvaluationContext>>();

/** A snapshot in use: what the server renders, and what stands in for the provider until that is ready. */
export interface Seed {
  find(key: string): SnapshotFlag | undefined;
  /** Whether it stands in now. Server renders and hydration use `flags` regardless. */
  applies(): boolean;
  /** To be called from an effect of the commit that brings it. */
  mount(): Cancel;
}

/**
 * Hashing stays out of the browser's bundle, so a snapshot is taken to belong to the context that its own commit
 * leaves behind, effects included. Under any other context it does not apply.
 *
 * @param follows Whether it replaces an earlier snapshot. If so, its commit may switch users.
 */
export function createSeed(snapshot: FlagSnapshot | null, feed: DomainFeed, follows: boolean): Seed {
  const flags = snapshot?.version === 1 ? snapshot.flags : [];
  const contextHash = snapshot?.contextHash;
  check(typeof snapshot === 'object' && flags?.find, 'snapshot', 'an object with flags', snapshot);
  const owners = ownersOf.get(feed) ?? new Map();
  ownersOf.set(feed, owners);
  const context = (): EvaluationContext => feed.link.route().context;
  const first = context();
  let spent = !flags.length;
  let mounted = false;

  const sameUser = (): boolean => follows || !first.targetingKey || first.targetingKey === context().targetingKey;
  const applies = (): boolean => {
    const owner = owners.get(contextHash);
    const ready = feed.link.route().status === 'READY';
    // Once live values have taken over, the snapshot is history. During its own commit, a switch may still follow.
    spent ||= ready && mounted;
    return !spent && !ready && (owner ? isEqual(owner, context()) : sameUser());
  };

  return {
    find: (key) => flags.find((each) => each.key === key),
    applies,
    mount() {
      // The effects of components further up run later.
      queueMicrotask(() => {
        owners.set(contextHash, owners.get(contextHash) ?? (sameUser() ? context() : first));
        mounted = true;
        applies();
      });
      return feed.follow({ notify: applies });
    },
  };
}
