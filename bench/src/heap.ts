import { compare } from './compare';
import { figure, table, verdict } from './report';

const { official, halyard } = compare(new URL('workers/heap.ts', import.meta.url), ['official', 'halyard'], [], 3);

table(
  'Growth of the heap',
  ['Work', 'Official', 'Halyard', 'Target'],
  Object.entries({ changes: '100,000 context changes', swaps: '10,000 provider swaps' }).map(([name, title]) => [
    title,
    ...[official, halyard].map((side) => figure(Number(side[name]) / 1000, ' kB')),
    // Keeping one small object per swap would take 400 kB.
    verdict('flat (under 200 kB)', Number(halyard[name]) < 200_000),
  ]),
);
