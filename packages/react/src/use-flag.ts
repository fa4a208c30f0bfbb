import type { ConstrainedFlagKey, Flag, FlagValue, FlagValueType } from '@halyard/web';
import { FlagReader, splitFlagArguments, type Widened } from '@halyard/web/internal';
import type { FlagQuery } from './flag-query';
import { createFlagStore } from './flag-store';
import {
  evaluationOptions,
  mergeOptions,
  type ReactFlagEvaluationNoSuspenseOptions,
  type ReactFlagEvaluationOptions,
} from './options';
import { useMemo } from './react';
import { useScope } from './scope';
import { useStable } from './use-stable';
import { useStore } from './use-store';

/** What every flag hook does. Without a `type`, the default picks the resolver. */
export function useQuery<T extends FlagValue>(
  givenFlag: Flag,
  givenOptions: ReactFlagEvaluationOptions | undefined,
  type?: FlagValueType,
): FlagQuery<T> {
  const scope = useScope();
  const { key, schema } = givenFlag;
  const defaultValue = useStable(givenFlag.defaultValue);
  const options = useStable(givenOptions && { ...givenOptions });
  const store = useMemo(() => {
    const { client, defaults } = scope;
    const reader = new FlagReader(client, { key, defaultValue, schema }, evaluationOptions(options, defaults), type);
    return createFlagStore(scope, reader, mergeOptions(options, defaults));
  }, [scope, key, defaultValue, schema, type, options]);
  return useStore(store) as FlagQuery as FlagQuery<T>;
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
export function useFlag(...args: unknown[]): FlagQuery {
  const { flag, options } = splitFlagArguments<ReactFlagEvaluationOptions>(args);
  return useQuery(flag, options);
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
export function useSuspenseFlag(...args: unknown[]): FlagQuery {
  const { flag, options } = splitFlagArguments<ReactFlagEvaluationNoSuspenseOptions>(args);
  return useQuery(flag, { ...options, suspendUntilReady: true, suspendWhileReconciling: true });
}
