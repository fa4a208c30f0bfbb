import { type Cancel, hashContext } from '@halyard/core/internal';
import { noop } from '../../protocol/noop';
import { inBackground } from '../host';
import type { Trigger } from '../source';
import { SILENCE_LIMIT } from './event-stream';
import { triggerOf } from './read-events';

// Browsers allow six connections to an HTTP/1.1 host for all tabs together. So of the tabs that want the same news, the
// one that holds a Web Lock listens for it and tells the others. A message only says "refetch": it holds no flags.

/** A tab that has heard nothing for this long refetches, in case the one that listens has been suspended. */
const DOUBT_AFTER = 2 * SILENCE_LIMIT;

type Hear = (trigger: Trigger) => void;

/**
 * Starts listening, and returns what stops it.
 *
 * @param tell Reaches every tab, this one included.
 * @param tookOver Whether another tab did this before, so that news may have been lost in between.
 */
type Listen = (tell: Hear, tookOver: boolean) => Cancel;

/**
 * Runs `listen` in one of the tabs that pass an equal `topic`, and in another when that one leaves. Where tabs cannot
 * coordinate, each runs it.
 */
export function shareAmongTabs(topic: unknown, listen: Listen, hear: Hear): Cancel {
  const locks = globalThis.navigator?.locks;
  if (!locks || typeof BroadcastChannel !== 'function') return listen(hear, false);
  // Any script of the origin can list the locks, and a topic may hold a token.
  const name = `halyard.ofrep.stream.v1.${hashContext(topic)}`;
  const channel = new BroadcastChannel(name);
  const left = new AbortController();
  let stopListening: Cancel = noop;
  let cancelDoubt: Cancel = noop;

  const heard: Hear = (trigger) => {
    expectNews();
    hear(trigger);
  };
  const expectNews = (): void => {
    cancelDoubt();
    cancelDoubt = inBackground(DOUBT_AFTER, () => heard({}));
  };
  /** Holds the lock until its promise resolves. */
  const lead = (tookOver: boolean): Promise<unknown> | undefined => {
    if (left.signal.aborted) return undefined;
    const released = new Promise((resolve) => left.signal.addEventListener('abort', resolve));
    cancelDoubt();
    channel.onmessage = null;
    stopListening = listen((trigger) => {
      if (left.signal.aborted) return;
      channel.postMessage(toMessage(trigger));
      hear(trigger);
    }, tookOver);
    return released;
  };

  channel.onmessage = ({ data }) => heard(fromMessage(data));
  expectNews();
  locks
    .request(name, { ifAvailable: true }, (lock) =>
      lock ? lead(false) : locks.request(name, { signal: left.signal }, () => lead(true)),
    )
    // A sandboxed frame, or a browser that blocks storage, refuses locks.
    .catch(() => lead(false));

  return () => {
    left.abort();
    cancelDoubt();
    stopListening();
    channel.close();
  };
}

/** A message has the shape of a stream's event, so one reader checks both. */
function toMessage({ unconditional, query }: Trigger): object {
  const event = query && {
    type: 'refetchEvaluation',
    etag: query.flagConfigEtag,
    lastModified: query.flagConfigLastModified,
  };
  return { ...event, unconditional };
}

function fromMessage(data: unknown): Trigger {
  return { ...triggerOf(data), ...(Object(data).unconditional === true && { unconditional: true }) };
}
