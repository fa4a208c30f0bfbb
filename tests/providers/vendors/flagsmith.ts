import { FlagsmithClientProvider } from '@openfeature/flagsmith-client-provider';
import type { Vendor } from '../support/vendor';

export const flagsmith: Vendor = {
  name: 'Flagsmith',

  create: (url) => new FlagsmithClientProvider({ environmentID: 'key', api: `${url}/`, eventSourceUrl: `${url}/` }),

  protocol: ({ path, query, body, answer }) =>
    answer(body?.identifier ?? query.get('identifier') ?? undefined, (owner) => {
      const flags = [{ feature: { id: 1, name: 'owner' }, enabled: true, feature_state_value: owner }];
      return path.endsWith('/flags/') ? flags : { flags, traits: [] };
    }),
};
