import { expect, it } from 'vitest';
import { runScript } from './run-script';

const PRELUDE = `
  require('node:v8').setFlagsFromString('--expose-gc');
  const gc = require('node:vm').runInNewContext('gc');
  const { setTimeout: sleep } = require('node:timers/promises');
  const quiet = () => {};
  let calls = 0;
  const options = { baseUrl: 'http://127.0.0.1', fetch: async () => new Response(null, { status: (calls++, 503) }) };
  const { OfrepWebProvider } = await load('@halyard/ofrep/web');
  const { OfrepProvider } = await load('@halyard/ofrep/server');
  async function handleRequest(sdk) {
    const api = (await load('@halyard/' + sdk + '/isolated')).createOpenFeature();
    api.setLogger({ error: quiet, warn: quiet, info: quiet, debug: quiet });
    const provider = sdk === 'web' ? new OfrepWebProvider(options) : new OfrepProvider(options);
    await api.setProviderAndWait(provider, { targetingKey: 'a' }).catch(quiet);
    await api.getClient().getBooleanValue('flag', false);
    return api;
  }`;

it.concurrent.each(['web', 'server'])(
  'a %s API that was made for one request and never closed is collected, though its service is down',
  async (sdk) => {
    const output = await runScript(
      import.meta.dirname,
      'import',
      `${PRELUDE}
      const provider = await handleRequest('${sdk}').then((api) => new WeakRef(api.getProvider()));
      do await sleep(10).then(gc); while (provider.deref());
      const before = calls;
      await sleep(2100);
      console.log(before > 0, calls - before);`,
    );

    expect(output).toBe('true 0');
  },
);

it.concurrent('an API that is still in use goes on trying', async () => {
  const output = await runScript(
    import.meta.dirname,
    'import',
    `${PRELUDE}
    const api = await handleRequest('web');
    while (calls < 2) await sleep(100).then(gc);
    console.log(api.getClient().providerStatus);`,
  );

  expect(output).toBe('ERROR');
});
