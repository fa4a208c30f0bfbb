import assert from 'node:assert/strict';
import {
  OperationGroup,
  type OperationHandle,
  type OperationOptions,
  OperationQueue,
  type OperationQueueOptions,
} from '@halyard/core';
import { JSDOM } from 'jsdom';
import { times, type Work } from './work';

type Options = OperationOptions<number>;

const work = async (): Promise<number> => 1;
const add = (a: number, b: number): number => a + b;

function onQueue(
  run: (queue: OperationQueue, size: number) => Promise<unknown>,
  options?: OperationQueueOptions,
  size = 500,
): Work {
  return {
    size,
    prepare() {
      const queue = new OperationQueue(options);
      return async (count) => {
        await run(queue, count);
        await queue.onIdle();
      };
    },
  };
}

async function served(results: Promise<unknown>[]): Promise<void> {
  assert.ok((await Promise.all(results)).every((value) => value === 1));
}

/** All calls in one tick. */
function burst(options: (index: number) => Options, queueOptions?: OperationQueueOptions, size?: number): Work {
  return onQueue(
    (queue, count) => served(times(count, (index) => queue.run(work, options(index)))),
    queueOptions,
    size,
  );
}

/** Each call interrupts an operation that has started, and so takes over the callers of all before it. */
function interrupting(
  options: Options,
  call: (queue: OperationQueue, ...args: Parameters<OperationQueue['run']>) => Promise<unknown>,
): Work {
  return onQueue(async (queue, size) => {
    const results: Promise<unknown>[] = [];
    for (let index = 1; index <= size; index++) {
      await new Promise<void>((started) => {
        const untilAborted = ({ signal }: { signal: AbortSignal }): unknown => {
          started();
          return index === size ? 1 : new Promise((resolve) => signal.addEventListener('abort', resolve));
        };
        results.push(call(queue, untilAborted, { interrupt: true, ...options } as never));
      });
    }
    await served(results);
  });
}

/** Calls that wait in a paused queue, and are all cancelled. */
function cancelling(
  options: Options,
  cancel: (queue: OperationQueue, handles: OperationHandle[], group: OperationGroup) => void,
): Work {
  return onQueue(
    async (queue, size) => {
      const group = new OperationGroup();
      const handles = times(size, () => queue.add(work, { group, ...options }));
      cancel(queue, handles, group);
      const results = await Promise.allSettled(handles.map(({ result }) => result));
      assert.ok(results.every(({ status }) => status === 'rejected'));
    },
    { paused: true },
  );
}

function observed(observe: (queue: OperationQueue) => () => void, options: Options = {}): Work {
  return onQueue(async (queue, size) => {
    const stop = observe(queue);
    await served(times(size, () => queue.add(work, options).result));
    stop();
  });
}

process.env.NODE_ENV = 'production';
const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document });
const { useOperationQueue } = await import('@halyard/react');
const { createElement } = await import('react');
const { flushSync } = await import('react-dom');
const { createRoot } = await import('react-dom/client');

function showSize(queue: OperationQueue): () => void {
  const root = createRoot(document.createElement('div'));
  flushSync(() => root.render(createElement(() => `${useOperationQueue(queue).size}`)));
  return () => root.unmount();
}

const eachHandle = (_: unknown, handles: OperationHandle[]): void => {
  for (const handle of handles) handle.cancel();
};

export const WORK: Record<string, Work> = {
  'must-run': burst(() => ({})),
  lastWins: burst(() => ({ lastWins: true })),
  'lastWins, a key each': burst((index) => ({ lastWins: true, key: `${index}` })),
  'lastWins between must-runs': burst((index) => ({ lastWins: index % 2 === 0 })),
  join: burst(() => ({ join: true })),
  merge: burst(() => ({ input: 1, merge: add })),
  'debounce and maxWait': burst(() => ({ debounce: 1, maxWait: 2 }), {}, 2000),
  interrupt: interrupting({}, (queue, ...args) => queue.run(...args)),
  'interrupt and merge, with handles': interrupting(
    { input: 1, merge: add },
    (queue, ...args) => queue.add(...args).result,
  ),
  priority: burst((index) => ({ priority: (index * 7919) % 1000 })),
  timeout: burst(() => ({ timeout: 60_000, label: 'work' })),
  retry: onQueue(
    (queue, size) =>
      served(
        times(size, () => {
          let failures = 0;
          return queue.run(() => (failures++ ? 1 : Promise.reject(0)), { retry: () => 0 });
        }),
      ),
    { concurrency: Number.POSITIVE_INFINITY },
  ),
  'after, in a chain': onQueue((queue, size) => {
    let last = queue.add(work);
    for (let index = 1; index < size; index++) last = queue.add(work, { after: [last] });
    return served([last.result]);
  }),
  'after, all for one': onQueue((queue, size) => queue.run(work, { after: times(size, () => queue.add(work)) })),
  'one signal for all': onQueue((queue, size) => {
    const { signal } = new AbortController();
    return served(times(size, () => queue.run(work, { signal })));
  }),
  concurrency: burst(() => ({}), { concurrency: Number.POSITIVE_INFINITY }),
  interval: burst(() => ({}), { interval: 1 }, 20),
  'lifo and maxSize': burst(() => ({}), { order: 'lifo', maxSize: 10_000 }),
  'cancel by handle': cancelling({}, eachHandle),
  'cancel by handle, coalesced': cancelling({ lastWins: true }, eachHandle),
  'cancel by group': cancelling({}, (_queue, _handles, group) => group.cancel()),
  clear: cancelling({}, (queue) => queue.clear()),
  onIdle: onQueue((queue, size) => Promise.all(times(size, () => [queue.run(work), queue.onIdle()]).flat())),
  'a settled listener': observed((queue) => queue.on('settled', () => {})),
  'size, stats and running at each change': observed((queue) =>
    queue.on('change', () => [queue.size, queue.stats, queue.running]),
  ),
  'waiting at each change, coalesced': observed((queue) => queue.on('change', () => queue.waiting), { lastWins: true }),
  useOperationQueue: observed(showSize),
  listeners: onQueue(async (queue, size) => {
    let heard = 0;
    const stops = times(size, () => queue.on('success', () => heard++));
    await queue.run(work);
    for (const stop of stops) stop();
    assert.equal(heard, size);
  }),
};
