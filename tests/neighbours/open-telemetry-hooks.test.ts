import '@halyard/server/register';
import '@halyard/web/register';
import { EventHook, MetricsHook, SpanEventHook, SpanHook } from '@openfeature/open-telemetry-hooks';
import * as server from '@openfeature/server-sdk';
import * as web from '@openfeature/web-sdk';
import { metrics, trace } from '@opentelemetry/api';
import { logs } from '@opentelemetry/api-logs';
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { InMemoryMetricExporter, MeterProvider, PeriodicExportingMetricReader } from '@opentelemetry/sdk-metrics';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';

const spans = new InMemorySpanExporter();
const records = new InMemoryLogRecordExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }).register();
logs.setGlobalLoggerProvider(new LoggerProvider({ processors: [new SimpleLogRecordProcessor(records)] }));

const attributesOfBeta = {
  'feature_flag.key': 'beta',
  'feature_flag.provider.name': 'in-memory',
  'feature_flag.result.variant': 'on',
  'feature_flag.result.reason': 'static',
  'feature_flag.context.id': 'user-a',
};

describe.each([
  ['web', web],
  ['server', server],
])('@openfeature/open-telemetry-hooks on the %s SDK', (_, { OpenFeature, InMemoryProvider }) => {
  async function evaluateBoth(hook) {
    const client = OpenFeature.getClient().addHooks(hook);
    expect(await Promise.all(['beta', 'nothing'].map((key) => client.getBooleanValue(key, false)))).toEqual([
      true,
      false,
    ]);
  }

  beforeEach(async () => {
    spans.reset();
    records.reset();
    await OpenFeature.setContext({ targetingKey: 'user-a' });
    await OpenFeature.setProviderAndWait(
      new InMemoryProvider({ beta: { variants: { on: true }, defaultVariant: 'on', disabled: false } }),
    );
  });
  afterEach(() => OpenFeature.shutdown());

  it('SpanHook ends a span for each evaluation, which it carries in hookData', async () => {
    await evaluateBoth(new SpanHook());

    const spanOf = (key) => spans.getFinishedSpans().find(({ attributes }) => attributes['feature_flag.key'] === key);
    expect(spans.getFinishedSpans()).toHaveLength(2);
    expect(spanOf('beta')).toMatchObject({ attributes: attributesOfBeta, events: [] });
    expect(spanOf('nothing')).toMatchObject({
      attributes: { 'error.type': 'flag_not_found' },
      events: [{ name: 'exception' }],
    });
  });

  it("SpanEventHook finds the caller's active span", async () => {
    await trace.getTracer('shop').startActiveSpan('checkout', async (span) => {
      await evaluateBoth(new SpanEventHook({ excludeExceptions: true }));
      span.end();
    });

    const [{ events }] = spans.getFinishedSpans();
    expect(events).toHaveLength(2);
    expect(events.map(({ attributes }) => attributes)).toContainEqual(expect.objectContaining(attributesOfBeta));
  });

  it('EventHook logs each evaluation and each error', async () => {
    await evaluateBoth(new EventHook());

    const logged = records.getFinishedLogRecords().map(({ attributes }) => attributes);
    expect(logged).toHaveLength(3);
    expect(logged).toContainEqual(expect.objectContaining(attributesOfBeta));
    expect(logged).toContainEqual(expect.objectContaining({ 'exception.type': 'FLAG_NOT_FOUND' }));
  });

  it('MetricsHook counts requests, successes and errors, and leaves none active', async () => {
    const exporter = new InMemoryMetricExporter(0);
    const meters = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
    metrics.setGlobalMeterProvider(meters);
    onTestFinished(() => meters.shutdown().then(() => metrics.disable()));

    await evaluateBoth(new MetricsHook());
    await meters.forceFlush();

    const totals = exporter
      .getMetrics()[0]
      .scopeMetrics[0].metrics.map(({ descriptor, dataPoints }) => [
        descriptor.name.replace('feature_flag.evaluation_', ''),
        dataPoints.reduce((sum, { value }) => sum + value, 0),
      ]);
    expect(Object.fromEntries(totals)).toEqual({
      active_count: 0,
      requests_total: 2,
      success_total: 1,
      error_total: 1,
    });
  });
});
