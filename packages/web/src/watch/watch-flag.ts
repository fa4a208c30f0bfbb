import { type ConstrainedFlagKey, check, type Details, type Flag, isRecord } from '@halyard/core/internal';
import type { EvaluationDetails, FlagValue, JsonValue } from '@openfeature/core';
import type { Client, FlagEvaluationOptions } from '../client';
import { FlagObserver } from './flag-observer';
import { FlagReader } from './flag-reader';

/** A flag's current details, and a way to follow them. It is a Svelte store as it stands. */
export interface FlagStore<T extends FlagValue = FlagValue> {
  /** The current details. It is the same object until one of them changes. */
  readonly get: () => EvaluationDetails<T>;
  /** Calls `run` at once, and then each time that a detail changes. Returns the function that ends this. */
  readonly subscribe: (run: (details: EvaluationDetails<T>) => void) => () => void;
}

/** A default of `true` or `'light'` says nothing of the other values that the flag can have. */
export type Widened<T> = T extends boolean
  ? boolean
  : T extends number
    ? number
    : T extends string
      ? string
      : T extends JsonValue
        ? T
        : JsonValue;

/** Follows a flag from `defineFlags`. A value that fails the flag's schema gives the default. */
export function watchFlag<T extends FlagValue>(
  client: Client,
  flag: Flag<T>,
  options?: FlagEvaluationOptions,
): FlagStore<T>;
/**
 * Follows a flag through every change of provider, status, context and configuration. The default's type picks the
 * resolver. While nothing subscribes to the store, it listens to nothing and needs no clean-up.
 *
 * @example
 * const stop = watchFlag(client, 'new-checkout', false).subscribe(({ value }) => render(value));
 */
export function watchFlag<T extends FlagValue = FlagValue>(
  client: Client,
  flagKey: ConstrainedFlagKey<T>,
  defaultValue: T,
  options?: FlagEvaluationOptions,
): FlagStore<Widened<T>>;
export function watchFlag(client: Client, ...args: unknown[]): FlagStore {
  const { flag, options } = splitFlagArguments<FlagEvaluationOptions>(args);
  check(flag.defaultValue !== undefined, 'the default', 'a flag value', flag.defaultValue);
  const reader = new FlagReader(client, flag, options);
  const observer = new FlagObserver(reader);

  return {
    get() {
      if (!reader.feed.link.direct && !observer.hasSubscribers) observer.invalidate();
      return observer.get();
    },
    subscribe(run) {
      check.function('the subscriber', run);
      let last: Details | undefined;
      const deliver = (): void => {
        const details = observer.get();
        if (details === last) return;
        last = details;
        run(details);
      };
      const unsubscribe = observer.subscribe(deliver);
      try {
        deliver();
      } catch (error) {
        unsubscribe();
        throw error;
      }
      return unsubscribe;
    },
  };
}

/** Reads `(declaredFlag, options)` or `(key, defaultValue, options)`. */
export function splitFlagArguments<Options>([first, second, third]: readonly unknown[]): {
  flag: Flag;
  options: Options | undefined;
} {
  return isRecord(first)
    ? { flag: first as unknown as Flag, options: second as Options }
    : { flag: { key: first, defaultValue: second } as Flag, options: third as Options };
}
