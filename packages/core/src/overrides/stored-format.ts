import { check, describe, isRecord } from '../support/checks';
import { jsonOf } from '../support/json';

export const STORAGE_KEY = 'halyard.overrides';

const VERSION = 1;
const MAX_LENGTH = 1_000_000;

/** Each flag's value as JSON text, by key. */
export type Values = ReadonlyMap<string, string>;

/** Reads the stored text, whole or not at all. Throws an error that says what is wrong with it. */
export function parseOverrides(text: unknown): Values {
  if (text === null || text === undefined) return new Map();
  check(typeof text === 'string', 'the stored item', 'a string', text);
  checkLength(text);
  // This also drops the byte order mark of a file that a test copied into storage.
  const trimmed = text.trim();
  if (!trimmed) return new Map();
  const stored: unknown = JSON.parse(trimmed);
  check(isRecord(stored), 'the text', 'a JSON object with "version" and "flags"', stored);
  check(stored.version === VERSION, '"version"', String(VERSION), stored.version);
  check(isRecord(stored.flags), '"flags"', 'an object', stored.flags);
  return new Map(Object.entries(stored.flags).map(([key, value]) => [key, checkedJson(key, value)]));
}

/** Throws if the text would be too long to be read back. */
export function serializeOverrides(values: Values): string {
  const fields = [...values].map(([key, json]) => `${JSON.stringify(key)}:${json}`);
  const text = `{"version":${VERSION},"flags":{${fields.join(',')}}}`;
  checkLength(text);
  return text;
}

/** A flag's value as JSON text. Throws if JSON cannot hold it. */
export function checkedJson(key: string, value: unknown): string {
  const json = jsonOf(value);
  check(json !== undefined, `the override of flag ${describe(key)}`, 'a JSON value', value);
  return json;
}

function checkLength({ length }: string): void {
  if (length > MAX_LENGTH) {
    throw new RangeError(`Stored overrides may take at most ${MAX_LENGTH} characters, got ${length}.`);
  }
}
