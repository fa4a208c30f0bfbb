import { OperationQueue } from '@halyard/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { QueueModel } from './queue-model';
import { LIMIT, runs } from './runs';

const MODES = {
  must: {},
  lastWins: { lastWins: true },
  join: { join: true },
  interrupt: { interrupt: true },
  merge: { merge: (a, b) => `${a}+${b}` },
};

const call = fc.record({
  type: fc.constant('call'),
  mode: fc.constantFrom(...Object.keys(MODES)),
  key: fc.constantFrom('a', 'a', 'b'),
  priority: fc.constantFrom(0, 0, 0, 1, -1),
  cancellable: fc.constantFrom('no', 'signal', 'handle'),
});

const command = fc.oneof(
  { weight: 10, arbitrary: call },
  { weight: 4, arbitrary: fc.record({ type: fc.constant('finish'), pick: fc.nat(), ok: fc.boolean() }) },
  { weight: 3, arbitrary: fc.record({ type: fc.constant('cancel'), pick: fc.nat() }) },
  {
    weight: 2,
    arbitrary: fc.record({ type: fc.constantFrom('clear', 'pause', 'start', 'start', 'resize'), pick: fc.nat() }),
  },
);

const queueOptions = fc.record({
  concurrency: fc.constantFrom(1, 1, 2, 3),
  order: fc.constantFrom('fifo', 'lifo'),
  maxSize: fc.constantFrom(Number.POSITIVE_INFINITY, 4),
});

async function compareWithModel(options, commands) {
  const queue = new OperationQueue(options);
  const model = new QueueModel({ ...options });
  const started = [];
  const works = [];
  const answers = new Map();
  const cancels = [];
  let calls = 0;

  const actions = {
    call({ mode, key, priority, cancellable }) {
      const id = calls++;
      const controller = new AbortController();
      const work = ({ input, signal }) =>
        new Promise((resolve, reject) => {
          const name = `${id}:${input}`;
          started.push(name);
          works.push({ signal, finish: (ok) => (ok ? resolve(name) : reject({ code: 'failed' })) });
        });
      const signal = cancellable === 'signal' ? controller.signal : undefined;
      const callOptions = { ...MODES[mode], key: mode === 'must' ? undefined : key, priority, input: `${id}`, signal };
      const handle =
        cancellable === 'handle'
          ? queue.add(work, callOptions)
          : { result: queue.run(work, callOptions), cancel: () => controller.abort() };
      handle.result.catch(({ code }) => code).then((answer) => answers.set(id, answer));
      if (cancellable !== 'no') cancels.push({ id, handle });
      model.call({ id, mode, key, priority });
    },
    finish({ pick, ok }) {
      const operation = model.running[pick % model.running.length];
      if (!operation) return;
      works[operation.start].finish(ok);
      model.finish(operation.start, ok);
    },
    cancel({ pick }) {
      const { id, handle } = cancels[pick % cancels.length] ?? {};
      handle?.cancel();
      model.cancel(id);
    },
    clear: () => [queue.clear(), model.clear()],
    pause: () => [queue.pause(), Object.assign(model, { paused: true })],
    start: () => [queue.start(), Object.assign(model, { paused: false })],
    resize({ pick }) {
      queue.concurrency = model.options.concurrency = 1 + (pick % 3);
    },
  };

  const step = async (each) => {
    actions[each.type](each);
    model.settle();
    await new Promise(setImmediate);
    const sorted = (map) => [...map].sort(([a], [b]) => a - b);
    const aborted = model.running.map(({ start }) => works[start]?.signal.aborted);
    expect(JSON.stringify([started, sorted(answers), queue.size, queue.running.length, aborted])).toBe(
      JSON.stringify([
        model.started,
        sorted(model.answers),
        model.waiting.length,
        model.running.length,
        model.running.map((each) => !each.calls.length),
      ]),
    );
  };

  for (const each of [...commands, { type: 'start' }]) await step(each);
  while (model.running.length) await step({ type: 'finish', pick: 0, ok: true });
  await queue.onIdle();
  expect([answers.size, queue.stats.executed]).toEqual([calls, started.length]);
}

it(
  'starts, skips, aborts and answers exactly as the reference model does',
  () =>
    fc.assert(
      fc.asyncProperty(queueOptions, fc.array(command, { maxLength: 40, size: 'max' }), compareWithModel),
      runs(1000),
    ),
  LIMIT,
);
