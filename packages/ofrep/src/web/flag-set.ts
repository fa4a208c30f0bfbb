import { isEqual } from '@halyard/core/internal';
import { type BulkFlags, parseBulk } from '../protocol/bulk-reply';
import { type FlagResult, showsOutage } from '../protocol/flag-result';
import { parseJson } from '../protocol/json';
import { exactly, isAnything, isString, listOf, shape } from '../protocol/reader';
import { parseStreams, type StreamAddress } from './stream-address';

/** All flags of one context. Values are frozen, since every evaluation and the cache share them. */
export interface FlagSet extends BulkFlags {
  readonly etag?: string | undefined;
  readonly streams: readonly StreamAddress[];
  /** The flags that come from the cache, where the others come from a snapshot. */
  readonly inherited?: ReadonlySet<string>;
}

/** A snapshot that has been read. */
export interface Snapshot {
  /** That of the context which it was made for. */
  readonly hash: string;
  readonly set: FlagSet;
  readonly stamp: number;
}

const isSnapshot = shape({ version: exactly(1), contextHash: isString, flags: listOf(isAnything) });

/**
 * Reads the parsed JSON of a bulk evaluation, or gives `undefined` if it is none.
 *
 * @param origin That of streams which name none.
 * @param credentials The headers of the request that it answers.
 */
export function parseFlagSet(
  json: unknown,
  etag?: string,
  origin?: string,
  credentials?: HeadersInit,
): FlagSet | undefined {
  const bulk = parseBulk(json);
  if (!bulk) return undefined;
  for (const flag of bulk.flags.values()) deepFreeze(flag);
  const streams = parseStreams((json as { eventStreams?: unknown }).eventStreams, origin, credentials);
  return { flags: bulk.flags, metadata: bulk.metadata, etag, streams };
}

/** The snapshot, if it is one of this version. */
export function parseSnapshot(snapshot: unknown, stamp: number): Snapshot | undefined {
  if (!isSnapshot(snapshot)) return undefined;
  const flags = snapshot.flags.map((flag) => ({ ...Object(flag), metadata: Object(flag).flagMetadata }));
  const set = parseOwnFlags({ flags });
  return set && { hash: snapshot.contextHash, set, stamp };
}

/** A snapshot's flags over earlier ones, which stay where it has none or where the server's provider was down. */
export function overlay(earlier: FlagSet | undefined, snapshot: FlagSet): FlagSet {
  if (!earlier) return snapshot;
  const flags = new Map(earlier.flags);
  const inherited = new Set(flags.keys());
  for (const [key, flag] of snapshot.flags) {
    if (flags.has(key) && showsOutage([flag])) continue;
    flags.set(key, flag);
    inherited.delete(key);
  }
  return { flags, metadata: earlier.metadata, streams: [], inherited };
}

/** As `parseFlagSet`, for objects that belong to the application: they are copied, and left as they are. */
export function parseOwnFlags(value: unknown): FlagSet | undefined {
  return parseFlagSet(parseJson(JSON.stringify(value)));
}

/** The keys of the flags that were added, removed or changed. The wording of an error is no change. */
export function changedFlags(before: FlagSet | undefined, after: FlagSet): string[] {
  if (before?.flags === after.flags) return [];
  const changed: string[] = [];
  for (const [key, flag] of after.flags) if (!isSame(before?.flags.get(key), flag)) changed.push(key);
  for (const key of before?.flags.keys() ?? []) if (!after.flags.has(key)) changed.push(key);
  return changed;
}

const COMPARED = ['value', 'variant', 'reason', 'errorCode', 'metadata'] as const;

function isSame(a: FlagResult | undefined, b: FlagResult): boolean {
  return !!a && COMPARED.every((field) => isEqual(a[field], b[field]));
}

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value) for (const field of Object.values(Object.freeze(value))) deepFreeze(field);
  return value;
}
