import { setTimeout as sleep } from 'node:timers/promises';
import { InMemoryProvider, OpenFeature } from '@halyard/server';
import { ConsoleMetricExporter, MeterProvider, PeriodicExportingMetricReader } from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider, ConsoleSpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { measureOperations, traceOperations } from './instrument';

const traces = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(new ConsoleSpanExporter())] });
const metrics = new MeterProvider({
  readers: [new PeriodicExportingMetricReader({ exporter: new ConsoleMetricExporter() })],
});

traceOperations(OpenFeature, traces.getTracer('halyard'));
measureOperations(OpenFeature, metrics.getMeter('halyard'));

const takeAWhile = (): Promise<void> => sleep(20);
await OpenFeature.setProviderAndWait(
  Object.assign(new InMemoryProvider(), { initialize: takeAWhile, onContextChange: takeAWhile, onClose: takeAWhile }),
);
// The second of these is skipped.
for (const region of ['eu', 'us', 'ap']) OpenFeature.setContext({ region });
await OpenFeature.whenIdle();

// Providers close first, so that their last spans are exported.
await OpenFeature.close();
await Promise.all([traces.shutdown(), metrics.shutdown()]);
