import { compare } from './compare';
import { figure, table, verdict } from './report';

const worker = new URL('workers/bulk.ts', import.meta.url);

table(
  'A request that reads 20 flags from an OFREP service on loopback',
  ['Reads', 'Official', 'Halyard', 'Halyard with bulk', 'Faster by', 'Target'],
  ['in turn', 'at once'].map((reads) => {
    const { official, halyard, bulk } = compare(worker, ['official', 'halyard', 'bulk'], [reads], 3);
    const ratio = Number(official.ms) / Number(bulk.ms);
    const costs = [official, halyard, bulk].map(({ ms, calls }) => `${figure(ms, ' ms')}, ${figure(calls)} sent`);
    return [reads, ...costs, figure(ratio, '×'), verdict('5×', ratio >= 5)];
  }),
);
