import type { ConstrainedFlagKey, Flag, FlagValue, FlagValueType, JsonValue } from '@halyard/web';
import { isRecord } from './domain';
import { observeFlag } from './flag-observer';
import type { FlagQuery } from './flag-query';
import { mergeOptions, type ReactFlagEvaluationNoSuspenseOptions, type ReactFlagEvaluationOptions } from './options';
import { useMemo } from './react';
import { useScope } from './scope';
import { useStable } from './use-stable';
import { useStore } from './use-store';

/** A default of `true` or `'light'` says nothing of the other values that the flag can have. */
type Widened<T> = T extends boolean
  ? boolean
  : T extends number
    ? number
    : T extends string
      ? string
      : T extends JsonValue
        ? T
        : JsonValue;

type Arguments = [flag: Flag | string, second?: unknown, third?: unknown];

/** What every flag hook does. Without a `type`, the default picks the resolver. */
export function useQuery<T extends FlagValue>([flag, second, third]: Arguments, type?: FlagValueType): FlagQuery<T> {
  const scope = useScope();
  const declared = isRecord(flag);
  const stable = useStable(!declared && { key: flag as string, defaultValue: second as FlagValue }) || (flag as Flag);
  const given = (declared ? second : third) as ReactFlagEvaluationOptions | undefined;
  const options = useStable(mergeOptions(given, scope.defaults));
  return useStore(
    ...useMemo(() => observeFlag(scope, stable, type, options), [scope, stable, type, options]),
  ) as FlagQuery as FlagQuery<T>;
}

/**
 * Reads a flag from `defineFlags`. A value that fails the flag's schema gives the default.
 *
 * @example
 * const { value: theme } = useFlag(flags.theme);
 */
export function useFlag<T extends FlagValue>(flag: Flag<T>, options?: ReactFlagEvaluationOptions): FlagQuery<T>;
/**
 * Reads a flag, and renders again when what was read of it changes. The default's type picks the resolver.
 *
 * @example
 * const { value: enabled } = useFlag('new-checkout', false);
 */
export function useFlag<T extends FlagValue = FlagValue>(
  flagKey: ConstrainedFlagKey<T>,
  defaultValue: T,
  options?: ReactFlagEvaluationOptions,
): FlagQuery<Widened<T>>;
export function useFlag(...args: Arguments): FlagQuery {
  return useQuery(args);
}

/** As `useFlag(flag)`, and suspends while the provider starts or loads a new context. */
export function useSuspenseFlag<T extends FlagValue>(
  flag: Flag<T>,
  options?: ReactFlagEvaluationNoSuspenseOptions,
): FlagQuery<T>;
/** As `useFlag(flagKey, defaultValue)`, and suspends while the provider starts or loads a new context. */
export function useSuspenseFlag<T extends FlagValue = FlagValue>(
  flagKey: ConstrainedFlagKey<T>,
  defaultValue: T,
  options?: ReactFlagEvaluationNoSuspenseOptions,
): FlagQuery<Widened<T>>;
export function useSuspenseFlag(...args: Arguments): FlagQuery {
  const at = isRecord(args[0]) ? 1 : 2;
  args[at] = { ...(args[at] as object), suspendUntilReady: true, suspendWhileReconciling: true };
  return useQuery(args);
}
