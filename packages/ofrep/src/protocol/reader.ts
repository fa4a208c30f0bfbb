import { isRecord } from '@halyard/core/internal';

// Checks of parsed JSON, for what a browser reads: replies, stream events, snapshots and stored entries. A schema
// library would weigh as much as the rest of the provider. A property test holds them against zod schemas.

/** Tells whether a value has a type. */
export type Check<T> = (value: unknown) => value is T;

/** The type that a check stands for. */
export type Checked<C> = C extends Check<infer T> ? T : never;

type Fields = Readonly<Record<string, Check<unknown>>>;

export function isString(value: unknown): value is string {
  return typeof value === 'string';
}

/** `JSON.parse` reads `1e999` as `Infinity`, which does not pass. */
export function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

export function isAnything(_value: unknown): _value is unknown {
  return true;
}

export function exactly<const T>(expected: T): Check<T> {
  return (value): value is T => value === expected;
}

export function optional<T>(check: Check<T>): Check<T | undefined> {
  return (value): value is T | undefined => value === undefined || check(value);
}

/** Services written in Go or Java send `null` for what they leave out. */
export function nullish<T>(check: Check<T>): Check<T | null | undefined> {
  return (value): value is T | null | undefined => value === undefined || value === null || check(value);
}

export function listOf<T>(check: Check<T>): Check<T[]> {
  return (value): value is T[] => Array.isArray(value) && value.every(check);
}

/** An object whose fields pass these checks. Other fields are ignored. */
export function shape<F extends Fields>(fields: F): Check<{ [Name in keyof F]: Checked<F[Name]> }> {
  const checks = Object.entries(fields);
  return (value): value is never => isRecord(value) && checks.every(([name, check]) => check(value[name]));
}

/** The names of the fields that fail their checks. */
export function wrongFields(fields: Fields, value: Record<string, unknown>): string[] {
  return Object.keys(fields).filter((name) => !fields[name]?.(value[name]));
}
