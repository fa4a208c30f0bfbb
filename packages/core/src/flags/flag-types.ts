// How the compiler checks a flag's declaration, `D`, and infers the flag's type from it.
import type { FlagValue, JsonArray, JsonObject } from '@openfeature/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** The type of a flag that has no schema: its default's, without the literals. */
type Widen<T> = FlagValue extends T ? FlagValue : WidenEach<T>;

type WidenEach<T> = T extends boolean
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

type DefaultOf<D> = D extends { defaultValue: infer Default } ? Default : FlagValue;

export type ValueOf<D> = D extends { schema: StandardSchemaV1<unknown, infer Output> } ? Output : Widen<DefaultOf<D>>;

export type InputOf<D> = D extends { schema: StandardSchemaV1<infer Input, unknown> } ? Input : unknown;

/** A schema's output may hold what a JSON type does not allow for, such as a date or an `undefined` field. */
export type AsFlagValue<T> = T extends FlagValue ? T : T & (T extends readonly unknown[] ? JsonArray : JsonObject);

type ResolverOf<T> = T extends boolean
  ? 'boolean'
  : T extends string
    ? 'string'
    : T extends number
      ? 'number'
      : 'object';

/** The default picks the resolver, so a schema that takes another type would never see a value that it accepts. */
type SchemaFor<D> =
  unknown extends InputOf<D>
    ? StandardSchemaV1
    : ResolverOf<DefaultOf<D>> extends ResolverOf<NonNullable<InputOf<D>>>
      ? StandardSchemaV1
      : 'The schema has to accept the type of the default: boolean, string, number or object.';

/** A default is inferred as a constant, so its arrays are read-only. */
type AsConst<T> = T extends Date
  ? T
  : T extends readonly (infer Item)[]
    ? Item[] extends T
      ? readonly AsConst<Item>[]
      : AsConstFields<T>
    : AsConstFields<T>;

type AsConstFields<T> = T extends object ? { readonly [K in keyof T]: AsConst<T[K]> } : T;

/** `T` if it is JSON. Unlike `FlagValue`, this admits interfaces and read-only arrays. */
type Json<T> = T extends FlagValue
  ? T
  : T extends (...args: never) => unknown
    ? never
    : T extends object
      ? { readonly [K in keyof T]: Json<T[K]> }
      : never;

export type Declared<D> = {
  /** The key under which providers know the flag. Default: its name in the declaration. */
  readonly key?: string;
  /** A zod schema, or any Standard Schema. A value that fails it gives the default, with TYPE_MISMATCH. */
  readonly schema?: SchemaFor<D>;
  /** Served as it is when there is no valid value. Its type picks the resolver: boolean, string, number or object. */
  readonly defaultValue: D extends { schema: StandardSchemaV1<unknown, infer Output> }
    ? AsConst<Output>
    : Json<DefaultOf<D>>;
} & { readonly [Misspelt in Exclude<keyof D, 'key' | 'schema' | 'defaultValue'>]: never };
