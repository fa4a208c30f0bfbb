import { InvalidContextError } from '@openfeature/core';
import { MAX_DEPTH } from '../support/copy-context';
import { sha256 } from '../support/sha256';

/**
 * The SHA-256, in hex, of a value's JSON with its keys sorted. As on the wire, a date counts as its ISO string and an
 * `undefined` field as absent. Snapshots and caches store these hashes, so the method is part of their formats.
 *
 * @throws InvalidContextError if the context nests too deeply.
 */
export function hashContext(context: unknown): string {
  return sha256(utf8(canonical(context, []) ?? 'null'));
}

/** Hermes and jsdom may have no `TextEncoder`. `JSON.stringify` has escaped any half of a surrogate pair. */
function utf8(text: string): Uint8Array {
  if (typeof TextEncoder === 'function') return new TextEncoder().encode(text);
  const bytes = encodeURIComponent(text).replace(/%(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
}

function canonical(given: unknown, ancestors: unknown[]): string | undefined {
  const toJSON = (given as { toJSON?: unknown } | undefined)?.toJSON;
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given) : given;
  if (typeof value === 'bigint') return `${value}`;
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  // JSON has no cycles. One is written as the depth of the object that it leads back to.
  if (ancestors.includes(value)) return `^${ancestors.indexOf(value)}`;
  if (ancestors.length >= MAX_DEPTH) {
    throw new InvalidContextError(`A context that nests more than ${MAX_DEPTH} levels deep cannot be hashed.`);
  }
  const path = [...ancestors, value];
  if (Array.isArray(value)) return `[${Array.from(value, (item) => canonical(item, path) ?? 'null').join()}]`;
  const fields = Object.keys(value)
    .sort()
    .flatMap((key) => {
      const text = canonical(value[key as never], path);
      return text === undefined ? [] : `${JSON.stringify(key)}:${text}`;
    });
  return `{${fields.join()}}`;
}
