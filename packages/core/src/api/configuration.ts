import type { EvaluationContext } from '@openfeature/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { AttachableOverrides } from '../overrides/attachable';
import type { Overrides } from '../overrides/types';
import type { RetryPolicy } from '../queue/operation';
import { check, describe } from '../support/checks';
import { checkSchema } from '../support/schema';

/** Options of `OpenFeature.configure`. One that is left out keeps its value; `undefined` restores its default. */
export interface Configuration {
  /**
   * Milliseconds that one provider call may take. After that the status is ERROR and the queue moves on.
   * Default: 15,000 on the web and 60,000 on the server.
   */
  timeout?: number | undefined;
  /**
   * Milliseconds that outdated work may hold up newer work: a superseded context change, or a replaced provider.
   * `0` never waits; `Infinity` is strictly serial. Default: 1,000.
   */
  patience?: number | undefined;
  /**
   * Milliseconds that one evaluation on the server may take, hooks included. After that it gives the default, with
   * the code `GENERAL`. On the web an evaluation never waits, so this has no effect. Default: `Infinity`.
   */
  evaluationTimeout?: number | undefined;
  /**
   * Tries a failed `initialize` or `onContextChange` again, within its timeout. Default: one attempt.
   *
   * @example
   * OpenFeature.configure({ retry: backoff({ retries: 3 }) });
   */
  retry?: RetryPolicy | undefined;
  /**
   * Whom a context stands for; a server uses it only for snapshots. A change that keeps the identity is no
   * switch of user. Return `undefined` for an anonymous context, whose flags anyone may be shown.
   * Default: the context's `targetingKey`.
   *
   * @example
   * OpenFeature.configure({ identity: ({ tenant, targetingKey }) => targetingKey && `${tenant}/${targetingKey}` });
   */
  identity?: ((context: EvaluationContext) => string | undefined) | undefined;
  /**
   * When a web provider that may still hold another user's flags is asked for a flag.
   *
   * - `'whileLoading'`, the default: until the switch first ends, with the reason `STALE`.
   * - `'never'`: not at all, from the moment that the context is set.
   * - `'always'`: always. Failed switches are then not tried again, and tracking events never wait.
   */
  previousUser?: 'whileLoading' | 'never' | 'always' | undefined;
  /**
   * A synchronous zod schema, or any Standard Schema. A context that fails it is refused with a logged error, and the
   * previous one stays. One that passes is stored as given, not as the schema's output. Default: none.
   */
  contextSchema?: StandardSchemaV1 | undefined;
  /** Values from `createOverrides` that stand in for every provider's, in every domain. Default: none. */
  overrides?: Overrides | undefined;
}

/** Options of `OpenFeature.updateContext`. */
export interface ContextUpdateOptions {
  /** Delays the provider call until this many milliseconds pass with no newer change. `0` batches the current tick. */
  debounce?: number;
  /** Ends this caller's wait, with status `cancelled`. The context is delivered all the same. */
  signal?: AbortSignal;
}

const OPTIONS = [
  'timeout',
  'patience',
  'evaluationTimeout',
  'retry',
  'identity',
  'previousUser',
  'contextSchema',
  'overrides',
];
const MODES = ['whileLoading', 'never', 'always'];

export function checkConfiguration(configuration: Configuration): void {
  check.options(configuration, OPTIONS);
  const { identity, previousUser = 'whileLoading' } = configuration;
  check(MODES.includes(previousUser), 'previousUser', `one of ${MODES.map(describe).join(', ')}`, previousUser);
  if (identity !== undefined) check.function('identity', identity);
  check.duration('timeout', configuration.timeout, 1);
  check.duration('patience', configuration.patience);
  check.duration('evaluationTimeout', configuration.evaluationTimeout, 1);
  checkSchema('contextSchema', configuration.contextSchema);
  if (configuration.retry !== undefined) check.function('retry', configuration.retry);
  const overrides = configuration.overrides as AttachableOverrides | null | undefined;
  check(overrides === undefined || overrides?.['~attach'], 'overrides', 'the result of createOverrides()', overrides);
}

export function checkUpdateOptions(options: ContextUpdateOptions): void {
  check.options(options, ['debounce', 'signal']);
  check.delay('debounce', options.debounce);
  check.signal(options.signal);
}
