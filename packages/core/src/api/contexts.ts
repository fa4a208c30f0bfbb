import { type EvaluationContext, InvalidContextError } from '@openfeature/core';
import type { Ticket } from '../driver/ticket';
import { StoredContext } from '../lifecycle/stored-context';
import { COMPLETED, type ContextUpdateResult, type Settings } from '../lifecycle/types';
import { listenForAbort } from '../support/abort';
import { check, lineOf } from '../support/checks';
import { isThenable, noop } from '../support/promises';
import { describeIssues } from '../support/schema';
import { awaited } from '../support/timers';

/** Fields to merge into the current context, or a function from the current context to the next. */
export type ContextUpdate = EvaluationContext | ((current: EvaluationContext) => EvaluationContext);

export function applyUpdate(update: ContextUpdate, current: StoredContext): unknown {
  if (typeof update !== 'function') return current.merge(settled(update, 'A context'));
  const next = update(current.copy());
  check(next, "the update's result", 'a context', next);
  return next;
}

/** Copies a context in. One that cannot be made or stored, or that fails the schema, is refused with a logged error. */
export function admitContext(
  make: () => unknown,
  { contextSchema, logger }: Settings,
): { stored?: StoredContext; error?: unknown } {
  try {
    const stored = new StoredContext(settled(make(), 'A context'));
    const issues = settled(contextSchema?.['~standard'].validate(stored.copy()), "The context schema's result")?.issues;
    if (issues) throw new InvalidContextError(describeIssues(issues));
    return { stored };
  } catch (error) {
    logger.error(`The context was refused, and the previous one stays. ${lineOf(error)}`);
    return { error };
  }
}

/** The result of the calls that deliver one context: the first that did not complete stands for all. */
export function resultOf(calls: Ticket[], signal?: AbortSignal): Promise<ContextUpdateResult> {
  const ids = calls.map(({ id }) => id);
  const skipped = (): boolean => calls.some(({ id }, index) => id !== ids[index]);
  return awaited(
    new Promise((resolve) => {
      const cancel = (): void => resolve({ status: 'cancelled', superseded: skipped(), error: signal?.reason });
      const stopListening = signal && listenForAbort(signal, cancel);
      if (signal?.aborted) cancel();
      Promise.all(calls.map(({ result }) => result.promise())).then((results) => {
        stopListening?.();
        const superseded = skipped() || results.some((each) => each.superseded);
        resolve({ ...(results.find(({ status }) => status !== 'completed') ?? COMPLETED), superseded });
      });
    }),
  );
}

function settled<T>(value: T | Promise<T>, name: string): T {
  if (!isThenable(value)) return value as T;
  value.then(noop, noop);
  throw new InvalidContextError(`${name} must not be a promise.`);
}
