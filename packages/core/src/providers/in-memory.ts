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

/** Where the official SDKs' in-memory providers differ from each other, which applications' tests rely on. */
interface InMemoryManner {
  /** Whether a new configuration also reports the flags whose definition is the same object. */
  readonly reportsUnchanged: boolean;
  missingVariant(key: string, variant: string): string;
}

/** The flags of an in-memory provider, and how one is resolved. Its messages are those of the official SDKs. */
export class InMemoryFlags {
  private flags = new Map<string, InMemoryFlagConfiguration[string]>();

  constructor(
    private readonly manner: InMemoryManner,
    configuration: InMemoryFlagConfiguration,
  ) {
    this.put(configuration);
  }

  /** Replaces all flags. Returns the keys to report as changed. */
  put(configuration: InMemoryFlagConfiguration): string[] {
    check(isRecord(configuration), 'the flag configuration', 'an object', configuration);
    const before = this.flags;
    const after = new Map(Object.entries(configuration));
    this.flags = after;
    const keys = [...new Set([...after.keys(), ...before.keys()])];
    return this.manner.reportsUnchanged ? keys : keys.filter((key) => before.get(key) !== after.get(key));
  }

  resolve<T>(key: string, defaultValue: T, context?: EvaluationContext, logger?: Logger): ResolutionDetails<T> {
    const flag = this.flags.get(key);
    if (!flag) {
      const message = `no flag found with key ${key}`;
      logger?.debug(message);
      throw new FlagNotFoundError(message);
    }
    const { variants, flagMetadata } = flag;
    const metadata = flagMetadata && { flagMetadata };
    if (flag.disabled) return { value: defaultValue, reason: 'DISABLED', ...metadata };
    const targeted = context && flag.contextEvaluator?.(context);
    const variant = targeted || flag.defaultVariant;
    const value = variants && Object.hasOwn(variants, variant) ? variants[variant] : undefined;
    if (value === undefined) {
      const message = this.manner.missingVariant(key, variant);
      logger?.error(message);
      throw new GeneralError(message);
    }
    if (typeof value !== typeof defaultValue) {
      throw new TypeMismatchError(`Flag ${key} is of type ${typeof value}, not ${typeof defaultValue}.`);
    }
    const reason = targeted ? 'TARGETING_MATCH' : context && flag.contextEvaluator ? 'DEFAULT' : 'STATIC';
    return { value: value as T, variant, reason, ...metadata };
  }
}
