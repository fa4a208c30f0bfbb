import { readSpec } from '../spec-dir';

/** Whether one term of a targeting rule holds: `!name`, `name == 'text'` or `name > number`. */
function holds(term: string, context): boolean {
  const [name, operator, operand] = term.split(' ');
  if (!operator && name.startsWith('!')) return !context[name.slice(1)];
  if (operator === '==') return context[name] === operand.slice(1, -1);
  if (operator === '>') return context[name] > Number(operand);
  throw new Error(`Unknown term in a targeting rule: ${term}`);
}

/** Turns `term && term ? 'variant' : 'variant'` into a function. */
function evaluator(rule: string) {
  const parts = /^(.+) \? '(.*)' : '(.*)'$/.exec(rule);
  if (!parts) throw new Error(`Unknown targeting rule: ${rule}`);
  const [, condition, matched, unmatched] = parts;
  return (context) => (condition.split(' && ').every((term) => holds(term, context)) ? matched : unmatched);
}

/** The suites' flags, as the configuration of an in-memory provider. */
export const TEST_FLAGS = JSON.parse(readSpec('gherkin/test-flags.json'), (key, value) =>
  key === 'contextEvaluator' ? evaluator(value) : value,
);
