import { OFREPWebProvider } from '@openfeature/ofrep-web-provider';
import type { Vendor } from '../support/vendor';

export const ofrep: Vendor = {
  name: 'OFREP',

  create: (baseUrl) => new OFREPWebProvider({ baseUrl }),

  protocol: ({ body, answer }) =>
    answer(body.context?.targetingKey, (value) => ({ flags: [{ key: 'owner', value, reason: 'TARGETING_MATCH' }] })),
};
