import { ErrorCode, type FlagValue } from '@openfeature/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type FlagKind, kindOf, type Resolution } from '../evaluation/resolution';
import { check } from '../support/checks';
import { isEqual } from '../support/is-equal';
import { andThen, isThenable, type MaybePromise, noop } from '../support/promises';
import { describeIssues } from '../support/schema';
import type { Flag } from './define-flags';

/** The variant under which `overrideFlags` serves a flag's own default. */
export const DECLARED_DEFAULT = 'declared-default';

/** Reasons that say that a value is the provider's own, or stands in for it. */
const OWN_VALUE: readonly unknown[] = ['STATIC', 'TARGETING_MATCH', 'SPLIT', 'OVERRIDE'];

/** A long list can fail in every item. */
const MAX_ISSUES = 10;

export function checkFlag(flag: Flag | undefined): void {
  check(typeof flag?.key === 'string', 'the flag', 'one from defineFlags', flag);
}

/** How to ask for a declared flag. Its schema counts as part of resolving, so hooks see a mismatch as an error. */
export function typedKind(flag: Flag, web: boolean, raw?: boolean): FlagKind {
  checkFlag(flag);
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
function applySchema(flag: Flag, resolution: Resolution, web: boolean, raw?: boolean): MaybePromise<Resolution> {
  const { key, defaultValue, schema } = flag;
  if (!schema || resolution.errorCode || isDefault(resolution, defaultValue)) return resolution;
  // The client refuses this itself. A schema that coerced it would make a snapshot and an evaluation disagree.
  if (typeof defaultValue !== 'object' && typeof resolution.value !== typeof defaultValue) return resolution;
  const failure = (errorCode: ErrorCode, why: string): Resolution => ({
    value: defaultValue,
    errorCode,
    errorMessage: `Flag '${key}' ${why}`,
    flagMetadata: resolution.flagMetadata,
  });
  const result = schema['~standard'].validate(resolution.value);
  if (web && isThenable(result)) {
    result.then(noop, noop);
    // zod also answers with a promise when a refinement or transform throws.
    return failure(ErrorCode.GENERAL, 'needs a synchronous schema. Its schema is asynchronous, or threw.');
  }
  return andThen(result, (checked: StandardSchemaV1.Result<FlagValue>) => {
    if (!checked.issues) return raw ? resolution : { ...resolution, value: checked.value };
    return failure(ErrorCode.TYPE_MISMATCH, `fails its schema. ${describeIssues(checked.issues.slice(0, MAX_ISSUES))}`);
  });
}

/**
 * Whether the provider only handed the default back, as for a disabled flag. The default is the schema's output and
 * must not be transformed again, but a provider's own value that happens to equal it must be.
 */
function isDefault({ value, variant, reason }: Resolution, defaultValue: FlagValue): boolean {
  const handedBack = variant === DECLARED_DEFAULT || reason === 'DISABLED' || (!variant && !OWN_VALUE.includes(reason));
  return handedBack && isEqual(value, defaultValue);
}
