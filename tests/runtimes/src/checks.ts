// What has to work on every runtime. This file uses nothing that only some of them have.
import { OperationQueue } from '@halyard/core';
import {
  createSnapshot,
  defineFlags,
  getFlag,
  getFlagDetails,
  InMemoryProvider,
  type OpenFeatureAPI,
  overrideFlags,
  type Provider,
  withRequestContext,
} from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import * as z from 'zod/mini';

/** For each check, why it failed, or `null`. */
export type Outcomes = Record<string, string | null>;

export type Checks = Record<string, () => Promise<void>>;

export async function runChecks(checks: Checks): Promise<Outcomes> {
  const outcomes: Outcomes = {};
  for (const [name, check] of Object.entries(checks)) outcomes[name] = await check().then(() => null, String);
  return outcomes;
}

export function same(actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}.`);
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** A provider whose string flags are its own name and the targeting key that it was given. */
export function named(name: string, lifecycle: Partial<Provider> = {}): Provider {
  const resolver: Partial<Provider> = {
    resolveStringEvaluation: async (_key, _default, { targetingKey = 'nobody' }) => ({
      value: `${name} for ${targetingKey}`,
    }),
  };
  return Object.assign(new InMemoryProvider(), resolver, lifecycle);
}

export function served(api: OpenFeatureAPI): Promise<string> {
  return api.getClient().getStringValue('any', 'default');
}

export const CHECKS: Checks = {
  async evaluation() {
    const api = createOpenFeature().setContext({ targetingKey: 'user-a' });
    const seen: unknown[] = [];
    api.addHooks({ after: (_context, { value }) => void seen.push(value) });
    await api.setProviderAndWait(named('P', { initialize: nextTurn }));
    same(await served(api), 'P for user-a');
    same((await api.getClient().getNumberDetails('missing', 1)).errorCode, 'FLAG_NOT_FOUND');
    same(seen, ['P for user-a']);
    await api.shutdown();
  },

  async replaceProvider() {
    const api = createOpenFeature().configure({ timeout: 500 });
    const closed: string[] = [];
    const provider = (name: string, initialize: () => Promise<void>): Provider =>
      named(name, { initialize, onClose: async () => void closed.push(name) });
    await api.setProviderAndWait(provider('P', nextTurn));
    const hanging = api.replaceProvider(provider('hanging', () => new Promise(() => {})));
    same(await served(api), 'P for nobody');
    same(await hanging.catch((error) => error.code), 'timeout');
    const swap = api.replaceProvider(provider('Q', nextTurn));
    same(await served(api), 'P for nobody');
    await swap;
    same(await served(api), 'Q for nobody');
    await api.close();
    same(closed.sort(), ['P', 'Q', 'hanging']);
  },

  async evaluationTimeout() {
    const api = createOpenFeature().configure({ evaluationTimeout: 10 });
    api.setProvider(named('P', { resolveStringEvaluation: () => new Promise(() => {}) }));
    same(await served(api), 'default');
  },

  async 'typed flags'() {
    const flags = defineFlags({
      on: { defaultValue: false },
      page: { defaultValue: { size: 1 }, schema: z.object({ size: z.int() }) },
    });
    const api = createOpenFeature().setProvider(overrideFlags(flags, { on: true, page: { size: 1.5 } }));
    const client = api.getClient({ targetingKey: 'Zürich' });
    same(await getFlag(client, flags.on), true);
    same((await getFlagDetails(client, flags.page)).errorCode, 'TYPE_MISMATCH');
    const snapshot = await createSnapshot(client, flags);
    const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode('{"targetingKey":"Zürich"}'));
    same(
      snapshot.contextHash,
      Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join(''),
    );
    same(
      snapshot.flags.map(({ value }) => value),
      [true, { size: 1 }],
    );
  },
};

export async function checkTransactionContext(): Promise<void> {
  const api = createOpenFeature().setProvider(named('P'));
  const queue = new OperationQueue();
  const handler = withRequestContext(
    async (request) => ({ targetingKey: request.headers.get('x-user') }),
    async (request) => {
      await request.text();
      await nextTurn();
      return queue.run(() => served(api));
    },
    { api, memoize: true },
  );
  await checkUsers((init) => handler(new Request('http://localhost/', init)));
  same(await served(api), 'P for nobody');
}

/** Sends 100 users' requests at once. Each has to be answered by provider P for its own user. */
export async function checkUsers(send: (init: RequestInit) => Promise<string>): Promise<void> {
  const check = async (_: unknown, index: number): Promise<void> => {
    const user = `user-${index}`;
    same(await send({ method: 'POST', body: user, headers: { 'x-user': user } }), `P for ${user}`);
  };
  await Promise.all(Array.from({ length: 100 }, check));
}
