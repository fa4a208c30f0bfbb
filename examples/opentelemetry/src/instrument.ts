import type { OpenFeatureAPI, OperationCounts, OperationEvent } from '@halyard/server';
import { type Meter, type ObservableResult, type Span, SpanStatusCode, type Tracer } from '@opentelemetry/api';

/** The `OpenFeature` of either SDK. */
type Observable = Pick<OpenFeatureAPI, 'onOperation' | 'operationCounts'>;

/**
 * Makes a span of each lifecycle operation, from when it is queued until it finishes. Its `started` event divides
 * the wait from the provider's call. Returns a function that stops tracing.
 */
export function traceOperations(api: Observable, tracer: Tracer): () => void {
  const spans = new Map<number, Span>();
  const stopListening = api.onOperation((event) => {
    const { id, phase, status } = event;
    if (phase === 'queued') spans.set(id, startSpan(tracer, event));
    else if (phase === 'started') spans.get(id)?.addEvent('started');
    else {
      // There is none for an operation that was queued before tracing began.
      const span = spans.get(id);
      spans.delete(id);
      span?.setAttributes({ 'halyard.phase': phase, 'halyard.status': status });
      if (status === 'failed' || status === 'timeout') span?.setStatus({ code: SpanStatusCode.ERROR, message: status });
      span?.end();
    }
  });
  return () => {
    stopListening();
    for (const span of spans.values()) span.end();
    spans.clear();
  };
}

/** Reports each of the API's counts as a counter, read when metrics are collected. Returns a function that stops. */
export function measureOperations(api: Observable, meter: Meter): () => void {
  const stops = (Object.keys(api.operationCounts) as (keyof OperationCounts)[]).map((count) => {
    const name = `halyard.operations.${count === 'timedOut' ? 'timed_out' : count}`;
    const counter = meter.createObservableCounter(name, { unit: '{operation}' });
    const observe = (result: ObservableResult): void => result.observe(api.operationCounts[count]);
    counter.addCallback(observe);
    return () => counter.removeCallback(observe);
  });
  return () => {
    for (const stop of stops) stop();
  };
}

function startSpan(tracer: Tracer, { type, providerName, domain, repair }: OperationEvent): Span {
  const attributes = { 'feature_flag.provider.name': providerName, 'halyard.domain': domain, 'halyard.repair': repair };
  return tracer.startSpan(`provider ${type}`, { attributes });
}
