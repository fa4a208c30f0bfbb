import {
  BaseClient,
  buildSnapshot,
  check,
  type Details,
  type Flag,
  type FlagSnapshot,
  type Flags,
  isRecord,
  type ProviderReport,
  typedKind,
} from '@halyard/core/internal';
import { ErrorCode, type EvaluationDetails, type FlagValue } from '@openfeature/core';
import type { Client, FlagEvaluationOptions } from './client';
import type { WebClient } from './web-client';

const NOT_LOADED = {
  errorCode: ErrorCode.PROVIDER_NOT_READY,
  errorMessage: "The provider has yet to load this user's flags.",
};

/** The value of a declared flag, or its default if anything goes wrong or the value fails its schema. */
export function getFlag<T extends FlagValue>(client: Client, flag: Flag<T>, options?: FlagEvaluationOptions): T {
  return BaseClient.from<WebClient>(client).evaluate(
    typedKind(flag, true),
    flag.key,
    flag.defaultValue,
    options,
    false,
  );
}

/** The value of a declared flag, with its variant, reason and any error. */
export function getFlagDetails<T extends FlagValue>(
  client: Client,
  flag: Flag<T>,
  options?: FlagEvaluationOptions,
): EvaluationDetails<T> {
  return BaseClient.from<WebClient>(client).evaluate(typedKind(flag, true), flag.key, flag.defaultValue, options, true);
}

/** Evaluates declared flags against one provider and one context, into plain JSON. */
export function createSnapshot(client: Client, flags: Flags, options?: FlagEvaluationOptions): FlagSnapshot {
  check(isRecord(flags), 'flags', 'an object of declared flags', flags);
  const web = BaseClient.from<WebClient>(client);
  const { route, runtime, scope } = web.internals();
  const declared = Object.values(flags);
  // The snapshot names the current user, so the previous user's flags must stay out of it.
  const reports = runtime.inspect();
  const outdated = isOutdated(reports.find(({ domain }) => domain === scope) ?? (reports[0] as ProviderReport));
  const source: typeof route = outdated ? { ...route, problem: NOT_LOADED, latest: () => source } : route;
  const evaluations = declared.map((flag) =>
    web.evaluate<Details>(typedKind(flag, true, true), flag.key, flag.defaultValue, options, true, source),
  );
  return buildSnapshot(route.context, runtime.identify(route.context), declared, evaluations);
}

/** Whether a provider, or any child of it, may answer with the previous user's flags. */
function isOutdated({ outdated, children }: ProviderReport): boolean {
  return outdated || children.some(isOutdated);
}
