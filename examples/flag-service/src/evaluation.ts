import type { EvaluationContext } from '@openfeature/core';
import type { FlagdCore } from '@openfeature/flagd-core';

export interface Reply {
  status: number;
  body: object;
}

/** OFREP's reply for one flag. One without a value tells the application to use its own default. */
export function evaluateOne(flags: FlagdCore, key: string, context: EvaluationContext): Reply {
  const flag = flags.getFlag(key);
  if (!flag) return { status: 404, body: { key, errorCode: 'FLAG_NOT_FOUND', errorDetails: 'There is no such flag.' } };
  const { metadata } = flag;
  if (flag.state === 'DISABLED') return { status: 200, body: { key, reason: 'DISABLED', metadata } };
  const { value, variant, reason, errorCode, errorMessage } = flag.evaluate(context);
  if (errorCode) return { status: 400, body: { key, errorCode, errorDetails: errorMessage, metadata } };
  return { status: 200, body: { key, value, variant, reason, metadata } };
}

/** OFREP's reply for every flag. */
export function evaluateAll(flags: FlagdCore, context: EvaluationContext): Reply {
  const results = [...flags.getFlags().keys()].map((key) => evaluateOne(flags, key, context).body);
  return { status: 200, body: { flags: results, metadata: flags.getFlagSetMetadata() } };
}
