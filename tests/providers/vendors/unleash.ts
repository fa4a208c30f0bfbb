import { UnleashWebProvider } from '@openfeature/unleash-web-provider';
import { InMemoryStorageProvider } from 'unleash-proxy-client';
import type { Vendor } from '../support/vendor';

export const unleash: Vendor = {
  name: 'Unleash',

  create: (url, { targetingKey }) =>
    new UnleashWebProvider({
      url,
      clientKey: 'frontend-token',
      appName: 'shop',
      context: { properties: targetingKey ? { targetingKey } : {} },
      storageProvider: new InMemoryStorageProvider(),
      disableMetrics: true,
    }),

  protocol: ({ query, answer }) =>
    answer(query.get('properties[targetingKey]') ?? undefined, (value) => ({
      toggles: [
        { name: 'owner', enabled: true, variant: { name: value, enabled: true, payload: { type: 'string', value } } },
      ],
    })),
};
