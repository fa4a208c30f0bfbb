import {
  type EvaluationContext,
  type FlagMetadata,
  FlagNotFoundError,
  GeneralError,
  type JsonValue,
  type Logger,
  type ResolutionDetails,
  TypeMismatchError,
} from '@openfeature/core';
import { check, isRecord } from '../support/checks';

/** The values that an in-memory flag can have, by variant name. */
export type InMemoryFlagVariants<T extends string> =
  Record<T, boolean> | Record<T, string> | Record<T, number> | Record<T, JsonValue>;

export type AnyVariants = Record<string, InMemoryFlagVariants<string>>;

/** Keeps a name from adding to the variants that are inferred. `NoInfer` would need TypeScript 5.4. */
type Known<T> = [T][T extends unknown ? 0 : never];

/** In-memory flags by key. */
export type InMemoryFlagConfiguration<T extends AnyVariants = AnyVariants> = {
  [K in keyof T]: {
    /** The flag's values, by variant name. */
    variants: T[K];
    /** The variant to serve when `contextEvaluator` is absent or picks none. */
    defaultVariant: Known<keyof T[K] & string>;
    /** A disabled flag gives the caller's default. */
    disabled: boolean;
    /** Picks a variant for a context. */
    contextEvaluator?: (context: EvaluationContext) => Known<keyof T[K] & string> | undefined;
    /** Passed on in the evaluation details. */
    flagMetadata?: FlagMetadata;
  };
};

/** The flags of an in-memory provider, and how one is resolved. */
export class InMemoryFlags {
  #flags = new Map<string, InMemoryFlagConfiguration[string]>();

  constructor(configuration: InMemoryFlagConfiguration) {
    this.put(configuration, false);
  }

  /** Replaces all flags. Returns the keys that were added, removed or given a new definition, or else `every` key. */
  put(configuration: InMemoryFlagConfiguration, every: boolean): string[] {
    check(isRecord(configuration), 'the flag configuration', 'an object', configuration);
    const before = this.#flags;
    const after = new Map(Object.entries(configuration));
    this.#flags = after;
    return [...new Set([...after.keys(), ...before.keys()])].filter(
      (key) => every || before.get(key) !== after.get(key),
    );
  }

  resolve<T>(key: string, defaultValue: T, context: EvaluationContext = {}, logger?: Logger): ResolutionDetails<T> {
    const flag = this.#flags.get(key);
    if (!flag) {
      const message = `no flag found with key ${key}`;
      logger?.debug(message);
      throw new FlagNotFoundError(message);
    }
    const metadata = flag.flagMetadata && { flagMetadata: flag.flagMetadata };
    if (flag.disabled) return { value: defaultValue, reason: 'DISABLED', ...metadata };
    const targeted = flag.contextEvaluator?.(context);
    const variant = targeted || flag.defaultVariant;
    const value = Object.hasOwn(flag.variants, variant) ? flag.variants[variant] : undefined;
    if (value === undefined) throw new GeneralError(`no value associated with variant ${variant} of flag ${key}`);
    if (typeof value !== typeof defaultValue) {
      throw new TypeMismatchError(`Flag ${key} is of type ${typeof value}, not ${typeof defaultValue}.`);
    }
    const reason = targeted ? 'TARGETING_MATCH' : flag.contextEvaluator ? 'DEFAULT' : 'STATIC';
    return { value: value as T, variant, reason, ...metadata };
  }
}
