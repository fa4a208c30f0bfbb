// The OFREP provider alone, for a page or a worker. The test calls `start`.
import { OfrepWebProvider } from '@halyard/ofrep/web';
import { OpenFeature, ProviderEvents } from '@halyard/web';

const owner = () => OpenFeature.getClient().getStringValue('owner', 'default');

async function start(targetingKey: string, options = {}, onChange = () => {}) {
  OpenFeature.addHandler(ProviderEvents.ConfigurationChanged, onChange);
  await OpenFeature.setProviderAndWait(new OfrepWebProvider({ baseUrl: '/', ...options }), { targetingKey });
}

Object.assign(globalThis, { start, owner, OpenFeature });
