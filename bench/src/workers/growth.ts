// The cost of each piece of work in one group, at a size and at ten times that size.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { median } from '../median';
import { args, heapUsed, side } from './fixture';
import type { Work } from './growth/work';

const GROUPS: Record<string, () => Promise<{ WORK: Record<string, Work> }>> = {
  queue: () => import('./growth/queue'),
  api: () => import('./growth/api'),
  server: () => import('./growth/server'),
};

/** Milliseconds for one run, garbage collection included. */
async function time(run: (size: number) => unknown, size: number, runs: number): Promise<number> {
  const begun = performance.now();
  for (let index = 0; index < runs; index++) await run(size);
  const elapsed = performance.now() - begun;
  await nextTurn();
  return elapsed / runs;
}

/** React and the timers let go of their last work a little later. */
async function weigh(): Promise<number> {
  await sleep(30);
  return heapUsed();
}

async function measure({ size, prepare }: Work): Promise<Record<string, number>> {
  const warm = await prepare();
  const rounds: { small: number; large: number }[] = [];
  // Both sizes do as much in all, in turns, so that they are equally warm. The first rounds only warm up.
  const deadline = performance.now() + 400;
  while (rounds.length < 9 || performance.now() < deadline) {
    rounds.push({ small: await time(warm, size, 10), large: await time(warm, size * 10, 1) });
  }
  const counted = rounds.slice(Math.floor(rounds.length / 3));

  // A leak shows after every run. The engine's own tables and compiled code grow only now and then.
  const run = await prepare();
  const levels: number[] = [];
  while (levels.length < 7) levels.push(await time(run, size * 10, 1).then(weigh));
  const left = median(levels.slice(2).map((level, index) => level - (levels[index + 1] as number)));
  // This keeps what was prepared alive while the heap is weighed.
  await run(size);

  const [small, large] = [median(counted.map((each) => each.small)), median(counted.map((each) => each.large))];
  return { size, small, large, ratio: large / small, left };
}

const figures: Record<string, number> = {};
for (const [name, work] of Object.entries((await GROUPS[side]?.())?.WORK ?? {})) {
  if (!name.includes(args[0] ?? '')) continue;
  for (const [figure, value] of Object.entries(await measure(work))) figures[`${figure} ${name}`] = value;
}
console.log(JSON.stringify(figures));
