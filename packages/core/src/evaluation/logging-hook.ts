import type { EvaluationDetails, FlagValue, HookContext, Logger } from '@openfeature/core';
import { check, messageOf } from '../support/checks';
import { guard, noop } from '../support/promises';
import { failureDetails, problemOfError } from './resolution';

/** Options of `LoggingHook`. */
export interface LoggingHookOptions {
  /** Where to write. Default: the client's logger, or else the API's. The SDK's own default drops `debug`. */
  logger?: Logger;
  /** Whether to log the evaluation context, which may hold personal data. Default: `false`. */
  includeContext?: boolean;
}

/**
 * Logs each evaluation, with the field names of the OpenFeature specification: `before` and `after` at debug level,
 * `error` at error level.
 *
 * @example
 * OpenFeature.addHooks(new LoggingHook({ logger: console }));
 */
export class LoggingHook {
  private readonly options: LoggingHookOptions;

  constructor(options: LoggingHookOptions = {}) {
    check.options(options, ['logger', 'includeContext']);
    this.options = { ...options };
  }

  /** Logs the flag that is about to be evaluated. */
  before(hookContext: HookContext): void {
    this.log('debug', 'before', hookContext, {});
  }

  /** Logs the value, its variant and the reason for it. */
  after(hookContext: HookContext, { reason, variant, value }: EvaluationDetails<FlagValue>): void {
    this.log('debug', 'after', hookContext, { reason, variant, value });
  }

  /** Logs the error's code and message. */
  error(hookContext: HookContext, error: unknown): void {
    const { errorCode } = failureDetails(hookContext.flagKey, hookContext.defaultValue, problemOfError(error));
    this.log('error', 'error', hookContext, { error_code: errorCode, error_message: messageOf(error) });
  }

  private log(level: 'debug' | 'error', stage: string, hookContext: HookContext, fields: object): void {
    const { logger = hookContext.logger, includeContext } = this.options;
    const entry = {
      stage,
      domain: hookContext.clientMetadata.domain,
      provider_name: hookContext.providerMetadata.name,
      flag_key: hookContext.flagKey,
      default_value: hookContext.defaultValue,
      ...(includeContext && { evaluation_context: serialize(hookContext.context) }),
      ...fields,
    };
    // A throw from here would turn the evaluation into its default.
    guard(() => logger[level](entry), noop);
  }
}

/** As JSON, since a console would cut a nested object short. One that JSON cannot hold is left to the logger. */
function serialize(context: object): unknown {
  try {
    return JSON.stringify(context);
  } catch {
    return context;
  }
}
