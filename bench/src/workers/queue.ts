// Nanoseconds per call of a queue, for the scenario and the number of calls given as arguments.
import assert from 'node:assert/strict';
import { OperationQueue } from '@halyard/core';
import { AsyncQueuer } from '@tanstack/pacer';
import PQueue from 'p-queue';
import { median } from '../median';
import { args, heapUsed, side } from './fixture';

type Work = () => Promise<unknown>;

/** A serial queue. */
interface Contender {
  mustRun(work: Work): Promise<unknown>;
  /** The call that is measured. A queue with no last-wins has to run every one. */
  call(work: Work): Promise<unknown>;
  cancel?(): void;
}

const [scenario, count] = [args[0], Number(args[1])];

function contender(): Contender {
  if (scenario === 'cancelled') {
    const queue = new OperationQueue();
    const controller = new AbortController();
    return {
      mustRun: (work) => queue.run(work),
      call: (work) => queue.add(work, { signal: controller.signal }).result,
      cancel: () => controller.abort(),
    };
  }
  if (side === 'halyard') {
    const queue = new OperationQueue();
    const options = scenario === 'last-wins' ? { lastWins: true } : undefined;
    return { mustRun: (work) => queue.run(work), call: (work) => queue.run(work, options) };
  }
  if (side === 'p-queue') {
    const queue = new PQueue({ concurrency: 1 });
    return { mustRun: (work) => queue.add(work), call: (work) => queue.add(work) };
  }
  const queue = new AsyncQueuer<Work>((item) => item(), { concurrency: 1, started: true });
  const add = (work: Work): Promise<unknown> => new Promise((resolve) => queue.addItem(() => work().then(resolve)));
  return { mustRun: add, call: add };
}

/** Makes the calls behind one running operation and waits for the last. Returns how many ran, and the heap they held. */
async function burst(weigh: boolean): Promise<{ ran: number; bytes: number }> {
  const queue = contender();
  let release = (): void => {};
  let ran = 0;
  const gate = new Promise<void>((resolve) => {
    release = resolve;
  });
  const work = async (): Promise<void> => void ran++;

  const first = queue.mustRun(() => gate);
  const before = weigh ? heapUsed() : 0;
  let last = queue.call(work);
  for (let index = 1; index < count; index++) last = queue.call(work);
  const bytes = weigh ? heapUsed() - before : 0;
  queue.cancel?.();
  release();
  await Promise.all([first, queue.cancel ? assert.rejects(last, { code: 'cancelled' }) : last]);
  assert.equal(ran, scenario === 'cancelled' ? 0 : scenario === 'last-wins' && side === 'halyard' ? 1 : count);
  return { ran, bytes };
}

// Half of the bursts warm up, and half count.
const samples: number[] = [];
const deadline = performance.now() + 1000;
while (samples.length < 4 || performance.now() < deadline) {
  const start = performance.now();
  await burst(false);
  samples.push(((performance.now() - start) * 1e6) / count);
}
console.log(JSON.stringify({ ns: median(samples.slice(samples.length >> 1)), ...(await burst(true)) }));
