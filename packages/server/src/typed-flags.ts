import {
  BaseClient,
  buildSnapshot,
  check,
  type Details,
  type Flag,
  type FlagSnapshot,
  type Flags,
  isRecord,
  typedKind,
} from '@halyard/core/internal';
import type { EvaluationContext, EvaluationDetails, FlagValue } from '@openfeature/core';
import type { Client, FlagEvaluationOptions } from './client';
import type { ServerClient } from './server-client';

/** Options of `createSnapshot`. */
export interface SnapshotOptions extends FlagEvaluationOptions {
  /**
   * The context that the browser will set, if it is not the one that the flags are evaluated for: for instance when
   * the server adds fields of its own. The snapshot then carries this one's hash. Default: the merged context.
   */
  browserContext?: EvaluationContext;
}

/** The value of a declared flag, or its default if anything goes wrong or the value fails its schema. */
export function getFlag<T extends FlagValue>(
  client: Client,
  flag: Flag<T>,
  context?: EvaluationContext,
  options?: FlagEvaluationOptions,
): Promise<T> {
  return BaseClient.from<ServerClient>(client).evaluate(
    typedKind(flag, false),
    flag.key,
    flag.defaultValue,
    context,
    options,
    false,
  );
}

/** The value of a declared flag, with its variant, reason and any error. */
export function getFlagDetails<T extends FlagValue>(
  client: Client,
  flag: Flag<T>,
  context?: EvaluationContext,
  options?: FlagEvaluationOptions,
): Promise<EvaluationDetails<T>> {
  return BaseClient.from<ServerClient>(client).evaluate(
    typedKind(flag, false),
    flag.key,
    flag.defaultValue,
    context,
    options,
    true,
  );
}

/**
 * Evaluates declared flags against one provider and one context, into plain JSON for a browser to start from.
 * Neither `replaceProvider` nor a context change in the meantime affects it. A flag that fails has its default and an
 * error code.
 */
export async function createSnapshot(
  client: Client,
  flags: Flags,
  context?: EvaluationContext,
  options?: SnapshotOptions,
): Promise<FlagSnapshot> {
  check(isRecord(flags), 'flags', 'an object of declared flags', flags);
  const server = BaseClient.from<ServerClient>(client);
  const { route, runtime } = server.internals();
  const merged = server.merged(context);
  const declared = Object.values(flags);
  const evaluations = declared.map((flag) =>
    server.evaluate<Details>(typedKind(flag, false, true), flag.key, flag.defaultValue, merged, options, true, route),
  );
  const subject = options?.browserContext ?? merged;
  return buildSnapshot(subject, runtime.identify(subject), declared, await Promise.all(evaluations));
}
