import { hashContext, isEqual, SNAPSHOT_VERSION } from '@halyard/core/internal';
import type { EvaluationContext, FlagMetadata } from '@openfeature/core';
import * as z from 'zod/mini';
import { type FlagResult, parseFlag, parseMetadata } from '../protocol/flag-result';
import { parseJson } from '../protocol/json';
import { parseStreams, type StreamAddress } from './stream-address';

/** All flags of one context. Values are frozen, since every evaluation and the cache share them. */
export interface FlagSet {
  readonly flags: ReadonlyMap<string, FlagResult>;
  readonly metadata?: FlagMetadata | undefined;
  readonly etag?: string | undefined;
  readonly streams: readonly StreamAddress[];
}

const bulkSchema = z.object({
  flags: z.array(z.unknown()),
  metadata: z.optional(z.unknown()),
  eventStreams: z.optional(z.unknown()),
});

const keyedSchema = z.object({ key: z.string() });

const snapshotSchema = z.object({
  version: z.literal(SNAPSHOT_VERSION),
  contextHash: z.string(),
  flags: z.array(z.unknown()),
});

/**
 * Reads the parsed JSON of a bulk evaluation, or gives `undefined` if it is none.
 *
 * @param origin That of streams which name none.
 */
export function parseFlagSet(json: unknown, etag?: string, origin?: string): FlagSet | undefined {
  const { data } = bulkSchema.safeParse(json);
  if (!data) return undefined;
  const flags = new Map<string, FlagResult>();
  for (const each of data.flags) {
    const key = keyedSchema.safeParse(each).data?.key;
    if (key !== undefined) flags.set(key, deepFreeze(parseFlag(each as Record<string, unknown>)));
  }
  return { flags, metadata: parseMetadata(data.metadata), etag, streams: parseStreams(data.eventStreams, origin) };
}

/** The flags of a snapshot, if it is one, of this version and made for this context. */
export function parseSnapshot(snapshot: unknown, context: EvaluationContext): FlagSet | undefined {
  const { data } = snapshotSchema.safeParse(snapshot);
  if (data?.contextHash !== hashContext(context)) return undefined;
  const flags = data.flags.map((flag) => ({ ...Object(flag), metadata: Object(flag).flagMetadata }));
  return parseOwnFlags({ flags });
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
