import { ErrorCode, type FlagValue } from '@openfeature/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type FlagKind, kindOf, type Resolution } from '../evaluation/resolution';
import { andThen, isThenable, type MaybePromise, noop } from '../support/promises';
import { describeIssues } from '../support/schema';
import type { Flag } from './define-flags';

/** How to ask for a declared flag. Its schema counts as part of resolving, so hooks see a mismatch as an error. */
export function typedKind(flag: Flag, web: boolean, raw?: boolean): FlagKind {
  const kind = kindOf(flag.defaultValue);
  if (!flag.schema) return kind;
  return {
    type: kind.type,
    resolve(provider, key, fallback, context, logger) {
      const answer = kind.resolve(provider, key, fallback, context, logger);
      if (web && isThenable(answer)) return answer;
      return andThen(answer, (resolution) => applySchema(flag, resolution, web, raw));
    },
  };
}

/**
 * Passes a resolved value through its flag's schema.
 *
 * @param web Whether an asynchronous schema is an error.
 * @param raw Whether a valid value stays as it is, for a reader who applies the schema again.
 */
export function applySchema(flag: Flag, resolution: Resolution, web: boolean, raw?: boolean): MaybePromise<Resolution> {
  const { key, defaultValue, schema } = flag;
  if (!schema || resolution.errorCode || resolution.value === defaultValue) return resolution;
  const failure = (errorCode: ErrorCode, why: string): Resolution => ({
    value: defaultValue,
    errorCode,
    errorMessage: `Flag '${key}' ${why}`,
    flagMetadata: resolution.flagMetadata,
  });
  const result = schema['~standard'].validate(resolution.value);
  if (web && isThenable(result)) {
    result.then(noop, noop);
    return failure(ErrorCode.GENERAL, 'needs a synchronous schema.');
  }
  return andThen(result, (checked: StandardSchemaV1.Result<FlagValue>) => {
    if (checked.issues) return failure(ErrorCode.TYPE_MISMATCH, `fails its schema. ${describeIssues(checked.issues)}`);
    return raw ? resolution : { ...resolution, value: checked.value };
  });
}
