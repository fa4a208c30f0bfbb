import { createParser } from 'eventsource-parser';
import { parseJson } from '../../protocol/json';
import { exactly, isAnything, isNumber, isString, shape } from '../../protocol/reader';
import type { Trigger } from '../source';

/** Events only announce changes. A stream that sends this many bytes without ending one is dropped. */
const MAX_EVENT_SIZE = 1_000_000;

const isRefetch = shape({ type: exactly('refetchEvaluation'), etag: isAnything, lastModified: isAnything });

export interface StreamListener {
  /** Any bytes have come, even those of a comment. */
  alive(): void;
  /** @param trigger Absent if the event does not call for a refetch. */
  event(id: string | undefined, trigger: Trigger | undefined): void;
  /** The stream has asked for this wait before a reconnection. */
  retry(delay: number): void;
}

/** Reads server-sent events until the stream ends or breaks, or the signal aborts. */
export async function readEvents(
  body: ReadableStream<Uint8Array>,
  signal: AbortSignal,
  listener: StreamListener,
): Promise<void> {
  let pending = 0;
  let endedWithCr = false;
  const parser = createParser({
    onEvent({ id, data }) {
      pending = 0;
      listener.event(id, triggerOf(parseJson(data)));
    },
    onRetry: listener.retry,
  });
  const reader = body.getReader();
  const decoder = new TextDecoder();
  while (pending <= MAX_EVENT_SIZE) {
    const chunk = await reader.read().catch(() => undefined);
    if (!chunk || chunk.done || signal.aborted) return;
    listener.alive();
    pending += chunk.value.byteLength;
    const text = decoder.decode(chunk.value, { stream: true });
    // The parser would hold a last CR back until it has seen whether an LF follows, and with it the event.
    parser.feed((endedWithCr ? text.replace(/^\n/, '') : text).replace(/\r\n?/g, '\n'));
    if (text) endedWithCr = text.endsWith('\r');
  }
}

/** What an event's data asks for. Metadata of the wrong type is left out. */
export function triggerOf(data: unknown): Trigger | undefined {
  if (!isRefetch(data)) return undefined;
  const { etag, lastModified } = data;
  return {
    query: {
      flagConfigEtag: isString(etag) ? etag : undefined,
      flagConfigLastModified: isString(lastModified) || isNumber(lastModified) ? lastModified : undefined,
    },
  };
}
