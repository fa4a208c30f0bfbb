const { TextDecoder } = require('node:util');
const { OfrepWebProvider } = require('@halyard/ofrep/web');
const { OpenFeature, ProviderEvents } = require('@halyard/web');

afterEach(() => OpenFeature.clearProviders());

test('the OFREP provider starts with no TextEncoder or Response', async () => {
  expect([typeof TextEncoder, typeof Response]).toEqual(['undefined', 'undefined']);
  const text = async () => '{"flags":[{"key":"on","value":true}]}';
  const fetch = async () => ({ status: 200, headers: new Map(), text });

  await OpenFeature.setProviderAndWait(new OfrepWebProvider({ baseUrl: '/api', fetch }), { targetingKey: 'Łucja' });

  expect(OpenFeature.getClient().getBooleanValue('on', false)).toBe(true);
});

test('its streaming code loads under CommonJS', async () => {
  globalThis.TextDecoder = TextDecoder;
  const chunks = [{ value: Buffer.from('data: {"type":"refetchEvaluation"}\n\n') }];
  const body = { getReader: () => ({ read: async () => chunks.shift() ?? new Promise(() => {}) }) };
  const fetch = async () => ({ ok: true, headers: new Map([['content-type', 'text/event-stream']]), body });
  const load = () => ({
    flags: { on: !chunks.length },
    eventStreams: [{ type: 'sse', url: 'http://localhost/events' }],
  });
  const warn = jest.fn();
  OpenFeature.setLogger({ ...console, warn });
  const changed = new Promise((resolve) => OpenFeature.addHandler(ProviderEvents.ConfigurationChanged, resolve));

  OpenFeature.setProvider(new OfrepWebProvider({ load, fetch }));
  await changed;

  expect([OpenFeature.getClient().getBooleanValue('on', false), warn.mock.calls]).toEqual([true, []]);
});
