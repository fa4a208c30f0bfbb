import type { OpenFeatureAPI, OperationCounts, VerboseOperationEvent } from '@halyard/server';
import {
  type Attributes,
  type Meter,
  type ObservableResult,
  ROOT_CONTEXT,
  type Span,
  SpanStatusCode,
  type Tracer,
  trace,
} from '@opentelemetry/api';

/** The `OpenFeature` of either SDK. */
type Observable = Pick<OpenFeatureAPI, 'onOperation' | 'operationCounts'>;

/** A provider may never answer an abandoned call, so only this many are remembered. */
const MAX_UNANSWERED = 1000;

/**
 * Makes a span of each lifecycle operation, from when it is queued until it finishes. Its `started` event divides
 * the wait from the provider's call. A late reply gets a span of its own, under that of the abandoned call. Returns a
 * function that stops tracing.
 */
export function traceOperations(api: Observable, tracer: Tracer): () => void {
  const open = new Map<number, Span>();
  const unanswered = new Map<number, Span>();

  function finish(event: VerboseOperationEvent): void {
    // There is none for an operation that was queued before tracing began.
    const span = open.get(event.id);
    if (!span) return;
    open.delete(event.id);
    endSpan(span, event);
    if (event.phase === 'abandoned') unanswered.set(event.id, span);
    const [oldest] = unanswered.keys();
    if (oldest !== undefined && unanswered.size > MAX_UNANSWERED) unanswered.delete(oldest);
  }

  function land(event: VerboseOperationEvent): void {
    const call = unanswered.get(event.id);
    if (!call) return;
    unanswered.delete(event.id);
    const options = { attributes: attributesOf(event) };
    endSpan(tracer.startSpan('provider late reply', options, trace.setSpan(ROOT_CONTEXT, call)), event);
  }

  function onStep(event: VerboseOperationEvent): void {
    const { id, type, phase } = event;
    if (phase === 'queued') open.set(id, tracer.startSpan(`provider ${type}`, { attributes: attributesOf(event) }));
    else if (phase === 'started') open.get(id)?.addEvent('started');
    else if (phase === 'landed') land(event);
    else finish(event);
  }

  const stopListening = api.onOperation(onStep, { verbose: true });
  return () => {
    stopListening();
    for (const span of open.values()) span.end();
    open.clear();
    unanswered.clear();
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

function attributesOf({ providerName, domain, repair, redelivery, parent }: VerboseOperationEvent): Attributes {
  return {
    'feature_flag.provider.name': providerName,
    'halyard.domain': domain,
    'halyard.repair': repair,
    'halyard.redelivery': redelivery,
    'halyard.parent': parent,
  };
}

function endSpan(span: Span, { phase, status }: VerboseOperationEvent): void {
  span.setAttributes({ 'halyard.phase': phase, 'halyard.status': status });
  if (status === 'failed' || status === 'timeout') span.setStatus({ code: SpanStatusCode.ERROR, message: status });
  span.end();
}
