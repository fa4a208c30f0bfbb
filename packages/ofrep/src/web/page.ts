import { type Cancel, noop } from '@halyard/core/internal';

// What the provider wants from a browser. Each may be absent, as in Node, a worker or React Native.

export function isHidden(): boolean {
  return globalThis.document?.visibilityState === 'hidden';
}

export function onVisibilityChange(listener: () => void): Cancel {
  return listen(globalThis.document, 'visibilitychange', listener);
}

export function onWindowEvent(event: 'focus' | 'online', listener: () => void): Cancel {
  return listen(globalThis.window ?? globalThis, event, listener);
}

export function pageStorage(): Storage | undefined {
  try {
    // Node's own `localStorage` would be shared by every user of a server.
    return globalThis.window?.localStorage;
  } catch {
    // A sandboxed frame throws at the mere mention.
    return undefined;
  }
}

function listen(target: EventTarget | undefined, event: string, listener: () => void): Cancel {
  if (!target?.addEventListener) return noop;
  target.addEventListener(event, listener);
  return () => target.removeEventListener(event, listener);
}
