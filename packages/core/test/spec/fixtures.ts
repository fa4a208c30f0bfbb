import * as server from '@halyard/server';
import * as web from '@halyard/web';
import { vi } from 'vitest';
import { ScriptedProvider } from '../support/scripted-provider';
import { sdk } from '../support/sdk';

export const PACKAGES = { web, server };

const TYPES = ['Boolean', 'String', 'Number', 'Object'];

/** A provider that is READY at once, and whose four resolvers are the one spy `resolve`. */
export function answering(answer: (...args) => unknown = () => ({ value: true }), members = {}, name = 'P') {
  const resolve = vi.fn(answer);
  const resolvers = Object.fromEntries(TYPES.map((type) => [`resolve${type}Evaluation`, resolve]));
  const provider = new ScriptedProvider(name, { start: false, change: false, close: false });
  return Object.assign(provider, resolvers, { resolve }, members);
}

export const throwing =
  (error: unknown = new Error('boom')) =>
  () => {
    throw error;
  };

/** A fresh SDK on such a provider. `details` evaluates a boolean flag, with options, on either side. */
export function serving(side: 'web' | 'server', provider = answering()) {
  const setup = sdk(side);
  setup.api.setProvider(provider);
  setup.events.length = 0;
  const details = async (options?, client = setup.client) =>
    side === 'web'
      ? client.getBooleanDetails('flag', false, options)
      : client.getBooleanDetails('flag', false, undefined, options);
  return { ...setup, provider, details };
}

/** A hook of four spies. Each writes `name stage` to the log, and then does what `stages` says. */
export function spyHook(name = 'hook', log: string[] = [], stages = {}) {
  const spy = (stage: string) =>
    vi.fn((...args) => {
      log.push(`${name} ${stage}`);
      return stages[stage]?.(...args);
    });
  return { before: spy('before'), after: spy('after'), error: spy('error'), finally: spy('finally') };
}
