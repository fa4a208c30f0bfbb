import { flagd } from './flagd';
import { flagsmith } from './flagsmith';
import { goFeatureFlag } from './go-feature-flag';
import { growthBook } from './growthbook';
import { launchDarkly } from './launchdarkly';
import { ofrep } from './ofrep';
import { unleash } from './unleash';

export const VENDORS = [launchDarkly, unleash, flagsmith, growthBook, flagd, goFeatureFlag, ofrep];
