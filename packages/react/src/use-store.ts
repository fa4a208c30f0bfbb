import type { Cancel } from '@halyard/core/internal';
import { useMemo, useReducer, useSyncExternalStore } from './react';
import { useBeforePaint } from './use-before-paint';

export interface Store<T> {
  subscribe(notify: () => void): Cancel;
  /** Gives a value, or a promise to suspend on. */
  read(): T | Promise<void>;
  /** What the server and hydration render. Default: what `read` gives. */
  readOnServer?: (() => T) | undefined;
}

/**
 * `useSyncExternalStore`, with suspense and with no outdated frame. React subscribes only after it has painted a
 * component that is new or shown again, so until then a subscription of our own stands in.
 */
export function useStore<T>(store: Store<T>): T {
  const subscriptions = useMemo(() => handOver(store), [store]);
  const result = useSyncExternalStore(subscriptions.lasting, store.read, store.readOnServer ?? store.read);
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  useBeforePaint(() => subscriptions.early(() => Object.is(store.read(), result) || renderAgain()), [subscriptions]);
  // A thrown promise is the one way to suspend that React 18 and 19 share.
  if (result instanceof Promise) throw result;
  return result;
}

interface Subscriptions {
  /** Lasts while the component is on the screen. Checks at once, and after each change until React subscribes. */
  early(check: () => void): Cancel;
  /** React's own. It outlasts the commit that replaces the store, and would have it evaluate for nobody's eyes. */
  lasting(notify: () => void): Cancel;
}

function handOver(store: Store<unknown>): Subscriptions {
  let endEarly: Cancel | undefined;
  let handedOver = false;
  let shown = false;
  return {
    early(check) {
      shown = true;
      if (!handedOver) endEarly = store.subscribe(check);
      check();
      return () => {
        shown = false;
        endEarly?.();
      };
    },
    lasting(notify) {
      const end = store.subscribe(() => shown && notify());
      endEarly?.();
      handedOver = true;
      return () => {
        handedOver = false;
        end();
      };
    },
  };
}
