import { eventsOf, flags, mocks, providerWith, SDKS, sleep } from './support';

describe.each(SDKS)('the %s SDK', (side, sdk) => {
  const { OpenFeature } = sdk;

  describe('with spies and stubs', () => {
    it.each([
      ['Boolean', false, true],
      ['String', 'a', 'b'],
      ['Number', 1, 2],
      ['Object', {}, { a: 1 }],
    ])('takes a %s value from stubbed details', async (type, fallback, value) => {
      const client = OpenFeature.getClient();
      const stub = mocks
        .spyOn(client, `get${type}Details`)
        [side === 'web' ? 'mockReturnValue' : 'mockResolvedValue']({ value });

      expect(await client[`get${type}Value`]('flag', fallback)).toEqual(value);
      expect(stub.mock.calls.map((args) => args.slice(0, 2))).toEqual([['flag', fallback]]);
      stub.mockRestore();
      expect(await client[`get${type}Value`]('flag', fallback)).toEqual(fallback);
    });

    it("applies a stub on the clients' prototype to every client", async () => {
      const prototype = Object.getPrototypeOf(OpenFeature.getClient());
      mocks.spyOn(prototype, 'getBooleanDetails').mockReturnValue({ value: true });

      expect(await OpenFeature.getClient('shop').getBooleanValue('beta', false)).toBe(true);
    });

    it("lets a getter's stub stand in for the status", () => {
      const client = OpenFeature.getClient();
      mocks.spyOn(client, 'providerStatus', 'get').mockReturnValue('ERROR');

      expect(client.providerStatus).toBe('ERROR');
    });

    it('calls the spies that are put on a provider after it was set', async () => {
      const provider = providerWith(sdk, { track() {}, async onClose() {} });
      const client = OpenFeature.getClient();
      await OpenFeature.setProviderAndWait(provider);
      await client.getBooleanValue('beta', false);
      const [track, onClose] = ['track', 'onClose'].map((name) => mocks.spyOn(provider, name));
      mocks.spyOn(provider, 'resolveBooleanEvaluation').mockReturnValue({ value: false });

      expect(await client.getBooleanValue('beta', true)).toBe(false);
      client.track('checkout');
      await OpenFeature.clearProviders();
      expect([track.mock.calls.length, onClose.mock.calls.length]).toEqual([1, 1]);
    });

    it('calls the spies that are put on a hook after it was added', async () => {
      const [hook, client] = [{ before() {} }, OpenFeature.getClient()];
      await OpenFeature.addHooks(hook).setProviderAndWait(providerWith(sdk));
      await client.getBooleanValue('beta', false);
      const before = mocks.spyOn(hook, 'before');
      hook.after = mocks.fn();

      await client.getBooleanValue('beta', false);
      expect([before.mock.calls.length, hook.after.mock.calls.length]).toEqual([1, 1]);
    });

    it('runs a provider on which every member that nobody named is a mock function', async () => {
      const members = {
        metadata: { name: 'mock' },
        runsOn: undefined,
        domainScoped: false,
        hooks: [],
        events: undefined,
      };
      const provider = new Proxy(members, {
        get(_, key) {
          if (!(key in members)) members[key] = mocks.fn(async () => {});
          return members[key];
        },
      });
      await OpenFeature.setContext({ targetingKey: 'a' });
      await OpenFeature.setProviderAndWait(provider);

      expect(OpenFeature.getClient().providerStatus).toBe('READY');
      expect(provider.initialize.mock.calls).toEqual([[{ targetingKey: 'a' }, undefined]]);
    });

    it('logs through a spy on the console', async () => {
      const error = mocks.spyOn(console, 'error').mockImplementation(() => {});
      OpenFeature.setProvider(providerWith(sdk, { initialize: () => Promise.reject(new Error('boom')) }));
      await sleep(0);

      expect(error).toHaveBeenCalledWith('Error during provider initialization:', new Error('boom'));
    });

    it('gives details and contexts that match plain objects strictly', async () => {
      await OpenFeature.setProviderAndWait(providerWith(sdk));
      await OpenFeature.setContext({ targetingKey: 'a', org: { id: 1 } });

      expect(OpenFeature.getContext()).toStrictEqual({ targetingKey: 'a', org: { id: 1 } });
      expect(await OpenFeature.getClient().getBooleanDetails('beta', false)).toStrictEqual({
        flagKey: 'beta',
        flagMetadata: {},
        reason: 'STATIC',
        value: true,
        variant: 'value',
      });
    });

    it('serves a provider with no `initialize` in the same tick, test after test', async () => {
      for (const beta of [true, false, true]) {
        OpenFeature.setProvider(new sdk.InMemoryProvider(flags({ beta })));

        expect(await OpenFeature.getClient().getBooleanValue('beta', !beta)).toBe(beta);
      }
    });
  });

  describe('with fake timers', () => {
    const slow = () => providerWith(sdk, { initialize: () => sleep(100), onContextChange: () => sleep(100) });
    const ADVANCES = [
      ['runAllTimers', () => mocks.runAllTimers()],
      ['runOnlyPendingTimers', () => mocks.runOnlyPendingTimers()],
      ['advanceTimersByTime', () => mocks.advanceTimersByTime(600_000)],
      ['runAllTimersAsync', () => mocks.runAllTimersAsync()],
    ];

    beforeEach(() => void mocks.useFakeTimers());

    it.each(ADVANCES)('starts a provider after %s', async (_, advance) => {
      const events = eventsOf(OpenFeature.getClient());
      const started = OpenFeature.setProviderAndWait(slow());
      await advance();
      await started;

      expect(events).toEqual(['READY']);
      expect(await OpenFeature.getClient().getBooleanValue('beta', false)).toBe(true);
    });

    if (side === 'web') {
      it.each(ADVANCES)('changes the context after %s', async (_, advance) => {
        await OpenFeature.setProviderAndWait(Object.assign(slow(), { initialize: undefined }));
        const events = eventsOf(OpenFeature.getClient());
        const changed = OpenFeature.setContext({ targetingKey: 'b' });
        await advance();
        await changed;

        expect(events).toEqual(['RECONCILING', 'CONTEXT_CHANGED']);
      });
    }

    it('leaves no timer behind once a provider has started', async () => {
      await OpenFeature.setProviderAndWait(providerWith(sdk, { async initialize() {} }));

      expect(mocks.getTimerCount()).toBe(0);
    });

    it.each(['clearProviders', 'close'])('settles %s while a provider is still starting', async (method) => {
      const onClose = mocks.fn(async () => {});
      OpenFeature.setProvider(Object.assign(slow(), { onClose }));

      await OpenFeature[method]();
      expect(onClose).toHaveBeenCalledTimes(1);
    });
  });
});
