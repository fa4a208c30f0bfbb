import type { OperationInfo, OperationQueue } from '@halyard/core';
import { type Cancel, check } from '@halyard/core/internal';
import { useMemo, useSyncExternalStore } from './react';

/** A queue's getters as of its last change. The times in `waiting` and `running` do not tick. */
export type OperationQueueState = Readonly<
  Pick<OperationQueue, 'size' | 'waiting' | 'running' | 'isPaused' | 'concurrency' | 'stats'>
>;

/**
 * The live state of an `OperationQueue`. It needs no `OpenFeatureProvider`.
 *
 * @example
 * const { size, running } = useOperationQueue(saves);
 */
export function useOperationQueue(queue: OperationQueue): OperationQueueState {
  check(typeof queue?.on === 'function', 'queue', 'an OperationQueue', queue);
  const { subscribe, read } = useMemo(() => observeQueue(queue), [queue]);
  return useSyncExternalStore(subscribe, read, read);
}

/** Up to this many waiting operations are listed at once. */
const SHORT = 100;

function timeless(operations: OperationInfo[] = []): string {
  return JSON.stringify(operations.map(({ id, label, priority }) => [id, label, priority]));
}

interface QueueStore {
  subscribe(onChange: () => void): Cancel;
  read(): OperationQueueState;
}

function observeQueue(queue: OperationQueue): QueueStore {
  let state: OperationQueueState;
  /** The state without its times, to tell a change from the clock. */
  let outline: string | undefined;
  /** The waiting operations of `state`, once they have been listed. */
  let listed: OperationInfo[] | undefined;
  let subscribed = false;
  let stale = true;

  const read = (): OperationQueueState => {
    if (subscribed && !stale) return state;
    stale = false;
    const { size, running, isPaused, concurrency, stats } = queue;
    const next = JSON.stringify([size, timeless(running), isPaused, concurrency, stats]);
    // To list a long queue at each of its changes would take quadratic time, so that is left to whoever reads the list.
    let waiting = size <= SHORT || (listed && next === outline) ? queue.waiting : undefined;
    if (next === outline && (!listed || timeless(listed) === timeless(waiting))) return state;
    outline = next;
    listed = waiting;
    const current: OperationQueueState = {
      size,
      get waiting() {
        waiting ??= queue.waiting;
        if (state === current) listed = waiting;
        return waiting;
      },
      running,
      isPaused,
      concurrency,
      stats,
    };
    state = current;
    return state;
  };

  const subscribe = (onChange: () => void): Cancel => {
    let inBurst = false;
    const stop = queue.on('change', () => {
      stale = true;
      // Reading lists the whole queue, so a burst is read at its start and at its end only.
      if (inBurst) return;
      inBurst = true;
      queueMicrotask(() => {
        inBurst = false;
        if (subscribed) onChange();
      });
      onChange();
    });
    subscribed = true;
    stale = true;
    return () => {
      subscribed = false;
      stop();
    };
  };

  return { subscribe, read };
}
