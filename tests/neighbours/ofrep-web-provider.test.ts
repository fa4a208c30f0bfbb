import '@halyard/web/register';
import { startFlagService } from '@halyard-examples/flag-service';
import { OFREPWebProvider } from '@openfeature/ofrep-web-provider';
import { OpenFeature, ProviderEvents } from '@openfeature/web-sdk';
import { afterEach, describe, expect, it, onTestFinished } from 'vitest';

const from = (country) => ({ targetingKey: `user-${country}`, country });
const client = OpenFeature.getClient();

async function connect(options) {
  const service = await startFlagService(options);
  onTestFinished(service.close);
  await OpenFeature.setProviderAndWait(new OFREPWebProvider({ baseUrl: service.url }), from('US'));
}

afterEach(() => OpenFeature.shutdown());

describe('@openfeature/ofrep-web-provider', () => {
  it("is asked for the first and last user of a burst, and ends on the last one's flags", async () => {
    OpenFeature.configure({ patience: Number.POSITIVE_INFINITY });
    const asked = [];
    await connect({ latency: ({ context }) => void asked.push(context.country) });
    const events = [];
    for (const event of [ProviderEvents.Reconciling, ProviderEvents.ContextChanged]) {
      client.addHandler(event, () => events.push(event));
    }

    await Promise.all(['DE', 'FR', 'ES'].map((country) => OpenFeature.setContext(from(country))));

    expect(asked).toEqual(['US', 'DE', 'ES']);
    expect(events).toEqual(['PROVIDER_RECONCILING', 'PROVIDER_CONTEXT_CHANGED']);
    expect(client.getStringDetails('greeting', '')).toMatchObject({ value: 'Hola', reason: 'TARGETING_MATCH' });
  });

  it('does not hold up the next user with a request that hangs', async () => {
    OpenFeature.configure({ patience: 10 });
    await connect({ latency: ({ context }) => (context.country === 'DE' ? new Promise(() => {}) : 0) });

    await Promise.all(['DE', 'FR'].map((country) => OpenFeature.setContext(from(country))));

    expect([client.providerStatus, client.getStringValue('greeting', '')]).toEqual(['READY', 'Salut']);
  });

  it('is in ERROR after a failed switch, though it resolves, and READY after the next', async () => {
    await connect({ failure: ({ context }) => (context.country === 'DE' ? 500 : undefined) });

    await OpenFeature.setContext(from('DE'));
    expect(client.providerStatus).toBe('ERROR');

    await OpenFeature.setContext(from('FR'));
    expect([client.providerStatus, client.getStringValue('greeting', '')]).toEqual(['READY', 'Salut']);
  });

  it('is FATAL when the service refuses its credentials', async () => {
    await expect(connect({ failure: () => 401 })).rejects.toMatchObject({ code: 'PROVIDER_FATAL' });

    expect(client.providerStatus).toBe('FATAL');
    expect(client.getStringDetails('greeting', 'Hi')).toMatchObject({ value: 'Hi', errorCode: 'PROVIDER_FATAL' });
  });
});
