import { backoff, OperationQueue } from '@halyard/core';
import { describe, expect, it, vi } from 'vitest';
import { bench } from '../support/queue-bench';
import { pass, useFakeTime, watch } from '../support/sdk';

useFakeTime();

it("keeps calls with different keys apart, each in its first call's place", async () => {
  const { run, ran } = bench();
  run('A');
  for (const name of ['x1', 'y1', 'x2', 'y2', 'x3']) run(name, { lastWins: true, key: name[0] });
  await pass(30);
  expect(ran).toEqual(['A', 'x3', 'y2']);
});

describe('join', () => {
  it('shares the running operation, but not one that has ended', async () => {
    const { run } = bench();
    const results = [run('first', { join: true }), run('second', { join: true })];
    await pass(10);
    results.push(run('third', { join: true }));
    await pass(10);
    expect(await Promise.all(results)).toEqual(['first', 'first', 'third']);
  });

  it('does not give a read the answer from before a write', async () => {
    const { run, ran } = bench();
    run('read1', { join: true });
    run('write');
    run('read2', { join: true });
    run('read3', { join: true });
    await pass(40);
    expect(ran).toEqual(['read1', 'write', 'read2']);
  });
});

describe('merge', () => {
  const merge = (a, b) => a + b;
  const echo = ({ input }) => input;

  it('folds inputs in call order, and leaves out that of a cancelled caller', async () => {
    const queue = new OperationQueue({ paused: true });
    const first = queue.run(echo, { input: 'a', merge });
    queue.run(echo, { input: 'b', merge });
    const cancelled = queue.add(echo, { input: 'x', merge });
    queue.add(echo, { input: 'c', merge });
    queue.run(echo, { input: 'd', merge });
    cancelled.cancel();
    queue.start();
    expect(await first).toBe('abcd');
  });

  it('rejects only the caller whose merge throws', async () => {
    const queue = new OperationQueue({ paused: true });
    const first = queue.run(echo, { input: 'a', merge });
    await expect(queue.run(echo, { input: 'b', merge: () => JSON.parse('{') })).rejects.toThrow(SyntaxError);
    queue.start();
    expect(await first).toBe('a');
  });
});

describe('debounce', () => {
  it('runs the newest call after a quiet spell', async () => {
    const { run, ran } = bench();
    run('a', { debounce: 50 });
    await pass(40);
    run('b', { debounce: 50 });
    await pass(49);
    expect(ran).toEqual([]);
    await pass(1);
    expect(ran).toEqual(['b']);
  });

  it('waits no longer than maxWait', async () => {
    const { run, ran } = bench();
    for (let call = 0; call < 7; call++) {
      run(`${call}`, { debounce: 50, maxWait: 100 });
      await pass(40);
    }
    expect(ran).toEqual(['2', '5']);
  });

  it('runs a call that arrives while one is running, with its own arguments', async () => {
    const { run } = bench();
    run('a', { debounce: 5 }, 100);
    await pass(10);
    const b = watch(run('b', { debounce: 5 }));
    await pass(105);
    expect(b.value).toBe('b');
  });

  it('batches one tick for 0', async () => {
    const { run, ran } = bench();
    run('a', { debounce: 0 });
    run('b', { debounce: 0 });
    expect(ran).toEqual([]);
    await null;
    expect(ran).toEqual(['b']);
  });

  it('ends when a must-run call follows, which does not overtake it', async () => {
    const { run, ran } = bench();
    run('save', { debounce: 500 });
    run('close');
    await pass(20);
    expect([ran, vi.getTimerCount()]).toEqual([['save', 'close'], 0]);
  });
});

describe('interrupt', () => {
  it("aborts the running operation, whose caller gets the winner's value", async () => {
    const { run, signals } = bench();
    const results = Promise.all([run('a', { interrupt: true }), run('b', { interrupt: true })]);
    expect(signals.a.aborted).toBe(true);
    await pass(20);
    expect(await results).toEqual(['b', 'b']);
  });

  it('runs the interrupted work again if the winner is cancelled', async () => {
    const { run, add, ran } = bench();
    const a = watch(run('a', { interrupt: true }));
    add('b', { interrupt: true }).cancel();
    await pass(20);
    expect([ran, a.value]).toEqual([['a', 'a'], 'a']);
  });

  it('does not reach across a must-run operation or another key', () => {
    const { run, signals } = bench();
    run('a', { interrupt: true });
    run('other', { interrupt: true, key: 'other' });
    run('M');
    run('b', { interrupt: true });
    expect(signals.a.aborted).toBe(false);
  });
});

describe('retry', () => {
  const failing = () => vi.fn(() => Promise.reject(new Error('boom')));

  it('waits longer each time, up to the cap, with jitter', () => {
    const policy = backoff({ retries: 5, delay: 100, maxDelay: 400 });
    const waits = (random: number) => {
      vi.spyOn(Math, 'random').mockReturnValue(random);
      return [1, 2, 3, 4, 5, 6].map((failures) => policy(failures, undefined));
    };
    expect(waits(1)).toEqual([100, 200, 400, 400, 400, undefined]);
    expect(waits(0)).toEqual([50, 100, 200, 200, 200, undefined]);
    vi.restoreAllMocks();
  });

  it('ends with the first success, or else with the last error', async () => {
    const queue = new OperationQueue();
    const recovers = failing().mockRejectedValueOnce('first').mockResolvedValueOnce('ok');
    const hopeless = failing();
    const results = [recovers, hopeless].map((work) => watch(queue.run(work, { retry: backoff({ retries: 2 }) })));
    await pass(1000);
    expect(results).toMatchObject([{ value: 'ok' }, { state: 'rejected', value: { message: 'boom' } }]);
    expect(hopeless).toHaveBeenCalledTimes(3);
  });

  it('leaves alone an error that retryIf refuses', async () => {
    const work = failing();
    await expect(new OperationQueue().run(work, { retry: backoff({ retryIf: () => false }) })).rejects.toThrow('boom');
    expect(work).toHaveBeenCalledOnce();
  });

  it.each([
    ['superseded', (queue) => queue.run(() => 1, { lastWins: true })],
    ['cancelled', (_, handle) => handle.cancel()],
    ['timed out', () => pass(100)],
  ])('ends when the operation is %s', async (_, end) => {
    const queue = new OperationQueue();
    const work = failing();
    const handle = queue.add(work, { lastWins: true, timeout: 100, retry: () => 500 });
    await pass(1);
    await end(queue, handle);
    await queue.onIdle();
    await expect(handle.result).rejects.toThrow();
    expect([work.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
  });
});
