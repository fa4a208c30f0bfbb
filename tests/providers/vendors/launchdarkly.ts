import { LaunchDarklyClientProvider } from '@openfeature/launchdarkly-client-provider';
import { basicLogger } from 'launchdarkly-js-client-sdk';
import type { Vendor } from '../support/vendor';

export const launchDarkly: Vendor = {
  name: 'LaunchDarkly',
  tracks: true,
  signedOut: { anonymous: true },

  create: (url) =>
    new LaunchDarklyClientProvider('client-side-id', {
      baseUrl: url,
      eventsUrl: url,
      streamUrl: url,
      fetchGoals: false,
      diagnosticOptOut: true,
      logger: basicLogger({ level: 'none' }),
    }),

  protocol({ path, body, response, service, answer }) {
    if (path.includes('/events/bulk/')) {
      for (const { kind, key, context, contextKeys } of body) {
        if (kind === 'custom') service.credited.push(`${key} by ${context?.key ?? contextKeys.user}`);
      }
      return response.writeHead(202).end();
    }
    const { key, anonymous } = JSON.parse(Buffer.from(path.split('/').at(-1), 'base64url').toString());
    return answer(anonymous ? undefined : key, (value) => ({ owner: { value, version: 1, variation: 0 } }));
  },
};
