import { compare, type Figures } from './compare';
import { figure, table, verdict } from './report';

const worker = new URL('workers/queue.ts', import.meta.url);

function beside(title: string, scenario: string, judge: (pQueue: number, halyard: number) => string[]): string[] {
  const results = compare(worker, ['pacer', 'p-queue', 'halyard'], [scenario, '2000']);
  const [pacer, pQueue, halyard] = Object.values(results).map(({ ns }) => Number(ns)) as [number, number, number];
  return [title, ...[pacer, pQueue, halyard].map((ns) => figure(ns, ' ns')), ...judge(pQueue, halyard)];
}

function alone(scenario: string, calls: number): Figures {
  return compare(worker, ['halyard'], [scenario, `${calls}`], 3).halyard;
}

function growth(title: string, scenario: string): string[] {
  const [small, large] = [20_000, 200_000].map((calls) => (Number(alone(scenario, calls).ns) * calls) / 1e6) as [
    number,
    number,
  ];
  const measured = `${figure(small, ' ms')} to ${figure(large, ' ms')}: ${figure(large / small, '×')}`;
  // Linear growth is 10×, and quadratic 100×. A larger heap makes each call somewhat dearer.
  return [`${title}, 20,000 to 200,000`, measured, verdict('linear (under 20×)', large / small < 20)];
}

table(
  'The queue, per call in a burst of 2,000. The other two have no last-wins, and run every call.',
  ['Work', 'TanStack Pacer', 'p-queue', 'Halyard', 'Against p-queue', 'Target'],
  [
    beside('must-run', 'must-run', (theirs, ours) => [
      figure(ours / theirs, '× the time'),
      verdict('1.5×', ours / theirs <= 1.5),
    ]),
    beside('last-wins', 'last-wins', (theirs, ours) => [
      figure(theirs / ours, '× cheaper'),
      verdict('20×', theirs / ours >= 20),
    ]),
  ],
);

const { bytes = Number.NaN, ran } = alone('last-wins', 1_000_000);

table(
  'The queue at scale',
  ['Work', 'Measured', 'Target'],
  [
    [
      '1,000,000 last-wins calls',
      `${figure(bytes / 1e6, ' MB')}, ${ran} run`,
      verdict('under 10 MB, 1 run', bytes < 1e7 && ran === 1),
    ],
    growth('must-run', 'must-run'),
    growth('must-run, all cancelled', 'cancelled'),
  ],
);
