import { compare } from './compare';
import { figure, table, verdict } from './report';

table(
  '500 random bursts of context changes. The time runs from the last change, in the bursts that end right.',
  ['Provider', 'SDK', 'Wrong user', 'Provider calls', 'Time to the right flags', 'Target'],
  ['ordinary', 'abortable'].flatMap((provider) => {
    const results = compare(new URL('workers/bursts.ts', import.meta.url), ['official', 'halyard'], [provider], 3);
    return Object.entries(results).map(([side, { wrongPercent, calls, ms }]) => [
      provider,
      side,
      figure(wrongPercent, '%'),
      figure(calls),
      figure(ms, ' ms'),
      side === 'halyard' ? verdict('0% wrong', wrongPercent === 0) : '',
    ]);
  }),
);
