import type { FlagValue } from '@openfeature/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { check, isRecord } from '../support/checks';
import { checkSchema } from '../support/schema';
import type { AsFlagValue, Declared, InputOf, ValueOf } from './flag-types';

/** A declared flag whose value is a `T`, and whose schema takes an `Input` from providers. Made by `defineFlags`. */
export interface Flag<T extends FlagValue = FlagValue, Input = unknown> {
  /** The key under which providers know the flag. */
  readonly key: string;
  /** Served as it is when there is no valid value. */
  readonly defaultValue: T;
  /** What a provider's value has to pass. Its output is the flag's value. */
  readonly schema?: StandardSchemaV1<Input, T> | undefined;
}

/** Declared flags by name. */
export type Flags = Readonly<Record<string, Flag>>;

/**
 * Declares flags once. Each is read with its type inferred, from its schema or else from its default.
 *
 * @throws TypeError if a declaration is malformed, or two share a key.
 * @example
 * const flags = defineFlags({
 *   newCheckout: { key: 'new-checkout', defaultValue: false },
 *   theme: { defaultValue: 'light', schema: z.enum(['light', 'dark']) },
 * });
 * getFlag(client, flags.theme); // 'light' | 'dark'
 */
export function defineFlags<const D extends object>(
  // Not a constraint on `D`: one that fails can stand in for `D`, and every flag then loses its type without an error.
  declarations: D & { readonly [Name in keyof D]: Declared<D[Name]> },
): { readonly [Name in keyof D]: Flag<AsFlagValue<ValueOf<D[Name]>>, InputOf<D[Name]>> } {
  check(isRecord(declarations), 'the flags', 'an object', declarations);
  const keys = new Set<string>();
  const flags = Object.entries<unknown>(declarations).map(([name, declaration]) => {
    check(isRecord(declaration), `flag ${name}`, 'an object with a defaultValue', declaration);
    check.options(declaration, ['key', 'defaultValue', 'schema']);
    const { key = name, defaultValue, schema } = declaration;
    check(typeof key === 'string' && key, `the key of flag ${name}`, 'a string that is not empty', key);
    check(!keys.has(key), `the key of flag ${name}`, 'one that no other flag has', key);
    const isValue = ['boolean', 'string', 'object'].includes(typeof defaultValue) || Number.isFinite(defaultValue);
    check(isValue, `the defaultValue of flag ${name}`, 'a JSON value', defaultValue);
    checkSchema(`the schema of flag ${name}`, schema);
    keys.add(key);
    return [name, Object.freeze({ key, defaultValue, schema })];
  });
  return Object.freeze(Object.fromEntries(flags));
}
