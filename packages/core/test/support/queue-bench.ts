import { OperationQueue } from '@halyard/core';
import { sleep } from './scripted-provider';

/** A queue whose operations take 10 ms, ignore their signal, and return their name. */
export function bench(queueOptions = {}) {
  const queue = new OperationQueue(queueOptions);
  const ran: string[] = [];
  const signals: Record<string, AbortSignal> = {};
  const work =
    (name: string, ms = 10) =>
    ({ signal }) => {
      ran.push(name);
      signals[name] = signal;
      return sleep(ms).then(() => name);
    };
  return {
    queue,
    ran,
    signals,
    run: (name: string, options = {}, ms?: number) => queue.run(work(name, ms), { label: name, ...options }),
    add: (name: string, options = {}, ms?: number) => queue.add(work(name, ms), { label: name, ...options }),
  };
}
