import { compare } from './compare';
import { figure, table } from './report';

const { floor, official, halyard } = compare(
  new URL('workers/http.ts', import.meta.url),
  ['floor', 'official', 'halyard'],
  [],
  3,
);

table(
  'A node:http handler that reads 20 flags with transaction context',
  ['SDK', 'Requests per second', 'Share of no SDK'],
  Object.entries({ 'none (bare provider calls)': floor, official, halyard }).map(([name, { perSecond }]) => [
    name,
    figure(perSecond),
    figure((100 * Number(perSecond)) / Number(floor.perSecond), '%'),
  ]),
);
