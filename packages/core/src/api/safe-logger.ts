import { DefaultLogger, LOG_LEVELS, type Logger } from '@openfeature/core';
import { guard } from '../support/promises';

/** A logger that neither throws nor rejects. What the given one cannot write goes to the default logger. */
export function safeLogger(logger: Logger): Logger {
  const fallback: Logger = new DefaultLogger();
  const missing = LOG_LEVELS.find((level) => typeof logger?.[level] !== 'function');
  if (missing) {
    fallback.error(`The provided logger is missing the ${missing} method. Falling back to the default logger.`);
    return fallback;
  }
  const safe = {} as Logger;
  for (const level of LOG_LEVELS) {
    safe[level] = (...args) =>
      guard(
        () => logger[level](...args),
        () => fallback[level](...args),
      );
  }
  return safe;
}
