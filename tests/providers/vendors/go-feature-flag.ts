import { GoFeatureFlagWebProvider } from '@openfeature/go-feature-flag-web-provider';
import type { Vendor } from '../support/vendor';

export const goFeatureFlag: Vendor = {
  name: 'GO Feature Flag',
  tracks: true,
  readsGlobalContext: true,
  signedOut: { targetingKey: 'anonymous' },

  create: (endpoint, _context, options) =>
    new GoFeatureFlagWebProvider({ endpoint, maxRetries: 2, apiTimeout: 10_000, ...options }),

  protocol({ path, body, response, service, answer }) {
    if (path.endsWith('/allflags')) {
      return answer(body.evaluationContext.key, (value) => ({ flags: { owner: { value } }, valid: true }));
    }
    for (const { kind, key, userKey } of body.events) {
      if (kind === 'tracking') service.credited.push(`${key} by ${userKey}`);
    }
    return response.end('{}');
  },
};
