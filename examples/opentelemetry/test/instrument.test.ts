import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createOpenFeature as createServer } from '@halyard/server/isolated';
import { createOpenFeature as createWeb } from '@halyard/web/isolated';
import { SpanStatusCode } from '@opentelemetry/api';
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { describe, expect, onTestFinished, test } from 'vitest';
import { measureOperations, traceOperations } from '../src/instrument';

const succeed = async () => {};
const hang = () => new Promise(() => {});
const provider = (name, methods) => ({ metadata: { name }, ...methods });

describe.each([
  ['web', createWeb],
  ['server', createServer],
])('%s', (_side, create) => {
  function instrumented() {
    const api = create().setLogger({ error() {}, warn() {}, info() {}, debug() {} });
    const spanExporter = new InMemorySpanExporter();
    const metricExporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
    const traces = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spanExporter)] });
    const metrics = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter: metricExporter })] });
    onTestFinished(() => metrics.shutdown());
    const stops = [traceOperations(api, traces.getTracer('test')), measureOperations(api, metrics.getMeter('test'))];

    async function counters() {
      await metrics.forceFlush();
      const exported = metricExporter.getMetrics().at(-1)?.scopeMetrics[0].metrics ?? [];
      return Object.fromEntries(exported.map((each) => [each.descriptor.name.split('.')[2], each.dataPoints[0].value]));
    }
    return { api, counters, spans: () => spanExporter.getFinishedSpans(), stop: () => stops.map((stop) => stop()) };
  }

  test('a burst of contexts shows as two calls and a skipped one, with no context values', async () => {
    const { api, spans, counters } = instrumented();

    await api.setProviderAndWait(provider('P', { initialize: succeed, onContextChange: succeed, onClose: succeed }));
    for (const targetingKey of ['user-a', 'user-b', 'user-c']) api.setContext({ targetingKey });
    await api.whenIdle();
    await api.close();

    expect(spans().map(({ name, attributes, events }) => [name, attributes['halyard.phase'], events.length])).toEqual([
      ['provider initialize', 'ended', 1],
      ['provider onContextChange', 'skipped', 0],
      ['provider onContextChange', 'ended', 1],
      ['provider onContextChange', 'ended', 1],
      ['provider onClose', 'ended', 1],
    ]);
    expect(JSON.stringify(spans().map(({ attributes, events }) => [attributes, events]))).not.toContain('user-');
    expect(await counters()).toEqual({ executed: 4, skipped: 1, failed: 0, cancelled: 0, timed_out: 0 });
  });

  test.each([
    ['failed', 'ended', () => Promise.reject(new Error('boom')), { failed: 1, timed_out: 0 }],
    ['timeout', 'abandoned', hang, { failed: 0, timed_out: 1 }],
  ])('a start that ends as %s is an error span', async (status, phase, initialize, counts) => {
    const { api, spans, counters } = instrumented();

    await expect(
      api.configure({ timeout: 5 }).setProviderAndWait('shop', provider('P', { initialize })),
    ).rejects.toThrow();

    expect(spans().map((span) => span.status)).toEqual([{ code: SpanStatusCode.ERROR, message: status }]);
    expect(spans()[0].attributes).toEqual({
      'feature_flag.provider.name': 'P',
      'halyard.domain': 'shop',
      'halyard.repair': false,
      'halyard.phase': phase,
      'halyard.status': status,
    });
    expect(await counters()).toMatchObject(counts);
  });

  test('stopping ends the open spans and reports nothing further', async () => {
    const { api, spans, counters, stop } = instrumented();
    api.configure({ patience: 0 }).setProvider(provider('P', { initialize: hang, onClose: succeed }));

    stop();
    await api.close();

    expect(spans().map(({ name }) => name)).toEqual(['provider initialize']);
    expect(await counters()).toEqual({});
  });
});

test('the example prints its spans and counters, and ends by itself', () => {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const env = { ...process.env, FORCE_COLOR: '0' };

  const output = execFileSync(process.execPath, ['--import', 'tsx', 'src/main.ts'], { cwd, env, encoding: 'utf8' });

  expect(output.match(/name: 'provider \w+'/g)).toHaveLength(5);
  expect(output).toContain('halyard.operations.skipped');
});
