import type { FlagValue } from '@openfeature/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { check, checkOptions, isRecord } from '../support/checks';
import { checkSchema } from '../support/schema';

/** A declared flag whose value is a `T`. Made by `defineFlags`. */
export interface Flag<T extends FlagValue = FlagValue> {
  /** The key under which providers know the flag. */
  readonly key: string;
  readonly defaultValue: T;
  readonly schema?: StandardSchemaV1<unknown, T> | undefined;
}

/** Declared flags by name. */
export type Flags = Readonly<Record<string, Flag>>;

type Widen<T> = T extends boolean
  ? boolean
  : T extends string
    ? string
    : T extends number
      ? number
      : T extends readonly (infer Item)[]
        ? ([Item] extends [never] ? FlagValue : Widen<Item>)[]
        : T extends object
          ? { -readonly [K in keyof T]: Widen<T[K]> }
          : FlagValue;

type ValueOf<D> = D extends { schema: StandardSchemaV1<unknown, infer Output> }
  ? Output
  : D extends { defaultValue: infer Default }
    ? Widen<Default>
    : never;

/** An object schema's optional fields may be `undefined`, which a JSON type does not allow for. */
type AsFlagValue<T> = T extends FlagValue ? T : T & FlagValue;

type Declared<D> = {
  /** The key under which providers know the flag. Default: its name in the declaration. */
  readonly key?: string;
  /** A zod schema, or any Standard Schema. A value that fails it gives the default, with TYPE_MISMATCH. */
  readonly schema?: StandardSchemaV1;
  /** Served when there is no valid value. Its type picks the resolver: boolean, string, number or object. */
  readonly defaultValue: D extends { schema: StandardSchemaV1<unknown, infer Output> } ? Output : FlagValue;
};

/**
 * Declares flags once. Each is read with its type inferred, from its schema or else from its default.
 *
 * @example
 * const flags = defineFlags({
 *   newCheckout: { key: 'new-checkout', defaultValue: false },
 *   theme: { defaultValue: 'light', schema: z.enum(['light', 'dark']) },
 * });
 * getFlag(client, flags.theme); // 'light' | 'dark'
 */
export function defineFlags<const D extends { [Name in keyof D]: Declared<D[Name]> }>(
  declarations: D,
): { readonly [Name in keyof D]: Flag<AsFlagValue<ValueOf<D[Name]>>> } {
  check(isRecord(declarations), 'the flags', 'an object', declarations);
  const keys = new Set<string>();
  const flags = Object.entries<unknown>(declarations).map(([name, declaration]) => {
    check(isRecord(declaration), `flag ${name}`, 'an object with a defaultValue', declaration);
    checkOptions(declaration, ['key', 'defaultValue', 'schema']);
    const { key = name, defaultValue, schema } = declaration;
    check(typeof key === 'string' && key && !keys.has(key), `the key of flag ${name}`, 'a string of its own', key);
    const isValue = ['boolean', 'string', 'number', 'object'].includes(typeof defaultValue);
    check(isValue, `the defaultValue of flag ${name}`, 'a JSON value', defaultValue);
    checkSchema(`the schema of flag ${name}`, schema);
    keys.add(key);
    return [name, Object.freeze({ key, defaultValue, schema })];
  });
  return Object.freeze(Object.fromEntries(flags));
}
