// Growth of the heap, in bytes, over many context changes and then over many provider swaps.
import assert from 'node:assert/strict';
import type { EvaluationContext } from '@openfeature/core';
import { CONTEXT, heapUsed, loadWeb } from './fixture';

const { OpenFeature, OpenFeatureEventEmitter } = await loadWeb();
const client = OpenFeature.getClient();

function provider(): never {
  let holds: string | undefined;
  const load = async (context: EvaluationContext): Promise<void> => {
    holds = context.targetingKey;
  };
  return {
    metadata: { name: 'remembering' },
    events: new OpenFeatureEventEmitter(),
    initialize: load,
    onContextChange: (_: unknown, context: EvaluationContext) => load(context),
    onClose: async (): Promise<void> => {},
    resolveStringEvaluation: () => ({ value: holds }),
  } as never;
}

async function growth(times: number, step: (context: EvaluationContext) => Promise<void>): Promise<number> {
  const repeat = async (count: number): Promise<number> => {
    for (let index = 0; index < count; index++) {
      await step({ ...CONTEXT, targetingKey: `user-${index}` });
      assert.equal(client.getStringValue('user', ''), `user-${index}`);
    }
    return heapUsed();
  };
  // The first round compiles the code, which also lives on the heap. That takes tens of thousands of steps.
  const before = await repeat(times);
  return (await repeat(times)) - before;
}

await OpenFeature.setProviderAndWait(provider());
const changes = await growth(100_000, (context) => OpenFeature.setContext(context));
const swaps = await growth(10_000, (context) => OpenFeature.setProviderAndWait(provider(), context));
console.log(JSON.stringify({ changes, swaps }));
