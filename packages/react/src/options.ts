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

/** The options that concern the hook and not the evaluation. */
const HOOK_OPTIONS = [
  'suspendUntilReady',
  'suspendWhileReconciling',
  'updateOnContextChanged',
  'updateOnConfigurationChanged',
];

/** Lays options over their defaults. One that is `undefined` counts as absent. */
export function mergeOptions(options?: ReactFlagEvaluationOptions, defaults?: NormalizedOptions): NormalizedOptions {
  const { suspend, ...others } = options ?? {};
  return {
    ...defaults,
    ...defined({ suspendUntilReady: suspend, suspendWhileReconciling: suspend }),
    ...defined(others),
  };
}

/** What the client's method is given: the hook's options as they were written, over any that it inherits. */
export function evaluationOptions(
  options: ReactFlagEvaluationOptions | undefined,
  defaults: NormalizedOptions,
): FlagEvaluationOptions | undefined {
  const inherited = Object.entries(defaults).filter(([name]) => !HOOK_OPTIONS.includes(name));
  return inherited.length ? { ...Object.fromEntries(inherited), ...defined(options ?? {}) } : options;
}

function defined(options: object): object {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined && value !== null));
}
