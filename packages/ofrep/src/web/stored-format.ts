import { parseJson } from '../protocol/json';
import { type Checked, exactly, isAnything, isNumber, isString, listOf, optional, shape } from '../protocol/reader';
import { type FlagSet, parseFlagSet } from './flag-set';

// What is written to storage. Browsers keep it across releases: a change that earlier readers would misread needs a
// new version.
const VERSION = 1;

/** Every key begins with this. */
export const KEY_PREFIX = 'halyard.ofrep.';

/** A week. */
export const DEFAULT_TTL = 604_800_000;

/** It goes into a header, where anything else would fail every request. */
function isHeaderValue(value: unknown): value is string {
  return isString(value) && /^[ -~\x80-\xff]*$/.test(value);
}

const isEntry = shape({
  version: exactly(VERSION),
  id: isString,
  savedAt: isNumber,
  etag: optional(isHeaderValue),
  data: isAnything,
});

const isListing = shape({ id: isString, savedAt: isNumber, size: isNumber });
const isIndex = shape({ version: exactly(VERSION), ttl: optional(isNumber), entries: listOf(isListing) });
const isDirectory = shape({ version: exactly(VERSION), services: listOf(isString) });

/** An entry as the index lists it. `size` is the length of its text. */
export type Listing = Checked<typeof isListing>;

export interface Index {
  /** Least recently used first. */
  readonly entries: Listing[];
  /** The `cacheTtl` of the provider that wrote it, so that another can tell what has expired. */
  readonly ttl?: number | undefined;
}

export interface StoredEntry {
  readonly set: FlagSet;
  readonly savedAt: number;
}

export function writeEntry(id: string, { set, savedAt }: StoredEntry): string {
  // An error's details may quote the context.
  const flags = Array.from(set.flags, ([key, flag]) => ({ key, ...flag, errorDetails: undefined }));
  // Stream URLs are not stored, and a 304 would not name them again.
  const etag = set.streams.length ? undefined : set.etag;
  return JSON.stringify({ version: VERSION, id, savedAt, etag, data: { flags, metadata: set.metadata } });
}

/** The entry, unless it is corrupt, of another version, or was written under another id. */
export function readEntry(id: string, text: unknown): StoredEntry | undefined {
  const entry = parseJson(text);
  if (!isEntry(entry) || entry.id !== id) return undefined;
  const set = parseFlagSet(entry.data, entry.etag);
  return set && { set, savedAt: entry.savedAt };
}

export function writeIndex({ entries, ttl }: Index): string {
  // JSON has no Infinity.
  const stated = ttl === undefined || ttl === DEFAULT_TTL ? undefined : Math.min(ttl, Number.MAX_SAFE_INTEGER);
  return JSON.stringify({ version: VERSION, ttl: stated, entries });
}

/** An empty index for one that is absent, corrupt or of another version. */
export function readIndex(text: unknown): Index {
  const index = parseJson(text);
  return isIndex(index) ? index : { entries: [] };
}

export function writeDirectory(services: readonly string[]): string {
  return JSON.stringify({ version: VERSION, services });
}

export function readDirectory(text: unknown): string[] {
  const directory = parseJson(text);
  return isDirectory(directory) ? directory.services : [];
}
