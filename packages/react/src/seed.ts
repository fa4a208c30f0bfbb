import type { FlagSnapshot } from '@halyard/web';
import { type Cancel, check, type Domain, isEqual, SNAPSHOT_VERSION, type SnapshotFlag } from './domain';

/** A snapshot in use: what the server renders, and what stands in for the provider until that is ready. */
export interface Seed {
  readonly flags: readonly SnapshotFlag[];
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
export function createSeed(snapshot: FlagSnapshot | null, domain: Domain, follows: boolean): Seed {
  const flags = snapshot?.version === SNAPSHOT_VERSION ? snapshot.flags : [];
  const contextHash = snapshot?.contextHash;
  check(typeof snapshot === 'object' && flags?.find, 'snapshot', 'an object with flags', snapshot);
  const { contexts: owners, context } = domain;
  const first = context();
  let spent = !flags.length;
  let mounted = false;

  const sameUser = (): boolean => follows || !first.targetingKey || first.targetingKey === context().targetingKey;
  const applies = (): boolean => {
    const owner = owners.get(contextHash);
    const ready = domain.status() === 'READY';
    // Once live values have taken over, the snapshot is history. During its own commit, a switch may still follow.
    spent ||= ready && mounted;
    return !spent && !ready && (owner ? isEqual(owner, context()) : sameUser());
  };

  return {
    flags,
    applies,
    mount() {
      // The effects of components further up run later.
      queueMicrotask(() => {
        owners.set(contextHash, owners.get(contextHash) ?? (sameUser() ? context() : first));
        mounted = true;
        applies();
      });
      return domain.subscribe(applies);
    },
  };
}
