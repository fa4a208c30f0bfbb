// Random bursts of context changes, in real time. Each burst has a domain and a provider of its own.
import { setTimeout as sleep } from 'node:timers/promises';
import type { EvaluationContext } from '@openfeature/core';
import { median } from '../median';
import { args, loadWeb } from './fixture';
import { random } from './random';

const BURSTS = 500;
const abortable = args[0] === 'abortable';
const { OpenFeature } = await loadWeb();

/** 2 to 6 changes, up to 30 ms apart, whose replies take 10 to 150 ms. */
const plans = Array.from({ length: BURSTS }, () =>
  Array.from({ length: 2 + Math.floor(random() * 5) }, () => ({ gap: random() * 30, latency: 10 + random() * 140 })),
);

async function play(
  plan: (typeof plans)[number],
  index: number,
): Promise<{ wrong: boolean; calls: number; ms: number }> {
  const domain = `burst-${index}`;
  const replies: Promise<unknown>[] = [];
  let holds = '';
  let heldSince = 0;
  // It keeps whichever reply arrives last. Given a signal, it stops its request.
  const provider = {
    metadata: { name: 'last-reply' },
    abortable,
    onContextChange(_: unknown, context: EvaluationContext, options?: { signal: AbortSignal }): Promise<void> {
      const reply = sleep(context.latency as number, undefined, options).then(() => {
        holds = context.targetingKey ?? '';
        heldSince = performance.now();
      });
      replies.push(reply);
      return reply;
    },
    resolveStringEvaluation: () => ({ value: holds }),
  };

  await sleep(index * 4);
  await OpenFeature.setProviderAndWait(domain, provider as never);
  const changes: Promise<void>[] = [];
  let lastSetAt = 0;
  for (const [user, { gap, latency }] of plan.entries()) {
    await sleep(gap);
    lastSetAt = performance.now();
    changes.push(OpenFeature.setContext(domain, { targetingKey: `user-${user}`, latency }));
  }
  await Promise.all(changes);
  await Promise.allSettled(replies);
  const wrong = OpenFeature.getClient(domain).getStringValue('user', '') !== `user-${plan.length - 1}`;
  return { wrong, calls: replies.length, ms: heldSince - lastSetAt };
}

const results = await Promise.all(plans.map(play));
const right = results.filter(({ wrong }) => !wrong);
console.log(
  JSON.stringify({
    wrongPercent: 100 - (100 * right.length) / BURSTS,
    calls: results.reduce((sum, { calls }) => sum + calls, 0) / BURSTS,
    ms: median(right.map(({ ms }) => ms)),
  }),
);
