import { describe, expect, it } from 'vitest';
import { FORMATS, runScript } from './run-script';

const HOUR = 3_600_000;

const cases = FORMATS.flatMap((format) => ['web', 'server'].map((sdk) => [sdk, format]));

describe.concurrent.each(cases)('a process that loads @halyard/%s by %s', (sdk, format) => {
  // With bounds of an hour, a timer that held the process would have it killed, and that fails the test.
  const run = (body) =>
    runScript(
      import.meta.dirname,
      format,
      `const { OpenFeature, ProviderEvents } = await load('@halyard/${sdk}');
      const hang = () => new Promise(() => {});
      const fail = () => Promise.reject(new Error('boom'));
      const provider = (methods) => ({ metadata: { name: 'P' }, ...methods });
      const quiet = () => {};
      OpenFeature.setLogger({ error: quiet, warn: quiet, info: quiet, debug: quiet });
      OpenFeature.configure({ timeout: ${HOUR}, patience: ${HOUR} });
      ${body}`,
    );

  it('exits at once when nobody waits for a start that hangs', async () => {
    const output = await run(`
      OpenFeature.setProvider(provider({ initialize: hang }));
      process.on('exit', () => console.log(OpenFeature.getClient().providerStatus));`);

    expect(output).toBe('NOT_READY');
  });

  it('stays for the patience of a replaced provider, to close it, and no longer', async () => {
    const output = await run(`
      OpenFeature.configure({ patience: 20 });
      OpenFeature.setProvider(provider({ initialize: hang, onClose: () => (console.log('closing'), hang()) }));
      OpenFeature.setProvider(provider({ initialize: hang }));`);

    expect(output).toBe('closing');
  });

  it('exits once its awaited calls have ended', async () => {
    const output = await run(`
      const done = async () => {};
      await OpenFeature.setProviderAndWait(provider({ initialize: done, onContextChange: done, onClose: done }));
      const results = await Promise.all(['a', 'b'].map((targetingKey) => OpenFeature.updateContext({ targetingKey })));
      OpenFeature.setProvider('other', provider({ initialize: hang }));
      await OpenFeature.clearProvider();
      console.log(results[1].status);`);

    expect(output).toBe('completed');
  });

  it('lives to see the timeout of each call that it awaits', async () => {
    const output = await run(`
      OpenFeature.configure({ timeout: 20, patience: 10 });
      await OpenFeature.setProviderAndWait(provider({ initialize: hang })).catch(({ code }) => console.log(code));
      await OpenFeature.setProviderAndWait(provider({ onContextChange: hang, onClose: hang }));
      console.log((await OpenFeature.updateContext({ targetingKey: 'a' })).status);
      await OpenFeature.setContext({ targetingKey: 'b' });
      await OpenFeature.whenIdle();
      await OpenFeature.replaceProvider(provider({ initialize: hang })).catch(({ code }) => console.log(code));
      await OpenFeature.clearProvider();
      await OpenFeature.setProviderAndWait(provider({ onClose: hang }));
      await OpenFeature.close();
      console.log('closed');`);

    expect(output.split('\n')).toEqual(['timeout', 'timeout', 'timeout', 'closed']);
  });

  it('has no unhandled rejection when everything fails and no call is awaited', async () => {
    const output = await run(`
      // The console stands in for a logger that fails.
      console.error = quiet;
      OpenFeature.setLogger({ error: fail, warn: fail, info: fail, debug: fail });
      OpenFeature.onOperation(fail);
      for (const event of Object.values(ProviderEvents)) OpenFeature.addHandler(event, fail);
      const failing = () => provider({ initialize: fail, onContextChange: fail, onClose: fail, track: fail });
      OpenFeature.setProvider(failing());
      OpenFeature.setContext({ targetingKey: 'a' });
      OpenFeature.updateContext({ targetingKey: 'b' });
      OpenFeature.clearProvider();
      OpenFeature.setProvider(failing());
      await OpenFeature.whenIdle();
      const client = OpenFeature.getClient();
      console.log(client.providerStatus);
      client.track('checkout');
      client.getBooleanValue('beta', false, ...${sdk === 'server' ? '[{}]' : '[]'}, { hooks: [{ before: fail, error: fail, finally: fail }] });
      OpenFeature.shutdown();`);

    expect(output).toBe('ERROR');
  });
});

describe.each(FORMATS)('a process that loads the queue by %s', (format) => {
  it('lives to see a timeout, and is not held by that of a call which has ended', async () => {
    const output = await runScript(
      import.meta.dirname,
      format,
      `const queue = new (await load('@halyard/core')).OperationQueue();
      await queue.run(() => new Promise(() => {}), { timeout: 20 }).catch(({ code }) => console.log(code));
      console.log(await queue.run(async () => 'done', { timeout: ${HOUR} }));`,
    );

    expect(output).toBe('timeout\ndone');
  });
});
