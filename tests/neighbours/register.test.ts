import { text } from 'node:stream/consumers';
import { listenOnLoopback } from '@halyard-examples/flag-service';
import { describe, expect, it, onTestFinished } from 'vitest';
import { FORMATS, runScript } from '../built/run-script';

/** As much of flagd's Connect protocol as its web provider needs. The flag `context` is the context that was sent. */
async function startFlagd() {
  const server = await listenOnLoopback(async (request, response) => {
    const body = await text(request);
    if (request.url.endsWith('/EventStream')) {
      const message = Buffer.from('{"type":"provider_ready"}');
      response.setHeader('content-type', 'application/connect+json');
      response.write(Buffer.concat([Buffer.from([0, 0, 0, 0, message.length]), message]));
    } else {
      response.setHeader('content-type', 'application/json');
      response.end(JSON.stringify({ flags: { context: { objectValue: JSON.parse(body).context ?? {} } } }));
    }
  });
  onTestFinished(server.close);
  return new URL(server.url).port;
}

describe.each(FORMATS)('/register under %s', (format) => {
  const run = (body) => runScript(import.meta.dirname, format, body);

  it.each([
    ['an empty context without it', '', {}],
    ['the right context with it', "await load('@halyard/web/register');", { targetingKey: 'user-a' }],
  ])("flagd's web provider, which reads the official singleton, sees %s", async (_, firstLine, context) => {
    const output = await run(`${firstLine}
      const { OpenFeature } = await load('@halyard/web');
      const { FlagdWebProvider } = await load('@openfeature/flagd-web-provider');
      const provider = new FlagdWebProvider({ host: '127.0.0.1', port: ${await startFlagd()}, tls: false });
      await OpenFeature.setProviderAndWait(provider, { targetingKey: 'user-a' });
      const seen = OpenFeature.getClient().getObjectValue('context', null);
      // This provider reconnects after it is closed.
      process.stdout.write(JSON.stringify(seen), () => process.exit());`);

    expect(JSON.parse(output)).toEqual(context);
  });

  describe.each(['web', 'server'])('of @halyard/%s', (sdk) => {
    it("takes the official singleton's place, and a second time is harmless", async () => {
      const output = await run(`
        await load('@halyard/${sdk}/register');
        const official = (await load('@openfeature/${sdk}-sdk')).OpenFeature;
        official.setContext({ plan: 'pro' });
        // One of these is the build that has not run yet.
        await import('@halyard/${sdk}/register');
        require('@halyard/${sdk}/register');
        const { OpenFeature } = await load('@halyard/${sdk}');
        console.log(OpenFeature === official, OpenFeature.getContext().plan);`);

      expect(output).toBe('true pro');
    });

    it('throws, says why and changes nothing if the official SDK came first', async () => {
      const output = await run(`
        const { OpenFeature, OpenFeatureAPI } = await load('@openfeature/${sdk}-sdk');
        try {
          await load('@halyard/${sdk}/register');
        } catch (error) {
          console.log(error.message);
        }
        console.log('kept', OpenFeatureAPI.getInstance() === OpenFeature);`);

      expect(output).toContain(`@openfeature/${sdk}-sdk was loaded before @halyard/${sdk}/register`);
      expect(output).toMatch(/the first import.*\nkept true$/);
    });
  });
});
