import { after, Line } from '@halyard/core/internal';
import type { FlagStorage } from './options';

/** How long one change may hold up the next. */
const TIMEOUT = 5000;

interface Change {
  readonly key: string | undefined;
  state: 'waiting' | 'running';
  work: () => Promise<void>;
  readonly callers: (() => void)[];
}

/** Every write changes an index, so all providers on one storage take turns. */
const lines = new WeakMap<FlagStorage, Line<Change>>();

/**
 * Makes a change to a storage after those before it. Resolves when it has ended or timed out, and never rejects.
 *
 * @param key Of waiting changes with one key, only the newest is made. One without a key is always made.
 */
export function changeInTurn(storage: FlagStorage, key: string | undefined, work: () => Promise<void>): Promise<void> {
  const line = lines.get(storage) ?? new Line();
  lines.set(storage, line);
  return new Promise((resolve) => {
    const waiting = key === undefined ? undefined : line.shared(key);
    if (waiting) {
      waiting.work = work;
      waiting.callers.push(resolve);
    } else {
      line.add({ key, state: 'waiting', work, callers: [resolve] });
      if (line.size === 1) drain(line);
    }
  });
}

async function drain(line: Line<Change>): Promise<void> {
  for (let change = line.first; change; change = line.first) {
    change.state = 'running';
    await withinTimeout(change.work());
    line.remove(change);
    for (const resolve of change.callers) resolve();
  }
}

function withinTimeout(work: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const cancel = after(TIMEOUT, resolve, true);
    work.then(resolve, () => resolve()).finally(cancel);
  });
}
