import type { FlagMetadata } from '@openfeature/core';
import { type FlagResult, parseFlag, parseMetadata } from './flag-result';
import { isAnything, isString, listOf, shape } from './reader';

/** All flags of one context, by key. */
export interface BulkFlags {
  readonly flags: ReadonlyMap<string, FlagResult>;
  readonly metadata?: FlagMetadata | undefined;
}

const isBulk = shape({ flags: listOf(isAnything), metadata: isAnything });
const isKeyed = shape({ key: isString });

/** Reads the parsed JSON of a bulk evaluation, or gives `undefined` if it is none. A flag with no key is left out. */
export function parseBulk(json: unknown): BulkFlags | undefined {
  if (!isBulk(json)) return undefined;
  const flags = new Map<string, FlagResult>();
  for (const flag of json.flags) if (isKeyed(flag)) flags.set(flag.key, parseFlag(flag));
  return { flags, metadata: parseMetadata(json.metadata) };
}
