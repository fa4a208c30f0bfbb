import { OperationQueue } from '@halyard/core';
import { describe, expect, it, vi } from 'vitest';
import { bench } from '../support/queue-bench';
import { pass, useFakeTime, watch } from '../support/sdk';

useFakeTime();

const lastWins = { lastWins: true };

describe('must-run and last-wins', () => {
  it.each([
    ['A! B! clear!', 'A B clear', 'A B clear'],
    ['c1 c2 c3', 'c1 c3', 'c1 c3 c3'],
    ['A! c1 c2 B! c3', 'A c2 B c3', 'A c2 c2 B c3'],
  ])('%s runs %s, and its callers get %s', async (calls, runs, results) => {
    const { run, ran } = bench();
    const settled = Promise.all(
      calls.split(' ').map((call) => run(call.replace('!', ''), { lastWins: !call.endsWith('!') })),
    );
    await pass(100);
    expect([ran.join(' '), (await settled).join(' ')]).toEqual([runs, results]);
  });

  it("starts in the caller's tick when idle, also straight after an await", async () => {
    const queue = new OperationQueue();
    const work = vi.fn();
    for (let round = 1; round <= 3; round++) {
      const result = queue.run(work);
      expect(work).toHaveBeenCalledTimes(round);
      await result;
      expect(queue.running).toEqual([]);
    }
  });

  it('runs the next operation after one that rejects or throws', async () => {
    const queue = new OperationQueue();
    const results = await Promise.allSettled([
      queue.run(() => Promise.reject('boom')),
      queue.run(() => JSON.parse('{')),
      queue.run(() => 'fine'),
    ]);
    expect(results.map((result) => result.reason ?? result.value)).toEqual(['boom', expect.any(SyntaxError), 'fine']);
  });

  it("gives a skipped caller the winner's error", async () => {
    const { queue, run } = bench();
    run('A');
    const skipped = watch(run('c1', lastWins));
    watch(queue.run(() => Promise.reject('boom'), lastWins));
    await pass(10);
    expect(skipped).toEqual({ state: 'rejected', value: 'boom' });
  });

  it('keeps nothing for a skipped caller who cannot be cancelled', () => {
    const { run } = bench();
    run('A');
    expect(run('c1', lastWins)).toBe(run('c2', lastWins));
  });
});

describe('priority and order', () => {
  it.each([
    ['fifo', 'A high1 high2 low1 low2'],
    ['lifo', 'A high2 high1 low2 low1'],
  ])('starts higher priorities first, and equals in %s order', async (order, expected) => {
    const { queue, run, ran } = bench({ order });
    for (const name of ['A', 'low1', 'high1', 'low2', 'high2'])
      run(name, { priority: name.startsWith('high') ? 1 : 0 });
    expect(['A', ...queue.waiting.map(({ label }) => label)].join(' ')).toBe(expected);
    await pass(50);
    expect(ran.join(' ')).toBe(expected);
  });

  it("gives a shared operation its callers' highest priority", async () => {
    const { run, ran } = bench();
    run('A');
    run('B', { priority: 1 });
    run('c1', lastWins);
    run('c2', { ...lastWins, priority: 2 });
    run('c3', lastWins);
    await pass(30);
    expect(ran).toEqual(['A', 'c3', 'B']);
  });

  it('never lets priority put an older value after a newer one of the same key', async () => {
    const { run, ran } = bench();
    run('A');
    run('old', lastWins);
    run('B');
    run('new', { ...lastWins, priority: 9 });
    await pass(40);
    expect(ran).toEqual(['A', 'old', 'new', 'B']);
  });
});

describe('control', () => {
  it('takes a new concurrency while running', async () => {
    const { queue, run, ran } = bench();
    for (const name of 'ABCDE') run(name);
    queue.concurrency = 3;
    expect(ran).toEqual(['A', 'B', 'C']);
    queue.concurrency = 1;
    await pass(10);
    expect(ran).toEqual(['A', 'B', 'C', 'D']);
  });

  it('runs operations of one key one at a time, whatever the concurrency', async () => {
    const { run, ran } = bench({ concurrency: 5 });
    for (const name of ['a1', 'a2', 'b1', 'a3']) run(name, { ...lastWins, key: name[0] });
    expect(ran).toEqual(['a1', 'b1']);
    await pass(10);
    expect(ran).toEqual(['a1', 'b1', 'a3']);
  });

  it('waits between starts, and a cancelled operation uses up no turn', async () => {
    const { queue, run, add, ran } = bench({ interval: 100 });
    run('A');
    add('B').cancel();
    run('C');
    await pass(99);
    expect(ran).toEqual(['A']);
    await pass(1);
    expect(ran).toEqual(['A', 'C']);
    add('D');
    await pass(20);
    queue.clear();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('coalesces while paused, and is idle only when all has run', async () => {
    const { queue, run, ran } = bench({ paused: true });
    run('c1', lastWins);
    run('c2', lastWins);
    const idle = watch(queue.onIdle());
    await pass(100);
    expect([queue.isPaused, ran, idle.state]).toEqual([true, [], 'pending']);
    queue.start();
    await pass(10);
    expect([ran, idle.state]).toEqual([['c2'], 'resolved']);
  });

  it('refuses a call past maxSize, but not one that coalesces', async () => {
    const { run, ran } = bench({ maxSize: 1 });
    run('A');
    run('c1', lastWins);
    await expect(run('B')).rejects.toMatchObject({ code: 'full', message: expect.stringContaining('maxSize is 1') });
    run('c2', lastWins);
    await pass(20);
    expect(ran).toEqual(['A', 'c2']);
  });
});

describe('bad input', () => {
  it.each([
    [{ concurrency: 0 }, 'Expected concurrency to be a whole number from 1, or Infinity, got 0.'],
    [{ order: 'random' }, 'Expected order to be "fifo" or "lifo", got "random".'],
    [{ interval: Number.POSITIVE_INFINITY }, 'Expected interval to be under 24 days'],
    [{ concurency: 2 }, 'got "concurency"'],
  ])('refuses the queue options %o', (options, message) => {
    expect(() => new OperationQueue(options)).toThrow(message);
  });

  it.each([
    [{ timeout: Number.NaN }, 'timeout'],
    [{ timeout: 0 }, 'timeout'],
    [{ priority: '1' }, 'priority'],
    [{ signal: new AbortController() }, 'an AbortSignal'],
    [{ key: 'a' }, 'used with lastWins'],
    [{ join: true, lastWins: true }, 'used without lastWins'],
    [{ maxWait: 5 }, 'used with debounce'],
    [{ after: ['A'] }, 'handles or promises'],
    [{ retry: 3 }, 'a function'],
    [{ lastwins: true }, '"lastwins"'],
  ])('refuses the call options %o, and enqueues nothing', (options, message) => {
    const { run, ran } = bench();
    expect(() => run('A', options)).toThrow(message);
    expect(ran).toEqual([]);
  });
});
