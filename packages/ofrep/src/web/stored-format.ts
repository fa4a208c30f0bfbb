import * as z from 'zod/mini';
import { parseJson } from '../protocol/json';
import { type FlagSet, parseFlagSet } from './flag-set';

// What is written to storage. Browsers keep it across releases: any change of shape needs a new version.
const VERSION = 1;

const entrySchema = z.object({
  version: z.literal(VERSION),
  id: z.string(),
  savedAt: z.number(),
  // It goes into a header, where anything else would fail every request.
  etag: z.optional(z.string().check(z.regex(/^[ -~\x80-\xff]*$/))),
  data: z.unknown(),
});

const indexSchema = z.object({
  version: z.literal(VERSION),
  entries: z.array(z.object({ id: z.string(), savedAt: z.number(), size: z.number() })),
});

/** An entry as the index lists it. `size` is the length of its text. */
export type Listing = z.infer<typeof indexSchema>['entries'][number];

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
  const { data: entry } = entrySchema.safeParse(parseJson(text));
  if (entry?.id !== id) return undefined;
  const set = parseFlagSet(entry.data, entry.etag);
  return set && { set, savedAt: entry.savedAt };
}

/** @param entries Least recently used first. */
export function writeIndex(entries: readonly Listing[]): string {
  return JSON.stringify({ version: VERSION, entries });
}

export function readIndex(text: unknown): Listing[] {
  return indexSchema.safeParse(parseJson(text)).data?.entries ?? [];
}
