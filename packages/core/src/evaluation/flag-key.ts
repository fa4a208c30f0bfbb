import type { BooleanFlagKey, JsonValue, NumberFlagKey, ObjectFlagKey, StringFlagKey } from '@openfeature/core';

/** The keys of flags whose value is a `T`. They are all strings, unless you augment `@openfeature/core`. */
export type ConstrainedFlagKey<T> = T extends boolean
  ? BooleanFlagKey
  : T extends number
    ? NumberFlagKey
    : T extends string
      ? StringFlagKey
      : T extends JsonValue
        ? ObjectFlagKey
        : never;
