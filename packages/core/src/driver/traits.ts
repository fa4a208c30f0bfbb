import type { AnyProvider, Settings } from '../lifecycle/types';
import type { Traits } from '../machine/state';

/** Copies what the provider declares as it stands now: it may gain a method while it starts, or from a test's spy. */
export function readTraits(traits: Partial<Traits>, provider: AnyProvider, settings: Settings): Traits {
  const { staticContext } = settings.policy;
  const holdsUser = staticContext && provider.onContextChange && provider.isolatesUsers !== true;
  traits.name = provider.metadata.name;
  traits.hasStart = !!provider.initialize;
  traits.hasChange = !!provider.onContextChange;
  // On a provider that a mocking library has made, every member is a function.
  traits.abortable = provider.abortable === true;
  traits.ownEvents = provider.emitsLifecycleEvents === true;
  traits.startYields = provider['~startYields'] === true;
  traits.reconciles = staticContext;
  traits.users = holdsUser ? (provider['~expect'] ? 'delegates' : 'holds') : 'isolates';
  traits.previousUser = settings.previousUser;
  return traits as Traits;
}
