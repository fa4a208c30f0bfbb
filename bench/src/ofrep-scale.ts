import { compare } from './compare';
import { figure, table, verdict } from './report';

/** Ten times the flags cost ten times as much if growth is linear, and a hundred times if it is quadratic. */
const LINEAR = 15;

const worker = new URL('workers/ofrep-scale.ts', import.meta.url);
const { 1000: small, 10000: large } = compare(worker, ['1000', '10000'], [], 3);

const rows = [
  ['serve', 'The handler answers a bulk request', ' ms'],
  ['start', 'The provider starts from a reply, and stores it', ' ms'],
  ['refresh', 'It refreshes, and finds the one changed flag', ' ms'],
  ['restart', 'It starts offline from storage', ' ms'],
  ['read', 'Every flag is read once', ' ms'],
  ['heap', 'Heap that the provider retains', ' kB'],
  ['stored', 'Stored characters', ''],
] as const;

table(
  'Remote flags at scale, in processor time and memory',
  ['Step', '1,000 flags', '10,000 flags', 'Ratio', 'Target'],
  rows.map(([name, step, unit]) => {
    const ratio = Number(large[name]) / Number(small[name]);
    const target = verdict(`under ${LINEAR}×`, ratio > 0 && ratio < LINEAR);
    return [step, figure(small[name], unit), figure(large[name], unit), figure(ratio, '×'), target];
  }),
);
