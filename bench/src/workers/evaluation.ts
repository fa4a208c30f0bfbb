// Nanoseconds per evaluation, for the scenario named by the argument.
import assert from 'node:assert/strict';
import type { OpenFeatureAPI } from '@halyard/server';
import type { EvaluationContext } from '@openfeature/core';
import { median } from '../median';
import { args, CONTEXT, KEYS, loadServer, loadWeb, resolveFlag, resolveFlagAsync, side } from './fixture';

/** Makes so many evaluations, and returns how many were true. */
type Batch = (count: number) => number | Promise<number>;

const [scenario = ''] = args;
const detailed = scenario.includes('details');
const hookCount = scenario.includes('hooks') && side !== 'floor' ? 3 : 0;
const notReady = scenario.includes('not-ready');
let stages = 0;

const hooks = Array.from({ length: hookCount }, () => ({
  before: (): void => void stages++,
  after: (): void => void stages++,
  finally: (): void => void stages++,
}));

async function webReader(): Promise<(key: string) => boolean> {
  if (side === 'floor') return (key) => resolveFlag(key, false, CONTEXT).value;
  const { OpenFeature } = await loadWeb();
  const initialize = (): Promise<void> => (notReady ? new Promise(() => {}) : Promise.resolve());
  await OpenFeature.addHooks(...hooks).setContext(CONTEXT);
  OpenFeature.setProvider({ metadata: { name: 'map' }, initialize, resolveBooleanEvaluation: resolveFlag } as never);
  await new Promise(setImmediate);
  const client = OpenFeature.getClient();
  return detailed ? (key) => client.getBooleanDetails(key, false).value : (key) => client.getBooleanValue(key, false);
}

async function serverBatch(): Promise<Batch> {
  if (side === 'floor') return asyncBatch((key) => resolveFlagAsync(key, false, CONTEXT), true);
  const { OpenFeature } = await loadServer();
  // The official SDK has no such limit, and is measured without one.
  if (scenario.includes('timeout') && side === 'halyard')
    (OpenFeature as unknown as OpenFeatureAPI).configure({ evaluationTimeout: 1000 });
  // Four of the eight fields are global, and four come with the call.
  const fields = Object.entries(CONTEXT);
  const invocation: EvaluationContext = Object.fromEntries(fields.slice(0, 4));
  OpenFeature.addHooks(...hooks).setContext(Object.fromEntries(fields.slice(4)));
  await OpenFeature.setProviderAndWait({
    metadata: { name: 'map' },
    resolveBooleanEvaluation: resolveFlagAsync,
  } as never);
  const client = OpenFeature.getClient();
  return asyncBatch(
    detailed
      ? (key) => client.getBooleanDetails(key, false, invocation)
      : (key) => client.getBooleanValue(key, false, invocation),
    detailed,
  );
}

function syncBatch(read: (key: string) => boolean): Batch {
  return (count) => {
    let on = 0;
    for (let index = 0; index < count; index++) if (read(KEYS[index & 63] as string)) on++;
    return on;
  };
}

function asyncBatch(read: (key: string) => Promise<unknown>, wrapped: boolean): Batch {
  return async (count) => {
    let on = 0;
    for (let index = 0; index < count; index++) {
      const result = await read(KEYS[index & 63] as string);
      if (wrapped ? (result as { value: boolean }).value : result) on++;
    }
    return on;
  };
}

const batch = scenario.startsWith('web') ? syncBatch(await webReader()) : await serverBatch();

async function time(count: number): Promise<number> {
  stages = 0;
  const start = performance.now();
  const on = await batch(count);
  const elapsed = performance.now() - start;
  assert.deepEqual([on, stages], [notReady && side !== 'floor' ? 0 : count / 2, count * hookCount * 3]);
  return elapsed;
}

// Batches of about 20 ms: the first ones warm up, the rest count.
let count = 256;
for (let warmUp = 0; warmUp < 10; ) {
  if ((await time(count)) < 15) count *= 2;
  else warmUp++;
}
const samples: number[] = [];
while (samples.length < 11) samples.push(((await time(count)) * 1e6) / count);
console.log(JSON.stringify({ ns: median(samples) }));
