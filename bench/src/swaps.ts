import { compare } from './compare';
import { figure, table, verdict } from './report';

const { official, halyard } = compare(new URL('workers/swaps.ts', import.meta.url), ['official', 'halyard'], [], 3);

table(
  'A provider swap every 100 ms under 200 request loops',
  ['SDK', 'Evaluations', 'Answered with a default', 'Target'],
  [
    ['official, setProviderAndWait', figure(official.evaluations), figure(official.defaultPercent, '%')],
    [
      'halyard, replaceProvider',
      figure(halyard.evaluations),
      figure(halyard.defaultPercent, '%'),
      verdict('0%', halyard.defaultPercent === 0),
    ],
  ],
);
