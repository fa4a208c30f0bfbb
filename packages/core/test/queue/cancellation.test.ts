import { getEventListeners } from 'node:events';
import { OperationGroup, OperationQueue } from '@halyard/core';
import { describe, expect, it, vi } from 'vitest';
import { bench } from '../support/queue-bench';
import { HANG, sleep } from '../support/scripted-provider';
import { pass, useFakeTime, watch } from '../support/sdk';

useFakeTime();

const CANCELLED = { state: 'rejected', value: { code: 'cancelled', name: 'AbortError' } };

describe('cancellation', () => {
  it('never runs a cancelled waiting operation, and passes on the reason', async () => {
    const { run, ran } = bench();
    const controller = new AbortController();
    run('A');
    const B = watch(run('B', { signal: controller.signal }));
    controller.abort('left the page');
    const C = watch(run('C', { signal: controller.signal }));
    await pass(30);
    expect(ran).toEqual(['A']);
    expect([B, C]).toMatchObject([CANCELLED, CANCELLED]);
    expect(B.value.cause).toBe('left the page');
  });

  it('aborts a running operation and rejects at once, but lets nothing overlap it', async () => {
    const { run, add, ran, signals } = bench();
    const handle = add('A');
    const A = watch(handle.result);
    run('B');
    handle.cancel();
    await pass(9);
    expect([signals.A.aborted, A, ran]).toMatchObject([true, CANCELLED, ['A']]);
    await pass(1);
    expect(ran).toEqual(['A', 'B']);
  });

  it('clear() rejects every waiting caller, and the running operation goes on', async () => {
    const { queue, run, ran } = bench();
    const calls = [run('A'), run('B'), run('c1', { lastWins: true }), run('c2', { lastWins: true })].map(watch);
    queue.clear();
    await pass(50);
    expect(calls).toMatchObject([{ value: 'A' }, CANCELLED, CANCELLED, CANCELLED]);
    expect([ran, queue.stats.cancelled]).toEqual([['A'], 3]);
  });

  it('runs the superseded call when the newest is cancelled', async () => {
    const { run, add, ran } = bench();
    run('A');
    const c1 = run('c1', { lastWins: true });
    add('c2', { lastWins: true }).cancel();
    await pass(20);
    expect([ran, await c1]).toEqual([['A', 'c1'], 'c1']);
  });

  it('serves the other callers of a shared operation, and aborts it only with the last', async () => {
    const { add, signals } = bench();
    const [first, second] = [add('A', { join: true }), add('B', { join: true })];
    first.cancel();
    expect(signals.A.aborted).toBe(false);
    second.cancel();
    expect(signals.A.aborted).toBe(true);
    const third = add('C', { join: true });
    await pass(20);
    expect(await third.result).toBe('C');
  });

  it('adds one listener to a signal, however many calls carry it, and removes it', async () => {
    const { run } = bench();
    const { signal } = new AbortController();
    for (let call = 0; call < 20; call++) run('A', { signal });
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await pass(200);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  it('starts none of the operations that one signal cancels', async () => {
    const { run, ran } = bench({ concurrency: 2 });
    const controller = new AbortController();
    const { signal } = controller;
    watch(run('first', { lastWins: true, after: [sleep(50)], signal }));
    watch(run('M', { signal, after: [sleep(50)] }));
    const second = watch(run('second', { lastWins: true, signal }));
    controller.abort();
    await pass(100);
    expect([ran, second]).toMatchObject([[], CANCELLED]);
  });
});

describe('timeouts', () => {
  it('count from the start, abort the work and free the queue', async () => {
    const { queue, run, signals } = bench();
    run('A', {}, 100);
    const B = watch(run('B', { timeout: 50 }, HANG));
    const C = watch(run('C', { timeout: 50 }));
    await pass(149);
    expect(B.state).toBe('pending');
    await pass(11);
    expect(B.value).toMatchObject({
      code: 'timeout',
      name: 'TimeoutError',
      message: 'The operation "B" timed out after 50 ms.',
    });
    expect([signals.B.aborted, C.value, queue.stats.timedOut, vi.getTimerCount()]).toEqual([true, 'C', 1, 0]);
  });

  it("fall back to the queue's, which also frees it of cancelled work that hangs", async () => {
    const { run, add } = bench({ timeout: 50 });
    add('A', {}, HANG).cancel();
    const B = watch(run('B', { timeout: Number.POSITIVE_INFINITY }, 100));
    await pass(150);
    expect(B.value).toBe('B');
  });
});

describe('dependencies and groups', () => {
  it('starts after an operation of another queue, and holds up nothing meanwhile', async () => {
    const { run, ran } = bench();
    run('B', { after: [bench().add('A', {}, 50)] });
    run('C');
    await pass(49);
    expect(ran).toEqual(['C']);
    await pass(1);
    expect(ran).toEqual(['C', 'B']);
  });

  it('fails down the chain when a dependency fails', async () => {
    const { queue, run, add, ran } = bench();
    const cause = new Error('offline');
    const B = add('B', { after: [queue.add(() => Promise.reject(cause))] });
    const C = watch(run('C', { after: [B] }));
    await pass(50);
    expect(C.value).toMatchObject({ code: 'dependency', cause: { code: 'dependency', cause } });
    expect(ran).toEqual([]);
  });

  it('does not coalesce a call into an operation that its dependency waits for', async () => {
    const { run, add, ran } = bench();
    run('A');
    const first = add('first', { lastWins: true });
    run('second', { lastWins: true, after: [first] });
    await pass(30);
    expect(ran).toEqual(['A', 'first', 'second']);
  });

  it('does not interrupt the operation that a call depends on', async () => {
    const { run, add } = bench();
    const first = add('first', { lastWins: true });
    const results = Promise.all([first.result, run('second', { interrupt: true, after: [first] })]);
    await pass(20);
    expect(await results).toEqual(['first', 'second']);
  });

  it('clear() starts no call that was held only by the dependencies of another', () => {
    const { queue, add, ran } = bench();
    add('first', { lastWins: true, after: [sleep(HANG)] });
    add('second', { lastWins: true });
    queue.clear();
    expect([ran, queue.size]).toEqual([[], 0]);
  });

  it("reaches all of a group's steps with one cancel", async () => {
    const [network, disk] = [bench(), bench()];
    const group = new OperationGroup();
    const download = network.add('download', { group });
    const steps = [download.result, disk.run('store', { group, after: [download] })].map(watch);
    group.cancel();
    await pass(50);
    expect([steps, network.signals.download.aborted, disk.ran]).toMatchObject([[CANCELLED, CANCELLED], true, []]);
  });
});

describe('an operation that uses its own serial queue', () => {
  it.each([
    ['awaits', (queue) => async () => void (await queue.run(() => 1))],
    ['returns', (queue) => () => queue.run(() => 1)],
    ['returns from an async function', (queue) => async () => queue.run(() => 1)],
    ['gathers', (queue) => () => Promise.all([queue.run(() => 1)])],
    ['awaits the idleness of', (queue) => async () => void (await queue.onIdle())],
  ])('fails clearly if it %s it', async (_, work) => {
    const queue = new OperationQueue();
    await expect(queue.run(work(queue))).rejects.toMatchObject({ code: 'deadlock' });
    expect(await queue.run(() => 'free')).toBe('free');
  });

  it('may enqueue without waiting', async () => {
    const queue = new OperationQueue();
    const inner = [];
    const outer = queue.run(async () => {
      inner.push(
        queue.run(() => 1),
        queue.run(() => 2).then((value) => value),
        queue.add(() => 3).result,
      );
      await sleep(10);
    });
    const all = Promise.all([outer, ...inner]);
    await pass(10);
    expect(await all).toEqual([undefined, 1, 2, 3]);
  });

  it('is ended by its timeout if it awaits the queue later on', async () => {
    const queue = new OperationQueue({ timeout: 100 });
    const outer = watch(queue.run(() => sleep(1).then(() => queue.run(() => 1))));
    await pass(100);
    expect([outer.value.code, queue.stats.executed]).toEqual(['timeout', 2]);
  });
});
