import '@halyard/server/register';
import { startFlagService } from '@halyard-examples/flag-service';
import { EnvVarProvider } from '@openfeature/env-var-provider';
import { OFREPProvider } from '@openfeature/ofrep-provider';
import { OpenFeature } from '@openfeature/server-sdk';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';

const client = OpenFeature.getClient();

afterEach(async () => {
  vi.unstubAllEnvs();
  await OpenFeature.shutdown();
});

async function ofrep(options?) {
  const service = await startFlagService(options);
  onTestFinished(service.close);
  return new OFREPProvider({ baseUrl: service.url });
}

describe('@openfeature/ofrep-provider', () => {
  it('gets the global and the invocation context of each of several evaluations at once', async () => {
    await OpenFeature.setProviderAndWait(await ofrep());
    OpenFeature.setContext({ targetingKey: 'user-a', plan: 'team' });

    const values = await Promise.all([
      client.getNumberValue('max-projects', 0),
      client.getNumberValue('max-projects', 0, { plan: 'free' }),
      client.getBooleanValue('new-checkout', false),
      client.getStringValue('greeting', '', { country: 'FR' }),
      client.getObjectValue('layout', {}),
    ]);

    expect(values).toEqual([500, 3, true, 'Salut', { cols: 1 }]);
  });

  it.each([
    ['nothing', 'FLAG_NOT_FOUND'],
    ['greeting', 'TYPE_MISMATCH'],
    ['max-projects', 'GENERAL'],
  ])('has its error for %s turned into the default and %s', async (flag, errorCode) => {
    await OpenFeature.setProviderAndWait(
      await ofrep({ failure: ({ key }) => (key === 'max-projects' ? 503 : undefined) }),
    );

    expect(await client.getNumberDetails(flag, 7)).toMatchObject({ value: 7, reason: 'ERROR', errorCode });
  });
});

describe('@openfeature/env-var-provider', () => {
  it('is READY at once, and serves all four types', async () => {
    const variables = { NEW_CHECKOUT: 'true', GREETING: 'Hi', MAX_PROJECTS: '9', LAYOUT: '{"cols":2}' };
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);

    OpenFeature.setProvider(new EnvVarProvider());

    expect(client.providerStatus).toBe('READY');
    expect(await client.getBooleanValue('new-checkout', false)).toBe(true);
    expect(await client.getStringValue('greeting', '')).toBe('Hi');
    expect(await client.getNumberValue('max-projects', 0)).toBe(9);
    expect(await client.getObjectValue('layout', {})).toEqual({ cols: 2 });
  });

  it('keeps the codes and messages of the errors that it throws', async () => {
    vi.stubEnv('MAX_PROJECTS', 'many');
    OpenFeature.setProvider(new EnvVarProvider());

    expect(await client.getNumberDetails('max-projects', 3)).toMatchObject({
      value: 3,
      errorCode: 'PARSE_ERROR',
      errorMessage: "'many' is not a number",
    });
    expect(await client.getNumberDetails('not-set', 3)).toMatchObject({ value: 3, errorCode: 'FLAG_NOT_FOUND' });
  });

  it.each(['@halyard/server', '@openfeature/server-sdk'])('overrides OFREP in the MultiProvider of %s', async (sdk) => {
    const { MultiProvider } = await import(sdk);
    vi.stubEnv('GREETING', 'Hi');

    await OpenFeature.setProviderAndWait(
      new MultiProvider([{ provider: new EnvVarProvider() }, { provider: await ofrep() }]),
    );

    expect(await client.getStringValue('greeting', '')).toBe('Hi');
    expect(await client.getNumberValue('max-projects', 0, { plan: 'pro' })).toBe(50);
  });
});
