import * as ours from '@halyard/web';
import * as official from '@openfeature/web-sdk';

declare const provider: official.Provider;
declare const hook: official.Hook;
declare const hookWithData: official.Hook<{ startedAt: number }>;
declare const options: official.FlagEvaluationOptions;
declare const officialClient: official.Client;
declare const ourProvider: ours.Provider;
declare const ourHook: ours.Hook;

ours.OpenFeature.setProvider(provider).setProvider('shop', provider, { plan: 'pro' }).addHooks(hook);
ours.OpenFeature.setProvider(new official.MultiProvider([{ provider: new ours.InMemoryProvider() }]));
ours.OpenFeature.setProvider(new ours.MultiProvider([{ provider }], new official.FirstSuccessfulStrategy()));
ours.OpenFeature.getClient().addHooks(hook).getBooleanValue('flag', false, options);
official.OpenFeature.setProvider(ourProvider).addHooks(ourHook);

export const typedHook: ours.Hook<{ startedAt: number }> = hookWithData;
export const theirs: official.Client = ours.OpenFeature.getClient();
export const mine: ours.Client = officialClient;
export const emitter: official.Provider['events'] = new ours.OpenFeatureEventEmitter();

ours.OpenFeature.addHandler(ours.ProviderEvents.ConfigurationChanged, (details) => details?.providerName);
mine.addHandler(ours.ProviderEvents.ConfigurationChanged, (details) => details?.flagsChanged?.length);

// @ts-expect-error A provider needs its resolvers.
ours.OpenFeature.setProvider({ metadata: { name: 'bare' } });
// @ts-expect-error The web takes no context with an evaluation.
mine.getBooleanValue('flag', false, { targetingKey: 'user-a' });
