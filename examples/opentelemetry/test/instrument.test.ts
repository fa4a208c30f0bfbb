import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createOpenFeature as createServer } from '@halyard/server/isolated';
import { MultiProvider } from '@halyard/web';
import { createOpenFeature as createWeb } from '@halyard/web/isolated';
import { SpanStatusCode } from '@opentelemetry/api';
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { measureOperations, traceOperations } from '../src/instrument';

const succeed = async () => {};
const hang = () => new Promise(() => {});
const provider = (name, methods) => ({ metadata: { name }, ...methods });

function instrumented(create) {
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

describe.each([
  ['web', createWeb],
  ['server', createServer],
])('%s', (_side, create) => {
  test('a burst of contexts shows as two calls and a skipped one, with no context values', async () => {
    const { api, spans, counters } = instrumented(create);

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
    const { api, spans, counters } = instrumented(create);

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

  test('a late reply is a span under the call that was abandoned', async () => {
    const { api, spans } = instrumented(create);
    let reply;
    const initialize = () =>
      new Promise((resolve) => {
        reply = resolve;
      });
    await expect(api.configure({ timeout: 5 }).setProviderAndWait(provider('P', { initialize }))).rejects.toThrow();

    reply();
    await expect.poll(() => spans().map(({ name }) => name)).toEqual(['provider initialize', 'provider late reply']);

    const [call, late] = spans();
    expect(late.parentSpanContext.spanId).toBe(call.spanContext().spanId);
    expect(late.attributes).toMatchObject({ 'halyard.phase': 'landed', 'halyard.status': 'completed' });
  });

  test('an event that is tracked before the provider is ready is a span', async () => {
    const { api, spans } = instrumented(create);

    api.setProvider(provider('P', { initialize: succeed, track() {} }));
    api.getClient().track('clicked');
    await api.whenIdle();

    expect(spans().map(({ name, attributes }) => [name, attributes['halyard.status']])).toEqual([
      ['provider initialize', 'completed'],
      ['provider track', 'completed'],
    ]);
  });

  test('stopping ends the open spans and reports nothing further', async () => {
    const { api, spans, counters, stop } = instrumented(create);
    api.configure({ patience: 0 }).setProvider(provider('P', { initialize: hang, onClose: succeed }));

    stop();
    await api.close();

    expect(spans().map(({ name }) => name)).toEqual(['provider initialize']);
    expect(await counters()).toEqual({});
  });
});

test('a redelivery, and the calls to a child, say what they are', async () => {
  const { api, spans } = instrumented(createWeb);
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const onContextChange = vi.fn(succeed).mockRejectedValueOnce(new Error('boom'));
  const child = provider('Child', { initialize: succeed, onContextChange });
  await api.setProviderAndWait(new MultiProvider([{ provider: child }]), { targetingKey: 'user-a' });

  await api.setContext({ targetingKey: 'user-b' });
  await vi.advanceTimersByTimeAsync(2000);

  const changes = spans().filter(({ name }) => name === 'provider onContextChange');
  const names = ['feature_flag.provider.name', 'halyard.parent', 'halyard.redelivery', 'halyard.status'];
  expect(changes.map(({ attributes }) => names.map((name) => attributes[name]))).toEqual([
    ['Child', 'MultiProvider', undefined, 'failed'],
    ['MultiProvider', undefined, undefined, 'failed'],
    ['Child', 'MultiProvider', true, 'completed'],
  ]);
});

test('the example prints its spans and counters, and ends by itself', () => {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const env = { ...process.env, FORCE_COLOR: '0' };

  const output = execFileSync(process.execPath, ['--import', 'tsx', 'src/main.ts'], { cwd, env, encoding: 'utf8' });

  expect(output.match(/name: 'provider \w+'/g)).toHaveLength(5);
  expect(output).toContain('halyard.operations.skipped');
});
