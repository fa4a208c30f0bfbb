// @vitest-environment jsdom
// The habits of the providers that docs/providers.md warns of. When one of these fails, its warning can go.
import '../support/page';
import { GrowthbookClientProvider } from '@openfeature/growthbook-client-provider';
import { UnleashWebProvider } from '@openfeature/unleash-web-provider';
import { expect, it, onTestFinished } from 'vitest';
import { eventually, startStandIn } from '../support/stand-in';
import { flagd } from '../vendors/flagd';
import { goFeatureFlag } from '../vendors/go-feature-flag';
import { growthBook } from '../vendors/growthbook';
import { launchDarkly } from '../vendors/launchdarkly';
import { unleash } from '../vendors/unleash';

const owner = (provider) => provider.resolveStringEvaluation('owner', 'default').value;

async function start(provider, targetingKey) {
  onTestFinished(() => provider.onClose());
  await provider.initialize({ targetingKey });
  return provider;
}

it('LaunchDarkly refuses a change to an empty context', async () => {
  const provider = await start(launchDarkly.create(startStandIn(launchDarkly.protocol).url, {}), 'a');

  await expect(provider.onContextChange({ targetingKey: 'a' }, {})).rejects.toThrow(/Invalid context/);
});

it("GO Feature Flag keeps the user's flags after a change to an empty context", async () => {
  const provider = await start(goFeatureFlag.create(startStandIn(goFeatureFlag.protocol).url, {}), 'a');

  await provider.onContextChange({ targetingKey: 'a' }, {});

  expect(owner(provider)).toBe('a');
});

it('Unleash ignores the context that it is started with', async () => {
  expect(owner(await start(unleash.create(startStandIn(unleash.protocol).url, {}), 'a'))).toBe('anonymous');
});

it("Unleash, with its default storage, starts on another user's flags when the service is down", async () => {
  const service = startStandIn(unleash.protocol);
  const options = { url: service.url, clientKey: 'token', appName: 'shop', disableMetrics: true };
  const create = (targetingKey) => new UnleashWebProvider({ ...options, context: { properties: { targetingKey } } });
  await start(create('a'), 'a');

  service.failure = { status: 500 };

  expect(owner(await start(create('b'), 'b'))).toBe('a');
});

it('GrowthBook keeps its flags in its options, so instances that share those share the flags', async () => {
  const { url } = startStandIn(growthBook.protocol);
  const options = { apiHost: url, streamingHost: url, clientKey: 'key', remoteEval: true };
  const first = await start(new GrowthbookClientProvider(options), 'a');

  await start(new GrowthbookClientProvider(options), 'b');

  expect(owner(first)).toBe('b');
});

it('flagd ignores the context that it is started with, and reconnects after it is closed', async () => {
  const service = startStandIn(flagd.protocol);
  const provider = await start(flagd.create(service.url, {}), 'a');
  expect(service.asked).toEqual(['anonymous']);

  await provider.onClose();

  await eventually(() => service.asked).toEqual(['anonymous', 'anonymous']);
});
