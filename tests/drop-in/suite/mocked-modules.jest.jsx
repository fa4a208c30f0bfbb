// The real React SDK over a web SDK that Jest has mocked or loaded anew.
const details = (flagKey) => ({ flagKey, value: true, flagMetadata: {} });
const fakeClient = () => ({
  metadata: { domain: 'shop', providerMetadata: { name: 'fake' } },
  providerStatus: 'READY',
  addHandler() {},
  removeHandler() {},
  getBooleanDetails: details,
});

/** Loads the SDKs and React, and renders the hooks. */
function renderHooks() {
  const { OpenFeatureProvider, useContextMutator, useFlag } = require('@openfeature/react-sdk');
  const { act, renderHook } = require('@testing-library/react/pure');
  const wrapper = ({ children }) => <OpenFeatureProvider domain="shop">{children}</OpenFeatureProvider>;
  const { result } = renderHook(() => ({ beta: useFlag('beta', false).value, ...useContextMutator() }), { wrapper });
  return { beta: result.current.beta, setContext: (context) => act(() => result.current.setContext(context)) };
}

beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  jest.resetModules().dontMock('@openfeature/web-sdk');
});

it('hooks work over an automatic mock', async () => {
  jest.doMock('@openfeature/web-sdk');
  const { OpenFeature } = require('@openfeature/web-sdk');
  OpenFeature.getClient.mockReturnValue(fakeClient());

  const { beta, setContext } = renderHooks();
  await setContext({ targetingKey: 'a' });

  expect(beta).toBe(true);
  expect(OpenFeature.setContext).toHaveBeenCalledWith('shop', { targetingKey: 'a' });
});

it('hooks work over an OpenFeature that the test wrote', async () => {
  const OpenFeature = { getClient: fakeClient, getProvider: () => ({}), getContext: () => ({}), setContext: jest.fn() };
  jest.doMock('@openfeature/web-sdk', () => ({ ...jest.requireActual('@openfeature/web-sdk'), OpenFeature }));

  const { beta, setContext } = renderHooks();
  await setContext({ targetingKey: 'a' });

  expect(beta).toBe(true);
  expect(OpenFeature.setContext).toHaveBeenCalledWith('shop', { targetingKey: 'a' });
});

it('OpenFeature and its provider outlive `resetModules`', () => {
  const { InMemoryProvider, OpenFeature } = require('@openfeature/web-sdk');
  const beta = { variants: { on: true }, defaultVariant: 'on', disabled: false };
  OpenFeature.setProvider('shop', new InMemoryProvider({ beta }));
  jest.resetModules();

  expect(require('@openfeature/web-sdk').OpenFeature).toBe(OpenFeature);
  expect(renderHooks().beta).toBe(true);
});
