import * as react from '@openfeature/react-sdk';
import * as server from '@openfeature/server-sdk';
import * as web from '@openfeature/web-sdk';

const API_METHODS = `addHandler addHooks clearHandlers clearHooks clearProviders close getClient getContext getHandlers
  getHooks getProvider getProviderMetadata removeHandler setContext setLogger setProvider setProviderAndWait`.split(
  /\s+/,
);

/** Each runner hoists only its own `mock` call, so each has a file that makes that call and then this one. */
export function testAutomaticMocks(mocks) {
  describe.each([
    ['web', web],
    ['server', server],
    ['React', react],
  ])('an automatic mock of the %s SDK', (_, sdk) => {
    it('has every method of OpenFeature', () => {
      expect(API_METHODS.filter((name) => !mocks.isMockFunction(sdk.OpenFeature[name]))).toEqual([]);
    });

    it('gives the client that the test names', () => {
      sdk.OpenFeature.getClient.mockReturnValue({ getBooleanValue: () => 'stub' });

      expect(sdk.OpenFeature.getClient('shop').getBooleanValue('beta', false)).toBe('stub');
      expect(sdk.OpenFeature.getClient).toHaveBeenCalledWith('shop');
    });

    it('keeps the enums, and mocks the classes', () => {
      expect([sdk.ProviderEvents.Ready, sdk.ProviderStatus.READY, sdk.ErrorCode.GENERAL]).toEqual([
        'PROVIDER_READY',
        'READY',
        'GENERAL',
      ]);
      expect(mocks.isMockFunction(new sdk.InMemoryProvider().putConfiguration)).toBe(true);
      expect(mocks.isMockFunction(new sdk.MultiProvider([]).initialize)).toBe(true);
      expect(mocks.isMockFunction(new sdk.OpenFeatureEventEmitter().emit)).toBe(true);
    });
  });

  it('an automatic mock of the React SDK has its hooks and components', () => {
    react.useFlag.mockReturnValue({ value: true });

    expect(react.useFlag('beta', false)).toEqual({ value: true });
    expect([react.OpenFeatureProvider, react.FeatureFlag, react.useTrack].every(mocks.isMockFunction)).toBe(true);
  });
}
