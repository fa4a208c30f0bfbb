import * as halyardServer from '@halyard/server';
import * as halyardWeb from '@halyard/web';
import * as officialServer from '@openfeature/server-sdk';
import * as officialWeb from '@openfeature/web-sdk';

export const SIDES = ['web', 'server'] as const;
export type Side = (typeof SIDES)[number];

export const OURS = { web: halyardWeb, server: halyardServer };
export const OFFICIAL = { web: officialWeb, server: officialServer };

/** What a program is given: a package's exports, an API instance of its own, and a record to write to. */
function stage(sdk, side: Side) {
  // Neither constructor is public. The singletons would carry state from one program to the next.
  const api = Reflect.construct(sdk.OpenFeatureAPI, []);
  const logs: unknown[] = [];
  const log = (message) => void logs.push(message);
  const client = api.setLogger({ error: log, warn: log, info() {}, debug() {} }).getClient();
  return {
    sdk,
    api,
    client,
    logs,
    web: side === 'web',
    /** A provider with an emitter, whose resolvers give what `answer` does. */
    provider(answer: (...args) => unknown = () => ({ value: true }), members = {}) {
      const resolve = side === 'web' ? answer : async (...args) => answer(...args);
      const resolvers = ['Boolean', 'String', 'Number', 'Object'].map((type) => [`resolve${type}Evaluation`, resolve]);
      return {
        metadata: { name: 'P' },
        events: new sdk.OpenFeatureEventEmitter(),
        ...Object.fromEntries(resolvers),
        ...members,
      };
    },
    /** The details of a boolean flag. */
    details: (options?) =>
      side === 'web'
        ? client.getBooleanDetails('flag', false, options)
        : client.getBooleanDetails('flag', false, {}, options),
    /** The events that reach a client or the API from now on, each as its name or as `pick` has it. */
    record(target = client, pick = (name, _details): unknown => name) {
      const events: unknown[] = [];
      for (const event of Object.values<string>(sdk.ProviderEvents)) {
        target.addHandler(event, (details) => events.push(pick(event.replace('PROVIDER_', ''), details)));
      }
      events.length = 0;
      return events;
    },
  };
}

export type Program = (tools: ReturnType<typeof stage>) => unknown;

/** Runs a program on the official SDK and on ours. One that throws fails the test. */
export async function onBoth(side: Side, program: Program) {
  return { official: await program(stage(OFFICIAL[side], side)), ours: await program(stage(OURS[side], side)) };
}

export const fail =
  (error: unknown = new Error('boom')) =>
  () => {
    throw error;
  };

export const reject =
  (error: unknown = new Error('boom')) =>
  () =>
    Promise.reject(error);

/** `name: message` of what a call throws or rejects with; `undefined` if it does neither. */
export async function errorOf(call: () => unknown) {
  try {
    await call();
    return undefined;
  } catch (error) {
    return String(error);
  }
}

export const flag = (fields = {}) => ({
  variants: { on: true, off: false },
  defaultVariant: 'on',
  disabled: false,
  ...fields,
});
