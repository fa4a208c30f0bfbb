import { isEqual } from '@halyard/core/internal';
import type { ConstrainedFlagKey, EvaluationDetails, FlagValue } from '@halyard/web';
import type { ReactNode } from 'react';
import type { FlagQuery } from './flag-query';
import type { ReactFlagEvaluationOptions } from './options';
import { useQuery } from './use-flag';

type FeatureFlagProps<T extends FlagValue> = {
  /** The key under which the provider knows the flag. */
  flagKey: ConstrainedFlagKey<T>;
  /** Its type picks the resolver. */
  defaultValue: T;
  /** Decides whether the flag matches, in place of the comparison with `matchValue`. */
  predicate?: (matchValue: T | undefined, details: EvaluationDetails<T>) => boolean;
  /** Shown when the flag matches. */
  children: ReactNode | ((details: FlagQuery<T>) => ReactNode);
  /** Shown when the flag does not match, or its evaluation fails. Default: nothing. */
  fallback?: ReactNode | ((details: EvaluationDetails<T>) => ReactNode);
  /** As the options of `useFlag`. */
  evaluationOptions?: ReactFlagEvaluationOptions;
} & (T extends boolean
  ? {
      /** The value to show the children for. Default: true. */
      matchValue?: T | undefined;
    }
  : {
      /** The value to show the children for. Objects are compared by content. */
      matchValue: T;
    });

/**
 * Shows its children when a flag matches, and otherwise its fallback.
 *
 * @example
 * <FeatureFlag flagKey="new-checkout" defaultValue={false} fallback={<Old />}><New /></FeatureFlag>
 */
export function FeatureFlag<T extends FlagValue = FlagValue>(props: FeatureFlagProps<T>): ReactNode {
  const { flagKey, defaultValue, predicate, children, fallback, evaluationOptions } = props;
  const matchValue = props.matchValue as T | undefined;
  const query = useQuery<T>({ key: flagKey, defaultValue }, { updateOnContextChanged: true, ...evaluationOptions });
  const expected = matchValue === undefined ? true : matchValue;
  const matches = !query.isError && (predicate ? predicate(matchValue, query.details) : isEqual(expected, query.value));
  if (matches) return typeof children === 'function' ? children(query) : children;
  return typeof fallback === 'function' ? fallback(query.details) : fallback;
}
