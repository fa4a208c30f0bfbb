import { readdirSync } from 'node:fs';
import { generateMessages } from '@cucumber/gherkin';
import { IdGenerator, type Pickle, SourceMediaType } from '@cucumber/messages';
import { describe, it } from 'vitest';
import { readSpec, specPath } from '../spec-dir';
import { runStep } from './steps';
import { type Side, World } from './world';

/** The scenarios with a step that matches do not apply to that SDK. */
const EXCLUSIONS: Record<Side, { step: RegExp; reason: string }[]> = {
  server: [],
  web: [
    { step: /"Transaction" level/, reason: 'static context has no transactions (3.3.2.1)' },
    { step: /"(Client|Invocation)" level/, reason: 'static context has none for a client or an invocation (3.2.2.2)' },
    { step: /"Before Hooks" level/, reason: 'with static context a before hook returns nothing (4.3.3.1)' },
    { step: /without blocking/, reason: 'web evaluation is synchronous, and reads only what the provider holds' },
  ],
};

function scenariosOf(file: string): Pickle[] {
  const options = { includePickles: true, newId: IdGenerator.incrementing() };
  const source = readSpec(`gherkin/${file}`);
  const messages = generateMessages(source, file, SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN, options);
  const problem = messages.find(({ parseError }) => parseError)?.parseError;
  if (problem) throw new Error(`${file}: ${problem.message}`);
  return messages.flatMap(({ pickle }) => pickle ?? []);
}

const files = readdirSync(specPath('gherkin')).filter((file) => file.endsWith('.feature'));

describe.each(['server', 'web'] as const)('%s', (side) => {
  describe.each(files)('%s', (file) => {
    for (const [index, { name, steps, tags }] of scenariosOf(file).entries()) {
      const exclusion = EXCLUSIONS[side].find(({ step }) => steps.some(({ text }) => step.test(text)));
      const caching = tags.some((tag) => tag.name === '@reason-codes-cached');

      it(`${index + 1}. ${name}`, async ({ skip, onTestFinished }) => {
        if (exclusion) skip(exclusion.reason);
        const world = new World(side, caching);
        onTestFinished(() => world.api.configure({ patience: 0 }).shutdown());
        for (const { text, argument } of steps) {
          const table = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value));
          await runStep(world, text, table);
        }
      });
    }
  });
});
