import { compare } from './compare';
import { figure, table, verdict } from './report';

const seconds = process.env.SOAK_SECONDS ?? '60';
const { server } = compare(new URL('workers/soak.ts', import.meta.url), ['server'], [seconds], 1);
const count = (name: string): string => figure(server[name]);
const none = (name: string): string[] => [count(name), verdict('0', server[name] === 0)];
const some = (name: string): string[] => [count(name), verdict('some', Number(server[name]) > 0)];

table(
  `A server under trouble for ${seconds} s`,
  ['What', 'Measured', 'Target'],
  [
    ['Requests answered', ...some('answered')],
    ["With the user's own flags", ...some('right')],
    ['With a default, the service having failed', ...some('defaulted')],
    ['Clients that hung up', ...some('hungUp')],
    ['Provider swaps', ...some('swaps')],
    ['Answers for the wrong user', ...none('wrong')],
    ['Requests whose two reads of a flag differed', ...none('disagreed')],
    ['Requests slower than the timeout allows', ...none('slow')],
    ['The slowest request', figure(server.slowest, ' ms'), ''],
    ['Providers left open', ...none('open')],
    [
      'Heap growth after the first third',
      figure(Number(server.growth) / 1000, ' kB'),
      verdict('under 2 MB', Number(server.growth) < 2e6),
    ],
  ],
);
