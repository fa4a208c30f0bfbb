import type { EvaluationContext, ResolutionDetails } from '@openfeature/core';
import type * as Server from '@openfeature/server-sdk';
import type * as Web from '@openfeature/web-sdk';

/** The side that this process measures, and the worker's own arguments. */
export const [side = '', ...args] = process.argv.slice(2);

export const KEYS: readonly string[] = Array.from({ length: 64 }, (_, index) => `flag-${index}`);

export const CONTEXT: EvaluationContext = {
  targetingKey: 'user-1',
  plan: 'pro',
  country: 'NL',
  locale: 'nl-NL',
  device: 'phone',
  appVersion: '4.2.0',
  age: 37,
  beta: true,
};

const FLAGS = new Map(KEYS.map((key, index) => [key, index % 2 === 0]));

/** A map lookup and a read of the context: true for every other key, and only for the right context. */
export function resolveFlag(key: string, _: boolean, context: EvaluationContext): ResolutionDetails<boolean> {
  const value = FLAGS.get(key) === true && context.plan === 'pro';
  return { value, variant: value ? 'on' : 'off', reason: 'TARGETING_MATCH' };
}

export async function resolveFlagAsync(
  key: string,
  fallback: boolean,
  context: EvaluationContext,
): Promise<ResolutionDetails<boolean>> {
  return resolveFlag(key, fallback, context);
}

/** Both sides are typed as the official SDK, so that they run the same code. */
export async function loadWeb(): Promise<typeof Web> {
  return (side === 'official' ? import('@openfeature/web-sdk') : import('@halyard/web')) as Promise<typeof Web>;
}

export async function loadServer(): Promise<typeof Server> {
  return (side === 'official' ? import('@openfeature/server-sdk') : import('@halyard/server')) as Promise<
    typeof Server
  >;
}

/** Bytes of heap in use after a full collection. */
export function heapUsed(): number {
  globalThis.gc?.();
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}
