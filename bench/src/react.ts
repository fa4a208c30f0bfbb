import { compare } from './compare';
import { figure, table, verdict } from './report';

const { halyard, official } = compare(new URL('workers/react.ts', import.meta.url), ['halyard', 'official']);

const scenarios = {
  mount: 'Mount',
  context: 'A context change flips one flag',
  configuration: 'A configuration change flips one flag',
};

table(
  'React: 1,000 flag components (production build, jsdom; time from the call to the last commit and its effects)',
  ['Scenario', 'Renders', 'Official', 'Evaluations', 'Official', 'Time', 'Official'],
  Object.entries(scenarios).map(([name, title]) => [
    title,
    ...['renders', 'evaluations', 'ms'].flatMap((measure) =>
      [halyard, official].map((side) => figure(side[`${name} ${measure}`], measure === 'ms' ? ' ms' : '')),
    ),
  ]),
);
console.log(
  verdict('One render when one flag flips', halyard['context renders'] === 1 && halyard['configuration renders'] === 1),
);
