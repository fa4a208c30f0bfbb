import { DefaultLogger, type EvaluationContext } from '@openfeature/core';
import type { Policy, Settings } from './types';

/** A key that is no string, such as a database's id object, counts by its text. */
function targetingKey({ targetingKey: key }: EvaluationContext): string | undefined {
  return typeof key === 'object' && key ? JSON.stringify(key) : key?.toString();
}

export function defaultSettings(policy: Policy): Settings {
  return {
    policy,
    timeout: policy.timeout,
    patience: 1000,
    evaluationTimeout: Infinity,
    retry: undefined,
    identity: targetingKey,
    previousUser: 'whileLoading',
    contextSchema: undefined,
    overrides: undefined,
    logger: new DefaultLogger(),
  };
}
