import { expect, it, vi } from 'vitest';
import { bench } from '../support/queue-bench';
import { HANG } from '../support/scripted-provider';
import { pass, useFakeTime } from '../support/sdk';

useFakeTime();

function busyQueue() {
  const setup = bench({ paused: true });
  const { queue, run, add } = setup;
  run('A');
  run('c1', { lastWins: true });
  run('c2', { lastWins: true });
  queue.add(() => Promise.reject('boom'), { label: 'broken' });
  add('slow', { timeout: 30 }, HANG);
  return { ...setup, unwanted: add('unwanted') };
}

it('shows the waiting and running operations with their labels and times', async () => {
  const { queue } = busyQueue();
  queue.start();
  await pass(14);
  expect(queue.running).toEqual([{ id: 2, label: 'c2', priority: 0, waitTime: 10, runTime: 4 }]);
  expect(queue.waiting).toMatchObject([
    { label: 'broken', waitTime: 14, runTime: 0 },
    { label: 'slow' },
    { label: 'unwanted' },
  ]);
  expect(queue.size).toBe(3);
});

it('counts every ending, and tells each to its listeners', async () => {
  const { queue, unwanted } = busyQueue();
  const heard = { success: [], error: [], settled: [] };
  for (const [event, labels] of Object.entries(heard))
    queue.on(event, ({ label, status }) => labels.push(`${label} ${status}`));
  unwanted.cancel();
  queue.start();
  await pass(100);
  expect(queue.stats).toEqual({
    executed: 4,
    skipped: 1,
    failed: 1,
    cancelled: 1,
    timedOut: 1,
    waitTime: 50,
    runTime: 50,
  });
  expect(heard.success).toEqual(['A completed', 'c2 completed']);
  expect(heard.error).toEqual(['broken failed', 'slow timeout']);
  expect(heard.settled).toEqual(['unwanted cancelled', ...heard.success, ...heard.error]);
});

it('tells a change listener of every state, until it stops listening', async () => {
  const { queue, run } = bench();
  const states = new Set();
  const stop = queue.on('change', () => states.add(`${queue.running.length} running, ${queue.size} waiting`));
  run('A');
  run('B');
  await pass(20);
  stop();
  for (const name of 'CDE') run(name);
  expect([...states]).toEqual([
    '1 running, 0 waiting',
    '1 running, 1 waiting',
    '0 running, 1 waiting',
    '0 running, 0 waiting',
  ]);
});

it('is not harmed by a listener that throws or rejects', async () => {
  const { queue } = bench();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const last = vi.fn();
  queue.on('success', () => JSON.parse('{'));
  queue.on('success', () => Promise.reject('boom'));
  queue.on('success', last);
  expect(await queue.run(() => 1)).toBe(1);
  expect([last.mock.calls[0][0].value, logged.mock.calls.length]).toEqual([1, 2]);
  logged.mockRestore();
});

it('counts no call as skipped whose work ran before it was interrupted', async () => {
  const { queue, run, ran } = bench();
  for (const name of 'abcd') {
    run(name, { interrupt: true }, 2);
    await pass(1);
    if (name !== 'a') await pass(1);
  }
  await pass(10);
  expect(queue.stats).toMatchObject({ executed: ran.length, skipped: 4 - ran.length });
});
