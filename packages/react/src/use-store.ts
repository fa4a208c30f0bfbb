import type { Cancel } from '@halyard/core/internal';
import { useMemo, useReducer, useSyncExternalStore } from './react';
import { useBeforePaint } from './use-before-paint';

export interface Store<T> {
  subscribe(notify: () => void): Cancel;
  /** Gives a value, or a promise to suspend on. */
  read(): T | Promise<void>;
  /** What the server and hydration render. Default: what `read` gives. */
  readOnServer?: (() => T) | undefined;
  /** Whether what is on the screen may stay there while the store is suspended in a transition. Default: no. */
  mayLinger?(): boolean;
}

/**
 * `useSyncExternalStore`, with suspense and with no outdated frame. React subscribes only after it has painted a
 * component that is new or shown again, so until then a subscription of our own stands in.
 */
export function useStore<T>(store: Store<T>): T {
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  const subscriptions = useMemo(() => handOver(store, renderAgain), [store]);
  const result = useSyncExternalStore(subscriptions.lasting, store.read, store.readOnServer ?? store.read);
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

function handOver(store: Store<unknown>, renderAgain: () => void): Subscriptions {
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
      let awaited: unknown;
      const end = store.subscribe(() => {
        if (!shown) return;
        const result = store.read();
        if (!(result instanceof Promise && store.mayLinger?.())) return notify();
        // React renders a store's change at once, fallback and all. A change of state joins the caller's transition.
        if (result !== awaited) renderAgain();
        awaited = result;
      });
      endEarly?.();
      handedOver = true;
      return () => {
        handedOver = false;
        end();
      };
    },
  };
}
