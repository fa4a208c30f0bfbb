import { compare } from './compare';
import { figure, table, verdict } from './report';

const SCENARIOS: readonly [scenario: string, title: string, target?: number][] = [
  ['web', 'web, no hooks', 70],
  ['web-hooks', 'web, 3 hooks', 12],
  ['web-not-ready', 'web, provider not ready', 100],
  ['web-details', 'web, details, no hooks'],
  ['server', 'server, global and invocation context', 40],
  ['server-hooks', 'server, 3 hooks', 20],
  ['server-timeout', 'server, with evaluationTimeout', 15],
  ['server-details', 'server, details, no hooks'],
];

table(
  'One flag evaluation',
  ['Work', 'Bare provider', 'Official', 'Halyard', 'Faster by', 'Target'],
  SCENARIOS.map(([scenario, title, target]) => {
    const worker = new URL('workers/evaluation.ts', import.meta.url);
    const { floor, official, halyard } = compare(worker, ['floor', 'official', 'halyard'], [scenario]);
    const ratio = Number(official.ns) / Number(halyard.ns);
    const times = [floor, official, halyard].map(({ ns }) => figure(ns, ' ns'));
    return [title, ...times, figure(ratio, '×'), target ? verdict(`${target}×`, ratio >= target) : ''];
  }),
);
