import { createOpenFeature as createServer } from '@halyard/server/isolated';
import { createOpenFeature as createWeb } from '@halyard/web/isolated';
import { afterEach, beforeEach, vi } from 'vitest';
import { EVENTS } from '../../src/events/names';

export const SIDES = ['web', 'server'] as const;

export function useFakeTime() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}

export const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

/** The names of the events that reach a client or API from now on, without their `PROVIDER_`. */
export function recordEvents(target) {
  const events: string[] = [];
  for (const event of EVENTS) target.addHandler(event, () => events.push(event.replace('PROVIDER_', '')));
  events.length = 0;
  return events;
}

/** A promise's state, readable without awaiting it. */
export function watch(promise: PromiseLike<unknown>) {
  const seen = { state: 'pending', value: undefined };
  promise.then(
    (value) => Object.assign(seen, { state: 'resolved', value }),
    (value) => Object.assign(seen, { state: 'rejected', value }),
  );
  return seen;
}

/** A fresh API instance with a quiet logger, a default client, and that client's events. */
export function sdk(side: (typeof SIDES)[number] = 'web') {
  const api = side === 'web' ? createWeb() : createServer();
  const logger = { error: vi.fn(), warn: vi.fn(), info: vi.fn(), debug: vi.fn() };
  api.setLogger(logger);
  const client = api.getClient();
  return { api, client, logger, events: recordEvents(client), served: () => client.getStringValue('user', 'default') };
}

/** As `sdk`, with the provider started and nothing recorded yet. */
export async function started(provider, side: (typeof SIDES)[number] = 'web', configuration = {}) {
  const setup = sdk(side);
  setup.api.configure(configuration).setProvider(provider);
  await pass(10);
  setup.events.length = 0;
  provider.log?.splice(0);
  provider.calls?.splice(0);
  return setup;
}
