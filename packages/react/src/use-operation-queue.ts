import type { OperationQueue } from '@halyard/core';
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

interface QueueStore {
  subscribe(onChange: () => void): Cancel;
  read(): OperationQueueState;
}

function observeQueue(queue: OperationQueue): QueueStore {
  let state: OperationQueueState;
  /** The state without its times, to tell a change from the clock. */
  let outline: string | undefined;
  let subscribed = false;
  let stale = true;

  const read = (): OperationQueueState => {
    if (subscribed && !stale) return state;
    stale = false;
    const { size, waiting, running, isPaused, concurrency, stats } = queue;
    const timeless = [waiting, running].map((list) => list.map(({ id, label, priority }) => [id, label, priority]));
    const next = JSON.stringify([timeless, isPaused, concurrency, stats]);
    if (next !== outline) state = { size, waiting, running, isPaused, concurrency, stats };
    outline = next;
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
