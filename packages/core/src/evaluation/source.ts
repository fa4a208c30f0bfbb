import type { BaseHook, EvaluationContext, FlagValue, Logger } from '@openfeature/core';
import type { AnyProvider } from '../lifecycle/types';
import { andThen, type MaybePromise } from '../support/promises';
import type { FlagKind, Problem, Resolution, Resolvers } from './resolution';

/** Values that stand in for a provider's. */
export interface OverrideSource {
  /** The answer for an overridden flag, or `undefined` to ask the provider. A promise only if the schema is asynchronous. */
  answer(
    kind: FlagKind,
    flagKey: string,
    defaultValue: FlagValue,
    logger: Logger,
  ): MaybePromise<Resolution | undefined>;
}

/** Where an evaluation gets its answer. */
export interface Source {
  readonly provider: AnyProvider & { readonly hooks?: BaseHook[] };
  /** Why the provider is not asked at all. */
  readonly problem: Problem | undefined;
  /** Whether the provider may still answer with the previous user's flags. The reason is then `STALE`. */
  readonly outdated: boolean;
  readonly overrides: OverrideSource | undefined;
  /** The same provider as it stands now, for an evaluation whose `before` hooks have run in the meantime. */
  latest(): Source;
}

/** Gets a flag's raw answer: an override, the reason why the provider is not asked, or what the provider says. */
export function ask(
  source: Source,
  kind: FlagKind,
  flagKey: string,
  defaultValue: FlagValue,
  context: EvaluationContext,
  logger: Logger,
): MaybePromise<Resolution> {
  if (source.overrides) return askOverridesFirst(source, kind, flagKey, defaultValue, context, logger);
  if (source.problem) return source.problem as Resolution;
  const answer = kind.resolve(source.provider as unknown as Resolvers, flagKey, defaultValue as never, context, logger);
  return source.outdated ? asStale(answer) : answer;
}

/** Apart from `ask`, so that an evaluation without overrides does not pay for the closure. */
const askOverridesFirst: typeof ask = (source, kind, flagKey, defaultValue, context, logger) =>
  andThen(source.overrides?.answer(kind, flagKey, defaultValue, logger), (forced) => {
    if (forced) return forced;
    const { provider, problem, outdated, latest } = source;
    const behind: Source = { provider, problem, outdated, overrides: undefined, latest };
    return ask(behind, kind, flagKey, defaultValue, context, logger);
  });

function asStale(answer: MaybePromise<Resolution>): MaybePromise<Resolution> {
  return 'value' in answer ? { ...answer, reason: 'STALE' } : answer;
}
