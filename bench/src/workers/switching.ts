import { setTimeout as sleep } from 'node:timers/promises';
import type { EvaluationContext } from '@openfeature/core';
import type { OpenFeatureAPI, Provider } from '@openfeature/web-sdk';
import { loadWeb, side } from './fixture';

/** A user, and how the service treats the requests for that user's flags. */
export type Visit = { targetingKey: string; latency: number; failsOnce?: boolean };

/** It keeps whichever reply arrives last, and what it has when a request fails. Its flag is its user's name. */
function ordinaryProvider(failed: Set<string>): Provider {
  let holds = '';
  async function load(context: EvaluationContext): Promise<void> {
    const { targetingKey, latency, failsOnce } = context as Visit;
    await sleep(latency);
    if (failsOnce && !failed.has(targetingKey)) {
      failed.add(targetingKey);
      throw new Error('The flag service failed.');
    }
    holds = targetingKey;
  }
  return {
    metadata: { name: 'last-reply' },
    initialize: load,
    onContextChange: (_: unknown, context: EvaluationContext) => load(context),
    resolveStringEvaluation: () => ({ value: holds }),
  } as never;
}

/** The SDK of this side, which is `official`, or a value of `previousUser` that ` perUser` may follow. */
export async function loadSide(): Promise<{ OpenFeature: OpenFeatureAPI; createProvider(): Provider }> {
  const { OpenFeature } = await loadWeb();
  OpenFeature.setLogger({ error() {}, warn() {}, info() {}, debug() {} });
  if (side === 'official') return { OpenFeature, createProvider: () => ordinaryProvider(new Set()) };

  const halyard = await import('@halyard/web');
  const [previousUser, wrapper] = side.split(' ') as ['always' | 'whileLoading' | 'never', string?];
  halyard.OpenFeature.configure({ previousUser });
  function createProvider(): Provider {
    const failed = new Set<string>();
    return wrapper ? (halyard.perUser(() => ordinaryProvider(failed)) as Provider) : ordinaryProvider(failed);
  }
  return { OpenFeature, createProvider };
}
