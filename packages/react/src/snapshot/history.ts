import { isEqual, type Route } from '@halyard/core/internal';
import type { FlagSnapshot } from '@halyard/web';
import { hasProvider } from '../has-provider';

/** How many overtaken snapshots are remembered. A router keeps about as many pages. */
const MAX_OVERTAKEN = 20;

/**
 * The snapshots that have come while one provider was set. It is kept outside React, so that a remount or a step back
 * in the browser's history cannot pass an old snapshot off as new. A snapshot carries no time: order is by arrival.
 */
class History {
  private readonly arrived = new WeakSet<FlagSnapshot>();
  private readonly newestByContext = new Map<string, FlagSnapshot>();
  private overtaken: FlagSnapshot[] = [];

  noteArrival(snapshot: FlagSnapshot): void {
    if (this.arrived.has(snapshot)) return;
    this.arrived.add(snapshot);
    this.newestByContext.set(snapshot.contextHash, snapshot);
  }

  /** The snapshot itself, unless it has been here before and another has come for its context since. */
  newestFor(snapshot: FlagSnapshot): FlagSnapshot {
    return (this.arrived.has(snapshot) && this.newestByContext.get(snapshot.contextHash)) || snapshot;
  }

  /** Notes that live values have taken over from a snapshot. */
  noteOvertaken(snapshot: FlagSnapshot): void {
    if (!this.isOvertaken(snapshot)) this.overtaken = [...this.overtaken, snapshot].slice(-MAX_OVERTAKEN);
  }

  isOvertaken(snapshot: FlagSnapshot): boolean {
    return this.overtaken.some((each) => isEqual(each, snapshot));
  }
}

const histories = /* @__PURE__ */ new WeakMap<Route['lease'], History>();

/** With no provider there is no history, so that tests which share `OpenFeature` and a snapshot stay apart. */
export function historyOf(route: Route): History | undefined {
  if (!hasProvider(route)) return undefined;
  const history = histories.get(route.lease) ?? new History();
  histories.set(route.lease, history);
  return history;
}
