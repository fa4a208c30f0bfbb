import { GrowthbookClientProvider } from '@openfeature/growthbook-client-provider';
import type { Vendor } from '../support/vendor';

export const growthBook: Vendor = {
  name: 'GrowthBook',
  hidesFailures: true,

  create: (url) =>
    new GrowthbookClientProvider({ apiHost: url, streamingHost: url, clientKey: 'key', remoteEval: true }),

  protocol: ({ body, answer }) =>
    answer(body.attributes.targetingKey, (defaultValue) => ({ features: { owner: { defaultValue } } })),
};
