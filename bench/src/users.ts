import { compare } from './compare';
import { figure, table, verdict } from './report';

const worker = (name: string): URL => new URL(`workers/${name}.ts`, import.meta.url);
const title = (side: string): string =>
  side === 'official' ? 'Official' : side.replace(/^\w+/, "Halyard, '$&'").replace(' perUser', ', perUser');

const SIDES = ['official', 'always', 'whileLoading', 'never', 'whileLoading perUser', 'never perUser'];

table(
  'Evaluations during rapid switches of user, of which one in five fails',
  ['SDK', "Another user's", 'After the switch has ended', 'Defaults', 'Target'],
  Object.entries(compare(worker('wrong-user'), SIDES, [], 1)).map(([side, { wrong, wrongAfterSwitch, defaults }]) => {
    let target = '';
    if (side.startsWith('never')) target = verdict('none', wrong === 0);
    if (side.startsWith('whileLoading')) target = verdict('none after a switch', wrongAfterSwitch === 0);
    return [title(side), ...[wrong, wrongAfterSwitch, defaults].map((share) => figure(share, '%')), target];
  }),
);

table(
  'From the last of three switches to the right flags. Its own request takes 100 ms.',
  ['Earlier requests', 'SDK', 'Time', 'Against the request alone', 'Ends on the wrong user', 'Target'],
  ['400', '1500'].flatMap((latency) => {
    const results = compare(worker('switch-time'), ['official', 'whileLoading', 'whileLoading perUser'], [latency], 1);
    return Object.entries(results).map(([side, { ms, alone, wrongPercent }]) => {
      const ratio = Number(ms) / Number(alone);
      const target = side.endsWith('perUser') ? verdict('at most 1.15×', ratio <= 1.15 && wrongPercent === 0) : '';
      return [`${latency} ms`, title(side), figure(ms, ' ms'), figure(ratio, '×'), figure(wrongPercent, '%'), target];
    });
  }),
);

table(
  "One evaluation through the open gate, against 'always', which has none",
  ['Mode', "'always'", 'With the gate', 'Ratio', 'Allocated', 'Target'],
  Object.entries(compare(worker('gate'), ['whileLoading', 'never'], [], 3)).map(([side, figures]) => [
    `'${side}'`,
    figure(figures.ungated, ' ns'),
    figure(figures.gated, ' ns'),
    figure(figures.ratio, '×'),
    figure(figures.bytes, ' bytes'),
    // The smallest object takes 16 bytes. Less than one is what measuring costs.
    verdict('at most 1.1×, and no allocation', Number(figures.ratio) <= 1.1 && Number(figures.bytes) < 1),
  ]),
);
