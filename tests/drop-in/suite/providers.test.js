import { eventsOf, flags, mocks, providerWith, SDKS, sleep } from './support';

const logger = { error() {}, warn() {}, info() {}, debug() {} };

describe.each(SDKS)('the %s SDK', (side, sdk) => {
  const { OpenFeature, ProviderEvents } = sdk;
  const web = side === 'web' ? it : () => {};

  describe('tells a listener', () => {
    web('of a context that was set during start-up', async () => {
      const events = eventsOf(OpenFeature.getClient());
      OpenFeature.setProvider(providerWith(sdk, { initialize: () => sleep(0), onContextChange: () => sleep(5) }));
      await OpenFeature.setContext({ targetingKey: 'a' });

      expect(events.filter((event) => event !== 'RECONCILING')).toEqual(['READY', 'CONTEXT_CHANGED']);
    });

    web('of a context that was set during the start-up of a provider with no `onContextChange`', async () => {
      const events = eventsOf(OpenFeature.getClient());
      const started = OpenFeature.setProviderAndWait(providerWith(sdk, { initialize: () => sleep(0) }));
      await Promise.all([OpenFeature.setContext({ targetingKey: 'a' }), started]);

      expect(events.sort()).toEqual(['CONTEXT_CHANGED', 'READY']);
    });

    web('of a context that equals the one before', async () => {
      const onContextChange = mocks.fn(async () => {});
      await OpenFeature.setProviderAndWait(providerWith(sdk, { onContextChange }), { targetingKey: 'a' });
      const events = eventsOf(OpenFeature.getClient());
      await OpenFeature.setContext({ targetingKey: 'a' });

      expect([onContextChange.mock.calls.length, events]).toEqual([1, ['RECONCILING', 'CONTEXT_CHANGED']]);
    });

    web('of a context while no provider is set', async () => {
      const events = eventsOf(OpenFeature.getClient());
      await OpenFeature.setContext({ targetingKey: 'a' });

      expect(events).toEqual(['CONTEXT_CHANGED']);
    });

    web('of a context that cures a failed start', async () => {
      const members = { initialize: () => Promise.reject(new Error('down')), async onContextChange() {} };
      await OpenFeature.setProviderAndWait(providerWith(sdk, members)).catch(() => {});
      const events = eventsOf(OpenFeature.getClient());
      await OpenFeature.setContext({ targetingKey: 'a' });

      expect([events.at(-1), OpenFeature.getClient().providerStatus]).toEqual(['CONTEXT_CHANGED', 'READY']);
    });

    it('of every event of a provider, repeated ones too', async () => {
      const provider = providerWith(sdk);
      const events = eventsOf(OpenFeature.getClient());
      await OpenFeature.setProviderAndWait(provider);
      const emitted = ['READY', 'STALE', 'STALE', 'ERROR', 'ERROR', 'CONFIGURATION_CHANGED', 'READY', 'READY'];
      const seen = eventsOf(OpenFeature);
      for (const event of emitted) provider.events.emit(`PROVIDER_${event}`);

      expect(seen).toEqual(emitted);
      expect(events).toEqual(expect.arrayContaining(emitted));
    });

    it('of new flags that come while the provider starts', async () => {
      const events = eventsOf(OpenFeature);
      const provider = providerWith(sdk, {
        async initialize() {
          await sleep(0);
          this.events.emit(ProviderEvents.ConfigurationChanged);
        },
      });
      await OpenFeature.setProviderAndWait(provider);

      expect(events.sort()).toEqual(['CONFIGURATION_CHANGED', 'READY']);
    });

    it('of a recovery after a failed start', async () => {
      const provider = providerWith(sdk, { initialize: () => Promise.reject(new Error('down')) });
      const events = eventsOf(OpenFeature);
      await expect(OpenFeature.setProviderAndWait(provider)).rejects.toThrow('down');
      provider.events.emit(ProviderEvents.Ready);

      expect([events, OpenFeature.getClient().providerStatus]).toEqual([['ERROR', 'READY'], 'READY']);
    });
  });

  describe('has a MultiProvider that, called by hand,', () => {
    const multi = (...children) => new sdk.MultiProvider(children.map((provider) => ({ provider })));

    web('passes on a change of context without `initialize`', async () => {
      const children = [1, 2].map(() => providerWith(sdk, { initialize: mocks.fn(), onContextChange: mocks.fn() }));
      await multi(...children).onContextChange({ targetingKey: 'a' }, { targetingKey: 'b' });

      for (const { initialize, onContextChange } of children) {
        expect(initialize).not.toHaveBeenCalled();
        expect(onContextChange.mock.calls.map((args) => args.slice(0, 2))).toEqual([
          [{ targetingKey: 'a' }, { targetingKey: 'b' }],
        ]);
      }
    });

    it("passes on its children's events at once, without `initialize`", () => {
      const child = providerWith(sdk);
      const events = eventsOf(multi(child).events);
      child.events.emit(ProviderEvents.ConfigurationChanged, { flagsChanged: ['beta'] });
      child.events.emit(ProviderEvents.Stale);

      expect(events).toEqual(['CONFIGURATION_CHANGED', 'STALE']);
    });

    it('starts, tracks with and closes its children', async () => {
      const [initialize, track, onClose] = [1, 2, 3].map(() => mocks.fn(async () => {}));
      const provider = multi(providerWith(sdk, { initialize, track, onClose }));
      await provider.initialize({ targetingKey: 'a' });
      provider.track('checkout', { targetingKey: 'a' }, { value: 5 });
      await provider.onClose();

      expect(initialize.mock.calls[0][0]).toEqual({ targetingKey: 'a' });
      expect(track.mock.calls).toEqual([['checkout', { targetingKey: 'a' }, { value: 5 }]]);
      expect(onClose).toHaveBeenCalledTimes(1);
    });

    it('tracks with and closes its children without `initialize`', async () => {
      const [track, onClose] = [1, 2].map(() => mocks.fn(async () => {}));
      const provider = multi(providerWith(sdk, { track, onClose }));
      provider.track('checkout', {}, {});
      await provider.onClose();

      expect([track.mock.calls.length, onClose.mock.calls.length]).toEqual([1, 1]);
    });

    it('resolves a flag after its own `before` hook, without `initialize`', async () => {
      const provider = multi(new sdk.InMemoryProvider(flags({})), providerWith(sdk));
      const context = {};
      const hookContext = { flagKey: 'beta', defaultValue: false, flagValueType: 'boolean', context, logger };
      await provider.hooks[0].before({ ...hookContext, clientMetadata: {}, providerMetadata: provider.metadata });

      expect((await provider.resolveBooleanEvaluation('beta', false, context, logger)).value).toBe(true);
    });

    it('serves from inside a wrapper provider', async () => {
      const inner = multi(new sdk.InMemoryProvider(flags({})), providerWith(sdk));
      await OpenFeature.setProviderAndWait({
        metadata: { name: 'wrapper' },
        hooks: inner.hooks,
        events: inner.events,
        initialize: (context) => inner.initialize(context),
        resolveBooleanEvaluation: (...args) => inner.resolveBooleanEvaluation(...args),
      });

      expect(await OpenFeature.getClient().getBooleanValue('beta', false)).toBe(true);
    });
  });
});
