import { type EvaluationContext, InvalidContextError } from '@openfeature/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ProviderCall } from '../lifecycle/provider-call';
import { StoredContext } from '../lifecycle/stored-context';
import { COMPLETED, type ContextUpdateResult } from '../lifecycle/types';
import { onAbort } from '../support/abort';
import { isThenable, noop } from '../support/promises';
import { describeIssues } from '../support/schema';
import { awaited } from '../support/timers';

/** Fields to merge into the current context, or a function from the current context to the next. */
export type ContextUpdate = EvaluationContext | ((current: EvaluationContext) => EvaluationContext);

/** Copies a context in. Throws if it cannot be stored or fails the schema. */
export function admitContext(context: unknown, schema: StandardSchemaV1 | undefined): StoredContext {
  refusePromise(context, 'A context');
  const stored = new StoredContext(context);
  const result = schema?.['~standard'].validate(stored.copy());
  refusePromise(result, "The context schema's result");
  const issues = (result as StandardSchemaV1.Result<unknown> | undefined)?.issues;
  if (issues) throw new InvalidContextError(describeIssues(issues));
  return stored;
}

/** The result of the calls that deliver one context: the first that did not complete stands for all. */
export function resultOf(calls: ProviderCall[], signal?: AbortSignal): Promise<ContextUpdateResult> {
  const ids = calls.map(({ id }) => id);
  const skipped = (): boolean => calls.some(({ id }, index) => id !== ids[index]);
  return awaited(
    new Promise((resolve) => {
      const cancel = (): void => resolve({ status: 'cancelled', superseded: skipped(), error: signal?.reason });
      const stopListening = signal && onAbort(signal, cancel);
      if (signal?.aborted) cancel();
      Promise.all(calls.map(({ result }) => result.promise)).then((results) => {
        stopListening?.();
        const superseded = skipped() || results.some((each) => each.superseded);
        resolve({ ...(results.find(({ status }) => status !== 'completed') ?? COMPLETED), superseded });
      });
    }),
  );
}

function refusePromise(value: unknown, name: string): void {
  if (!isThenable(value)) return;
  value.then(noop, noop);
  throw new InvalidContextError(`${name} must not be a promise.`);
}
