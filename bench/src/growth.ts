import { compare } from './compare';
import { figure, table, verdict } from './report';

/** Ten times the size costs ten times as much if growth is linear, and a hundred times if it is quadratic. */
const LINEAR = 15;
/** Bytes that a large run may leave on the heap. That is the noise of compiled code and resized tables. */
const FLAT = 50_000;

const worker = new URL('workers/growth.ts', import.meta.url);

/** GROWTH=interrupt runs only the work whose name holds that text. */
for (const group of ['queue', 'api', 'server'] as const) {
  const figures = compare(worker, [group], [process.env.GROWTH ?? ''], 3)[group];
  const names = Object.keys(figures).flatMap((key) => /^size (.*)/.exec(key)?.[1] ?? []);
  if (!names.length) continue;
  table(
    `Growth (${group}): the time for ten times the size, and the heap that each such run leaves`,
    ['Work', 'Size', 'Time', 'Ten times the size', 'Ratio', `Under ${LINEAR}×`, 'Heap left', 'Flat'],
    names.map((name) => {
      const [size, small, large, ratio, left] = ['size', 'small', 'large', 'ratio', 'left'].map((each) =>
        Number(figures[`${each} ${name}`]),
      ) as [number, number, number, number, number];
      const times = [figure(small, ' ms'), figure(large, ' ms'), figure(ratio, '×')];
      const heap = [figure(Math.round(left / 1000), ' kB'), verdict(`${FLAT / 1000} kB`, left < FLAT)];
      return [name, figure(size), ...times, verdict(`${LINEAR}×`, ratio < LINEAR), ...heap];
    }),
  );
}
