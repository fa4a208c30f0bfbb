// Nanoseconds per call of a queue, for the scenario and the number of calls given as arguments.
import assert from 'node:assert/strict';
import { OperationQueue } from '@halyard/core';
import { AsyncQueuer } from '@tanstack/pacer';
import PQueue from 'p-queue';
import { median } from '../median';
import { args, heapUsed, side } from './fixture';

type Work = () => Promise<unknown>;

/** A serial queue. `latest` is its cheapest way to have a caller wait for the newest value. */
interface Contender {
  mustRun(work: Work): Promise<unknown>;
  latest(work: Work): Promise<unknown>;
}

const [scenario, count] = [args[0], Number(args[1])];
const LAST_WINS = { lastWins: true };

function contender(): Contender {
  if (side === 'halyard') {
    const queue = new OperationQueue();
    return { mustRun: (work) => queue.run(work), latest: (work) => queue.run(work, LAST_WINS) };
  }
  if (side === 'p-queue') {
    const queue = new PQueue({ concurrency: 1 });
    return { mustRun: (work) => queue.add(work), latest: (work) => queue.add(work) };
  }
  const queue = new AsyncQueuer<Work>((item) => item(), { concurrency: 1, started: true });
  const add = (work: Work): Promise<unknown> => new Promise((resolve) => queue.addItem(() => work().then(resolve)));
  return { mustRun: add, latest: add };
}

/** Makes the calls behind one running operation and waits for the last. Returns how many ran, and the heap they held. */
async function burst(weigh: boolean): Promise<{ ran: number; bytes: number }> {
  const queue = contender();
  const controller = new AbortController();
  const cancellable = new OperationQueue();
  let release = (): void => {};
  let ran = 0;
  const gate = new Promise<void>((resolve) => {
    release = resolve;
  });
  const work = async (): Promise<void> => void ran++;
  const call: () => Promise<unknown> =
    scenario === 'cancelled'
      ? () => cancellable.add(work, { signal: controller.signal }).result
      : scenario === 'last-wins'
        ? () => queue.latest(work)
        : () => queue.mustRun(work);

  queue.mustRun(() => gate);
  cancellable.run(() => gate);
  const before = weigh ? heapUsed() : 0;
  let last = call();
  for (let index = 1; index < count; index++) last = call();
  const bytes = weigh ? heapUsed() - before : 0;
  controller.abort();
  release();
  await (scenario === 'cancelled' ? assert.rejects(last, { code: 'cancelled' }) : last);
  await cancellable.onIdle();
  assert.equal(ran, scenario === 'cancelled' ? 0 : scenario === 'last-wins' && side === 'halyard' ? 1 : count);
  return { ran, bytes };
}

// At least 100,000 calls warm up and as many count, unless that takes seconds.
const samples: number[] = [];
const deadline = performance.now() + 3000;
while (samples.length < 4 || (samples.length * count < 200_000 && performance.now() < deadline)) {
  const start = performance.now();
  await burst(false);
  samples.push(((performance.now() - start) * 1e6) / count);
}
console.log(JSON.stringify({ ns: median(samples.slice(samples.length >> 1)), ...(await burst(true)) }));
