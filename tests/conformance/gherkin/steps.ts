import { expect } from 'vitest';
import type { World } from './world';

/** Gets the pattern's groups, and then the step's table. */
type Action = (world: World, ...args) => unknown;

/** A value as the suites write it. `type` is in any case, and quotes in JSON are escaped. */
const parse = (type: string, text: string) => (/string/i.test(type) ? text : JSON.parse(text.replaceAll('\\"', '"')));

const methodType = (type: string) => (/integer|float/i.test(type) ? 'Number' : type[0].toUpperCase() + type.slice(1));

const FIELDS = { 'flag key': 'flagKey', flag_key: 'flagKey', 'error-code': 'errorCode', error_code: 'errorCode' };
const field = (details, name: string) => details[FIELDS[name] ?? name];

const runsOf = (world: World, stage: string) => world.hookRuns.filter((run) => run[1] === stage);

const STEPS: [RegExp, Action][] = [
  [/^a (stable|not ready|error|fatal|stale) provider$/, (world, status) => world.provide(status)],
  [/^a stable provider with retrievable context is registered$/, (world) => world.provide('stable')],
  [
    /^a (\w+)-flag with key "(.*)" and a fallback value "(.*)"$/,
    (world, type, key, text) => Object.assign(world.flag, { type: methodType(type), key, fallback: parse(type, text) }),
  ],
  [
    /^a context containing a key "(.*)", with type "(.*)" and with value "(.*)"$/,
    (world, key, type, text) => Object.assign(world.context, { [key]: parse(type, text) }),
  ],
  [
    /^a context containing a key "(.*)" with null value$/,
    (world, key) => Object.assign(world.context, { [key]: null }),
  ],
  [/^a client with added hook$/, (world) => world.client.addHooks(world.hook('client'))],
  [
    /^evaluation options containing specific hooks$/,
    (world) => Object.assign(world.options, { hooks: [world.hook('first'), world.hook('second')] }),
  ],
  [
    /^an evaluation context with modifiable data$/,
    (world) => {
      world.context = { targetingKey: 'user-a', org: { tags: ['beta'] } };
      world.original = structuredClone(world.context);
      world.client.addHooks({ before: () => ({ added: true }) });
    },
  ],
  [
    /^A context entry with key "(.*)" and value "(.*)" is added to the "(.*)" level$/,
    (world, key, value, level) => world.addEntry(level, { [key]: value }),
  ],
  [/^A table with levels of increasing precedence$/, (world, table) => world.levels.push(...table.flat())],
  [
    /^Context entries for each level from API level down to the "(.*)" level, with key "(.*)" and value "(.*)"$/,
    async (world, last, key, value) => {
      // The lower levels get other values, or any order of merging would pass.
      for (const level of world.levels.slice(0, world.levels.indexOf(last) + 1)) {
        await world.addEntry(level, { [key]: level === last ? value : `overridden ${level}` });
      }
    },
  ],

  [/^Some flag was evaluated$/, (world) => world.evaluate()],
  [
    /^the flag was evaluated with details(?: asynchronously| using the evaluation options)?$/,
    (world) => world.evaluate(),
  ],

  [
    /^the resolved details value should be "(.*)"$/,
    ({ details, flag }, text) => expect(details.value).toEqual(parse(flag.type, text)),
  ],
  [
    /^the (reason|variant|error-code|flag key) should be "(.*)"$/,
    ({ details }, name, text) => expect(field(details, name)).toBe(text),
  ],
  [/^the provider status should be "(.*)"$/, ({ client }, status) => expect(client.providerStatus).toBe(status)],
  [/^the resolved metadata is empty$/, ({ details }) => expect(details.flagMetadata).toEqual({})],
  [
    /^the resolved metadata should contain$/,
    ({ details }, [, ...rows]) => {
      for (const [key, type, text] of rows) expect(details.flagMetadata[key]).toBe(parse(type, text));
    },
  ],
  [/^the "(\w+)" hook should have been executed$/, (world, stage) => expect(runsOf(world, stage)).toHaveLength(1)],
  [
    /^the "(.*)" hooks should be called with evaluation details$/,
    (world, stages, [, ...rows]) => {
      for (const stage of stages.split(', ')) {
        const [[, , details]] = runsOf(world, stage);
        for (const [type, name, text] of rows) {
          expect(field(details, name)).toBe(text === 'null' ? undefined : parse(type, text));
        }
      }
    },
  ],
  [
    /^the specified hooks should execute during evaluation$/,
    ({ hookRuns }) => expect(new Set(hookRuns.map(([name]) => name))).toEqual(new Set(['first', 'second'])),
  ],
  [
    /^the hook order should be maintained$/,
    ({ hookRuns }) =>
      expect(hookRuns.map(([name, stage]) => `${name} ${stage}`).join(', ')).toBe(
        'first before, second before, second after, first after, second finally, first finally',
      ),
  ],
  [
    /^the original evaluation context should remain unmodified$/,
    ({ context, original }) => {
      expect(context).toEqual(original);
      expect([context, context.org].some(Object.isFrozen)).toBe(false);
    },
  ],
  [
    // The scenario is tagged 1.4.15.1, which is about the flag metadata. The object around it is the caller's own.
    /^the evaluation details should be immutable$/,
    async (world) => {
      const before = structuredClone(world.details);
      expect(Object.isFrozen(world.details.flagMetadata)).toBe(true);
      Reflect.set(world.details, 'value', 'changed');
      await world.evaluate();
      expect(world.details).toEqual(before);
    },
  ],
  [/^the evaluation should complete without blocking$/, ({ deferred }) => expect(deferred).toBe(true)],
  [
    /^The merged context contains an entry with key "(.*)" and value "(.*)"$/,
    ({ received }, key, value) => expect(received[key]).toBe(value),
  ],
];

/** Runs one step. A step that nothing here defines fails its scenario. */
export async function runStep(world: World, text: string, table?: string[][]) {
  const [pattern, action] = STEPS.find(([candidate]) => candidate.test(text)) ?? [];
  if (!pattern) throw new Error(`No definition for the step: ${text}`);
  await action(world, ...pattern.exec(text).slice(1), table);
}
