// @vitest-environment jsdom
import '@halyard/web/register';
import { OpenFeature, ProviderEvents, perUser } from '@halyard/web';
import { OFREPWebProvider } from '@openfeature/ofrep-web-provider';
import { OpenFeatureAPI as OfficialAPI } from '@openfeature/web-sdk';
import { describe, expect, it, onTestFinished } from 'vitest';
import { client, shown, user, watchForMixUps } from '../support/application';
import { startAsA } from '../support/scenarios';
import { eventually, startStandIn } from '../support/stand-in';
import { flagd } from '../vendors/flagd';
import { goFeatureFlag } from '../vendors/go-feature-flag';
import { ofrep } from '../vendors/ofrep';
import { unleash } from '../vendors/unleash';

describe("OFREP's provider, when a switch gets a 429", () => {
  const start = () => startAsA(ofrep, (url) => ofrep.create(url, user('a')));

  it("gives defaults until the new user's flags are confirmed", async () => {
    const service = await start();

    service.failure = { status: 429 };
    await OpenFeature.setContext(user('b'));
    expect([shown(), client.providerStatus]).toEqual(['default', 'STALE']);

    service.failure = undefined;
    await eventually(() => [shown(), client.providerStatus]).toEqual(['b', 'READY']);
  });

  // Until Retry-After has passed, this provider resolves every change at once, with no request and no event.
  it.each(['b', 'c'])('does not take a change that it skips for a success (the user is then %s)', async (last) => {
    OpenFeature.configure({ previousUser: 'never' });
    const service = await start();
    const mixUps = watchForMixUps();

    service.failure = { status: 429, headers: { 'retry-after': '2' } };
    await OpenFeature.setContext(user('b'));
    service.failure = undefined;
    await OpenFeature.setContext(user(last));

    await eventually(shown).not.toBe('default');
    expect([shown(), mixUps()]).toEqual([last, []]);
  });
});

describe("OFREP's provider, when one poll gets a 503", () => {
  async function pollThroughOutage(api) {
    const service = startStandIn(ofrep.protocol);
    onTestFinished(() => api.close());
    await api.setProviderAndWait(new OFREPWebProvider({ baseUrl: service.url, pollInterval: 20 }), user('a'));
    const client = api.getClient();
    const read = () => [client.providerStatus, client.getStringValue('owner', 'default')];

    service.failure = { status: 503 };
    await eventually(() => client.providerStatus).not.toBe('READY');
    const during = read();
    service.failure = undefined;
    await new Promise((resolve) => client.addHandler(ProviderEvents.ConfigurationChanged, resolve));
    return { during, after: read() };
  }

  it('shows what the official SDK shows', async () => {
    const official = await pollThroughOutage(new OfficialAPI());

    expect(official.during).toEqual(['STALE', 'a']);
    expect(await pollThroughOutage(OpenFeature)).toEqual(official);
  });
});

describe("Unleash's provider, when it polls", () => {
  const start = () => startAsA(unleash, (url) => unleash.create(url, user('a')));
  /** Makes the request that its timer would. */
  const poll = () => OpenFeature.getProvider().unleashClient.updateToggles();

  it('recovers from a failed switch, and its early READY shows nobody else', async () => {
    OpenFeature.configure({ previousUser: 'never' });
    const service = await start();
    service.failure = { status: 500 };
    await OpenFeature.setContext(user('b'));
    const mixUps = watchForMixUps();

    service.failure = undefined;
    await poll();

    await eventually(() => [shown(), client.providerStatus]).toEqual(['b', 'READY']);
    expect(mixUps()).toEqual([]);
  });

  it("lets a poll abort a switch, and reports success with the previous user's flags", async () => {
    const service = await start();
    const releaseB = service.hold('b');

    const change = OpenFeature.setContext(user('b'));
    await service.whenAskedFor('b');
    poll();
    await change;
    expect([shown(), client.providerStatus]).toEqual(['a', 'READY']);

    releaseB();
    await eventually(shown).toBe('b');
  });
});

describe("GO Feature Flag's provider, which ends every change with READY", () => {
  it('is believed when one of its own retries succeeds', async () => {
    const service = await startAsA(goFeatureFlag, (url) => goFeatureFlag.create(url, {}));
    service.failure = { status: 500 };
    client.addHandler(ProviderEvents.Error, () => {
      service.failure = undefined;
    });

    await OpenFeature.setContext(user('b'));

    expect([service.asked, shown(), client.providerStatus]).toEqual([['a', 'b', 'b'], 'b', 'READY']);
  });

  it('is not believed after a sign-out to an empty context, which it refuses', async () => {
    await startAsA(goFeatureFlag, (url) => goFeatureFlag.create(url, {}));

    await OpenFeature.setContext({});

    expect([shown(), client.providerStatus]).toEqual(['default', 'ERROR']);
  });

  it('recovers from a failed start at the next change, though it then emits no CONFIGURATION_CHANGED', async () => {
    const service = startStandIn(goFeatureFlag.protocol);
    await OpenFeature.setProviderAndWait(goFeatureFlag.create(service.url, {}, { maxRetries: 1 }));

    await OpenFeature.setContext(user('b'));

    await eventually(() => [shown(), client.providerStatus]).toEqual(['b', 'READY']);
  });
});

describe("flagd's provider, when it cannot open its stream and the user signs in", () => {
  async function startWithoutStream(setUp) {
    const service = startStandIn(flagd.protocol);
    service.refusesStreams = true;
    const starts = [];
    onTestFinished(
      OpenFeature.onOperation(({ type, status }) => type === 'initialize' && status && starts.push(status)),
    );
    OpenFeature.setProvider(setUp(service.url));
    await eventually(() => service.refusedStreams).toBeGreaterThan(0);
    return { service, starts };
  }

  it('gives the flags once its start has timed out', async () => {
    OpenFeature.configure({ timeout: 500 });
    const { starts } = await startWithoutStream((url) => flagd.create(url, {}));

    await OpenFeature.setContext(user('b'));

    await eventually(() => [shown(), client.providerStatus]).toEqual(['b', 'READY']);
    expect(starts).toEqual(['timeout']);
  });

  it('gives none inside perUser while the stream stays shut, since each instance needs it to start', async () => {
    OpenFeature.configure({ timeout: 200 });
    await startWithoutStream((url) => perUser((context) => flagd.create(url, context)));

    await OpenFeature.setContext(user('b'));

    expect([shown(), client.providerStatus]).toEqual(['default', 'ERROR']);
  });

  it('gives them at once inside perUser, if the stream opens by then', async () => {
    const { service, starts } = await startWithoutStream((url) => perUser((context) => flagd.create(url, context)));

    service.refusesStreams = false;
    await OpenFeature.setContext(user('b'));

    expect([shown(), client.providerStatus, starts]).toEqual(['b', 'READY', ['cancelled']]);
  });
});
