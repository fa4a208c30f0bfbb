import './page';
import { OpenFeature, ProviderEvents } from '@halyard/web';
import { afterEach, onTestFinished } from 'vitest';

export const client = OpenFeature.getClient();

export const user = (targetingKey: string) => ({ targetingKey });

/** Whose flags the application is given. */
export const shown = () => client.getStringValue('owner', 'default');

/** Collects each pairing of one user with another's flags: at every event, and about every millisecond. */
export function watchForMixUps() {
  const mixUps = new Set<string>();
  const look = () => {
    const { targetingKey } = OpenFeature.getContext();
    const owner = shown();
    if (owner !== 'default' && owner !== targetingKey) mixUps.add(`${targetingKey} saw the flags of ${owner}`);
  };
  for (const event of Object.values(ProviderEvents)) client.addHandler(event, look);
  const timer = setInterval(look, 1);
  onTestFinished(() => clearInterval(timer));
  return () => {
    clearInterval(timer);
    return [...mixUps];
  };
}

afterEach(() => OpenFeature.shutdown());
