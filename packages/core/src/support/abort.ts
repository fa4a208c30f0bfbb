import type { Cancel } from './timers';

/** Calls back when the signal aborts. For a signal that many callers may share, there is `onAbort`. */
export function listenForAbort(signal: AbortSignal, callback: () => void): Cancel {
  signal.addEventListener('abort', callback);
  return () => signal.removeEventListener('abort', callback);
}

interface Watch {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

const watches = /* @__PURE__ */ new WeakMap<AbortSignal, Watch>();

/**
 * Calls back when the signal aborts. All callbacks of one signal share one listener, because Node scans a signal's
 * listeners at every add and remove, and warns past ten. The newest is called first, so that a queue starts no
 * operation because the one before it has just been cancelled by the same signal.
 */
export function onAbort(signal: AbortSignal, callback: () => void): Cancel {
  let watch = watches.get(signal);
  if (!watch) {
    const callbacks = new Set<() => void>();
    watch = {
      callbacks,
      listener: () => {
        for (const each of [...callbacks].reverse()) if (callbacks.has(each)) each();
      },
    };
    watches.set(signal, watch);
  }
  const { callbacks, listener } = watch;
  if (!callbacks.size) signal.addEventListener('abort', listener);
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && !callbacks.size) signal.removeEventListener('abort', listener);
  };
}
