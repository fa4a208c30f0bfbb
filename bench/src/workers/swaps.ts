// 200 request loops, while the provider is swapped every 100 ms. A start takes 30 ms, and one in twenty fails.
import { setTimeout as sleep } from 'node:timers/promises';
import type { OpenFeatureAPI } from '@halyard/server';
import { loadServer, side } from './fixture';

const { OpenFeature } = await loadServer();

function provider(index: number): never {
  let open = false;
  return {
    metadata: { name: `provider-${index}` },
    async initialize(): Promise<void> {
      await sleep(30);
      if (index % 20 === 10) throw new Error('The start failed.');
      open = true;
    },
    async onClose(): Promise<void> {
      open = false;
    },
    async resolveBooleanEvaluation(): Promise<{ value: boolean }> {
      await sleep(2);
      if (!open) throw new Error('The provider is not open.');
      return { value: true };
    },
  } as never;
}

await OpenFeature.setProviderAndWait(provider(0));
const client = OpenFeature.getClient();
let [serving, evaluations, defaults] = [true, 0, 0];

const loops = Array.from({ length: 200 }, async () => {
  while (serving) {
    evaluations++;
    if (!(await client.getBooleanValue('flag', false))) defaults++;
    await sleep(5);
  }
});
for (let index = 1; index <= 20; index++) {
  const swap =
    side === 'official'
      ? OpenFeature.setProviderAndWait(provider(index))
      : (OpenFeature as unknown as OpenFeatureAPI).replaceProvider(provider(index));
  await Promise.allSettled([swap, sleep(100)]);
}
serving = false;
await Promise.all(loops);
console.log(JSON.stringify({ evaluations, defaultPercent: (100 * defaults) / evaluations }));
