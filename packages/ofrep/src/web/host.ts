import { after, type Cancel } from '@halyard/core/internal';
import { noop } from '../protocol/noop';

// What the provider wants from a browser. Each may be absent, as in Node, a worker or React Native.

export function isHidden(): boolean {
  return globalThis.document?.visibilityState === 'hidden';
}

export function onDocumentEvent(event: 'visibilitychange' | 'freeze', listener: () => void): Cancel {
  return listen(globalThis.document, event, listener);
}

export function onWindowEvent(event: 'focus' | 'online' | 'pagehide' | 'pageshow', listener: () => void): Cancel {
  // A web worker has these events too. On Deno or Bun, a listener would only keep its provider from being collected.
  return listen(globalThis.window ?? ('importScripts' in globalThis ? globalThis : undefined), event, listener);
}

export function pageOrigin(): string | undefined {
  const origin = globalThis.location?.origin;
  // That of a sandboxed frame or a file is "null" or "file://".
  return origin?.startsWith('http') ? origin : undefined;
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

/** Whether the host's own `fetch` gives bodies piece by piece. React Native's waits for their end. */
export function hostFetchStreams(): boolean {
  return typeof Response === 'function' && 'body' in Response.prototype && typeof TextDecoder === 'function';
}

interface Zone {
  run<T>(work: () => T): T;
  wrap<F>(callback: F, source: string): F;
}

function zones(): { root?: Zone; current?: Zone } {
  return (globalThis as { Zone?: object }).Zone ?? {};
}

/** Under zone.js, makes a callback run in the caller's zone, so that Angular's change detection sees what it does. */
export function inThisZone<F>(callback: F): F {
  return zones().current?.wrap(callback, 'OfrepWebProvider') ?? callback;
}

/** A timer for background work. It keeps no process alive, and no Angular application from becoming stable. */
export function inBackground(ms: number, callback: () => void): Cancel {
  const bound = inThisZone(callback);
  const start = (): Cancel => after(ms, bound, true);
  return zones().root?.run(start) ?? start();
}

/** Has `target` refresh later. With no page, an API that was made for one request and never closed can be collected. */
export function refreshLater(ms: number, target: { refresh(): unknown }): Cancel {
  const weak = 'window' in globalThis || !('WeakRef' in globalThis) ? undefined : new WeakRef(target);
  const strong = weak ? undefined : target;
  return inBackground(ms, () => (strong ?? weak?.deref())?.refresh());
}

function listen(target: EventTarget | undefined, event: string, listener: () => void): Cancel {
  if (!target?.addEventListener) return noop;
  target.addEventListener(event, listener);
  return () => target.removeEventListener(event, listener);
}
