import type { FlagEvaluationOptions } from '@halyard/web';

interface SuspendAlways {
  /** Short for both `suspendUntilReady` and `suspendWhileReconciling`. Default: false. */
  suspend?: boolean;
  suspendUntilReady?: never;
  suspendWhileReconciling?: never;
}

interface SuspendSometimes {
  /** Suspends while the provider starts. After an error or the timeout, the component renders. Default: false. */
  suspendUntilReady?: boolean;
  /** Suspends while the provider loads a new context, with the same bounds. Default: false. */
  suspendWhileReconciling?: boolean;
  suspend?: never;
}

interface UpdateOptions {
  /** Whether the flag is evaluated again when the provider reports new configuration. Default: true. */
  updateOnConfigurationChanged?: boolean;
  /** Whether the flag is evaluated again when the context changes. Default: true. */
  updateOnContextChanged?: boolean;
}

/** Options of a flag hook. As props of `OpenFeatureProvider`, they are the defaults of the hooks below it. */
export type ReactFlagEvaluationOptions = (SuspendAlways | SuspendSometimes) & UpdateOptions & FlagEvaluationOptions;

/** Options of `useSuspenseFlag`. */
export type ReactFlagEvaluationNoSuspenseOptions = UpdateOptions & FlagEvaluationOptions;

/** Options with `suspend` spelt out as its two parts. */
export type NormalizedOptions = Omit<ReactFlagEvaluationOptions, 'suspend'>;

/** Lays options over their defaults. One that is `undefined` counts as absent. */
export function mergeOptions(options?: ReactFlagEvaluationOptions, defaults?: NormalizedOptions): NormalizedOptions {
  const merged = { suspendUntilReady: options?.suspend, suspendWhileReconciling: options?.suspend, ...options };
  for (const key in defaults) (merged as Record<string, unknown>)[key] ??= defaults[key as keyof NormalizedOptions];
  return merged;
}
