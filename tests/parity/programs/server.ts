import * as ours from '@halyard/server';
import * as official from '@openfeature/server-sdk';

declare const provider: official.Provider;
declare const hook: official.Hook;
declare const propagator: official.TransactionContextPropagator;
declare const officialClient: official.Client;
declare const ourProvider: ours.Provider;

ours.OpenFeature.setProvider('shop', provider).addHooks(hook).setTransactionContextPropagator(propagator);
ours.OpenFeature.setProvider(new official.MultiProvider([{ provider: new ours.InMemoryProvider() }]));
ours.OpenFeature.setProvider(new ours.MultiProvider([{ provider }], new official.ComparisonStrategy(provider)));
ours.OpenFeature.getClient('shop', '2', { plan: 'pro' }).getBooleanValue('flag', false, {}, { hooks: [hook] });
official.OpenFeature.setProvider(ourProvider).setTransactionContextPropagator(
  new ours.AsyncLocalStorageTransactionContextPropagator(),
);

export const theirs: official.Client = ours.OpenFeature.getClient();
export const mine: ours.Client = officialClient;

// @ts-expect-error Evaluation is asynchronous.
export const value: boolean = mine.getBooleanValue('flag', false);
