import { AsyncLocalStorage } from 'node:async_hooks';
import { OperationQueue } from '@halyard/core';
import { withRequestContext } from '@halyard/server';
import { expect, test } from 'vitest';
import { sleep } from '../support/scripted-provider';
import { sdk } from '../support/sdk';

// Timers are real here: fake ones call back in the context of the test.
const caller = new AsyncLocalStorage();
const who = () => caller.getStore();
const slowly = () => {
  const name = who();
  return sleep(1).then(() => name);
};

test('three requests that share a queue each read their own flag', async () => {
  const { api, client } = sdk('server');
  await api.setProviderAndWait({
    metadata: { name: 'echo' },
    resolveStringEvaluation: async (_key, _default, { targetingKey }) => ({ value: targetingKey }),
  });
  const queue = new OperationQueue();
  const handle = withRequestContext(
    (targetingKey) => ({ targetingKey }),
    () => queue.run(() => client.getStringValue('user', 'default')),
    { api },
  );
  expect(await Promise.all(['a', 'b', 'c'].map((user) => handle(user)))).toEqual(['a', 'b', 'c']);
});

test.each([{}, { concurrency: 2 }, { interval: 2 }, { order: 'lifo' }, { paused: true }])(
  "in a queue with %j, work runs in its caller's context",
  async (options) => {
    const queue = new OperationQueue(options);
    const results = ['a', 'b', 'c'].map((name) => caller.run(name, () => queue.run(slowly)));
    results.push(queue.run(slowly));
    caller.run('starter', () => queue.start());
    expect(await Promise.all(results)).toEqual(['a', 'b', 'c', undefined]);
  },
);

test.each([
  [{ lastWins: true }, 'c'],
  [{ debounce: 2, maxWait: 3 }, 'c'],
  [{ merge: () => {} }, 'c'],
  [{ interrupt: true }, 'c'],
  [{ join: true }, 'a'],
])("with %j, a skipped caller's work is the winner's", async (options, winner) => {
  const queue = new OperationQueue();
  caller.run('blocker', () => queue.run(slowly));
  const results = ['a', 'b', 'c'].map((name) => caller.run(name, () => queue.run(slowly, options)));
  expect(await Promise.all(results)).toEqual([winner, winner, winner]);
});

test('work that falls back to an earlier caller runs in that context', async () => {
  const queue = new OperationQueue({ paused: true });
  const [a, b] = ['a', 'b'].map((name) => caller.run(name, () => queue.add(who, { lastWins: true })));
  b.cancel();
  queue.start();
  expect(await a.result).toBe('a');
});

test('retries, abort listeners and listeners of its end stay with the operation', async () => {
  const queue = new OperationQueue();
  const seen = [];
  const note = (what) => seen.push(`${what} ${who()}`);
  queue.on('settled', ({ label }) => label && note('settled'));
  caller.run('blocker', () => queue.run(slowly));
  const work = ({ signal }) => {
    if (note('attempt') === 1) throw new Error('once');
    signal.addEventListener('abort', () => note('abort'));
    caller.run('other', () => handle.cancel());
  };
  const handle = caller.run('a', () => queue.add(work, { label: 'work', retry: () => note('retry') }));
  await queue.onIdle();
  expect(seen).toEqual(['attempt a', 'retry a', 'attempt a', 'abort a', 'settled a']);
});
