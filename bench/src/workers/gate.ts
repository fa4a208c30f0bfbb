// What one evaluation costs after a switch of user, with the gate that this side names and with none.
import assert from 'node:assert/strict';
import type { Client } from '@halyard/web';
import { createOpenFeature } from '@halyard/web/isolated';
import { median } from '../median';
import { CONTEXT, heapUsed, KEYS, side } from './fixture';

// The provider allocates nothing, so whatever is allocated is the SDK's.
const ANSWERS = new Map(KEYS.map((key, index) => [key, { value: index % 2 === 0 }]));
const provider = {
  metadata: { name: 'map' },
  onContextChange: async (): Promise<void> => {},
  resolveBooleanEvaluation: (key: string) => ANSWERS.get(key),
};

async function switched(previousUser: 'always' | 'whileLoading' | 'never'): Promise<Client> {
  const api = createOpenFeature();
  api.configure({ previousUser });
  await api.setProviderAndWait({ ...provider } as never, { targetingKey: 'someone-else' });
  await api.setContext(CONTEXT);
  return api.getClient();
}

function read(client: Client, count: number): void {
  let on = 0;
  for (let index = 0; index < count; index++) if (client.getBooleanValue(KEYS[index & 63] as string, false)) on++;
  assert.equal(on, count / 2);
}

function nanoseconds(client: Client): number {
  const start = performance.now();
  read(client, 500_000);
  return ((performance.now() - start) * 1e6) / 500_000;
}

/** The batch is small enough that no collection runs within it. */
function bytes(client: Client): number {
  const before = heapUsed();
  read(client, 10_000);
  return (process.memoryUsage().heapUsed - before) / 10_000;
}

const ungated = await switched('always');
const gated = await switched(side as 'whileLoading' | 'never');
// The two alternate in one process, since the difference is smaller than that between two processes.
const pairs = Array.from({ length: 31 }, () => [nanoseconds(ungated), nanoseconds(gated)] as const).slice(10);
console.log(
  JSON.stringify({
    ungated: median(pairs.map(([ns]) => ns)),
    gated: median(pairs.map(([, ns]) => ns)),
    ratio: median(pairs.map(([without, withGate]) => withGate / without)),
    bytes: median(Array.from({ length: 5 }, () => bytes(gated))),
  }),
);
