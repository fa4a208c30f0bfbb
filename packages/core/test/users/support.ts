import { ScriptedProvider, sleep, user } from '../support/scripted-provider';
import { pass, sdk } from '../support/sdk';

/** A provider that also credits each tracking event to the user whom it holds, as most vendors' do. */
export function crediting(name?: string, script?) {
  const provider = new ScriptedProvider(name, script);
  return Object.assign(provider, {
    track: (event: string) => void provider.log.push(`${provider.metadata.name} ${event} for ${provider.holds}`),
  });
}

/** A service that can be down, and the step of a provider that calls it. */
export function service(ms = 10) {
  const state = {
    down: true,
    step: ({ load }) => (state.down ? sleep(ms).then(() => Promise.reject(new Error('down'))) : load(ms)),
  };
  return state;
}

/** An API whose provider has started for user a, with nothing recorded yet. */
export async function signedIn(provider, configuration = {}) {
  const setup = sdk();
  setup.api.configure(configuration).setProvider(provider, user('a'));
  await pass(10);
  setup.events.length = 0;
  provider.log?.splice(0);
  provider.calls?.splice(0);
  return { ...setup, details: () => setup.client.getStringDetails('user', 'default') };
}
