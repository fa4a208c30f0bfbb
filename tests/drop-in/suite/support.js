import * as server from '@openfeature/server-sdk';
import * as web from '@openfeature/web-sdk';

/** The two runners share the names of everything that the suite uses. */
export const mocks = typeof vi === 'undefined' ? jest : vi;

export const SDKS = [
  ['web', web],
  ['server', server],
];

export const flags = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([key, value]) => [
      key,
      { variants: { value }, defaultVariant: 'value', disabled: false },
    ]),
  );

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A provider that has the flag `beta` on, and these members. */
export const providerWith = (sdk, members) => Object.assign(new sdk.InMemoryProvider(flags({ beta: true })), members);

/** The events that reach a client from now on. */
export function eventsOf(client) {
  const events = [];
  for (const event of Object.values(web.ProviderEvents)) {
    client.addHandler(event, () => events.push(event.replace('PROVIDER_', '')));
  }
  events.length = 0;
  return events;
}

// What an application's tests do between cases.
afterEach(async () => {
  mocks.restoreAllMocks();
  for (const [, { OpenFeature }] of SDKS) {
    await OpenFeature.clearProviders();
    await OpenFeature.setContext({});
    // On the official web SDK, setting a context makes even the absent provider READY.
    await OpenFeature.clearProviders();
    OpenFeature.clearHooks().clearHandlers();
  }
  mocks.useRealTimers();
});
