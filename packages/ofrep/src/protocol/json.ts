import { StoredContext } from '@halyard/core/internal';
import { noop } from './noop';

/** The text of a request or reply, or `undefined` as soon as it proves longer than `limit` bytes. */
export async function readText(message: Request | Response, limit: number): Promise<string | undefined> {
  const { headers, body } = message;
  if (Number(headers.get('content-length')) > limit) {
    discard(message);
    return undefined;
  }
  if (!canStream(body)) return message.text().then((whole) => (whole.length > limit ? undefined : whole));
  // The header may be absent or wrong, and it counts a compressed body before it is unpacked.
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.byteLength;
    if (size > limit) {
      reader.cancel().catch(noop);
      return undefined;
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** React Native's bodies are absent, and node-fetch's are streams of another kind. */
export function canStream(body: ReadableStream | null | undefined): body is ReadableStream<Uint8Array> {
  return !!body?.getReader && typeof TextDecoder === 'function';
}

/** Lets go of a body that will not be read. */
export function discard({ body }: Request | Response): void {
  body?.cancel?.().catch(noop);
}

/** The value, or `undefined` for anything but JSON text. */
export function parseJson(text: unknown): unknown {
  try {
    return JSON.parse(text as string);
  } catch {
    return undefined;
  }
}

/** Whether parsed JSON nests past `StoredContext.maxDepth` levels. It looks no deeper than that. */
export function nestsTooDeeply(value: unknown, depth = 1): boolean {
  if (typeof value !== 'object' || !value) return false;
  return depth > StoredContext.maxDepth || Object.values(value).some((field) => nestsTooDeeply(field, depth + 1));
}
