// Milliseconds from the last of three switches to that user's flags. The argument is the earlier requests' latency.
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../median';
import { args } from './fixture';
import { loadSide } from './switching';

const LAST = { targetingKey: 'last', latency: 100 };
const latency = Number(args[0]);
const { OpenFeature, createProvider } = await loadSide();

async function play(index: number): Promise<{ ms: number; alone: number; endsWrong: boolean }> {
  const domain = `page-${index}`;
  const isRight = (): boolean => OpenFeature.getClient(domain).getStringValue('owner', '') === LAST.targetingKey;
  await sleep(index * 15);

  const bare = performance.now();
  await sleep(LAST.latency);
  const alone = performance.now() - bare;

  await OpenFeature.setProviderAndWait(domain, createProvider(), { targetingKey: 'first', latency: 0 });
  for (const targetingKey of ['second', 'third']) {
    void OpenFeature.setContext(domain, { targetingKey, latency });
    await sleep(20);
  }
  const start = performance.now();
  await OpenFeature.setContext(domain, LAST);
  const ms = performance.now() - start;
  if (!isRight()) throw new Error("The last switch ended without that user's flags.");

  // The earlier replies land, and whatever they spoil is repaired.
  await sleep(latency + 3 * LAST.latency);
  return { ms, alone, endsWrong: !isRight() };
}

const results = await Promise.all(Array.from({ length: 21 }, (_, index) => play(index)));
console.log(
  JSON.stringify({
    ms: median(results.map(({ ms }) => ms)),
    alone: median(results.map(({ alone }) => alone)),
    wrongPercent: (100 * results.filter(({ endsWrong }) => endsWrong).length) / results.length,
  }),
);
