import { createOfrepHandler, OfrepProvider, toNodeListener } from '@halyard/ofrep/server';
import { OfrepWebProvider } from '@halyard/ofrep/web';
import { defineFlags, overrideFlags } from '@halyard/server';
import { createOpenFeature } from '@halyard/server/isolated';
import { OFREPProvider } from '@openfeature/ofrep-provider';
import { OFREPWebProvider } from '@openfeature/ofrep-web-provider';
import { OpenFeature as officialServer } from '@openfeature/server-sdk';
import { OpenFeature as officialWeb } from '@openfeature/web-sdk';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { silentLogger, user } from './support/app';
import { hang, healthy, reply, serve, startService } from './support/loopback';
import { freezeTime, pass, until } from './support/time';

officialWeb.setLogger(silentLogger());

afterEach(() => Promise.all([officialWeb.clearProviders(), officialServer.clearProviders()]));

describe('the official OFREP providers, against our handler', () => {
  async function startHandler() {
    const flags = defineFlags({
      on: { defaultValue: false },
      theme: { key: 'ui/theme', defaultValue: 'light' },
      limit: { defaultValue: 0 },
      layout: { defaultValue: { columns: 1 } },
    });
    const api = createOpenFeature();
    await api.setProviderAndWait(overrideFlags(flags, { on: true, theme: 'dark', limit: 2.5, layout: { columns: 3 } }));
    return serve(toNodeListener(createOfrepHandler({ flags, client: api.getClient() })));
  }

  async function expectFlags(client) {
    expect(await client.getBooleanDetails('on', false)).toMatchObject({ value: true, variant: 'override' });
    expect(await client.getStringValue('ui/theme', '')).toBe('dark');
    expect(await client.getNumberValue('limit', 0)).toBe(2.5);
    expect(await client.getObjectValue('layout', {})).toEqual({ columns: 3 });
    expect(await client.getBooleanDetails('undeclared', false)).toMatchObject({ errorCode: 'FLAG_NOT_FOUND' });
  }

  test('the web provider reads every type, and gets a 304 when it polls', async () => {
    const statuses: number[] = [];
    const fetchImplementation = vi.fn(async (request) => {
      const response = await fetch(request);
      statuses.push(response.status);
      return response;
    });
    const options = { baseUrl: await startHandler(), fetchImplementation, pollInterval: 1000 };
    freezeTime();
    await officialWeb.setProviderAndWait(new OFREPWebProvider(options), user('a'));
    await pass(1000);
    await until(() => expect(statuses).toEqual([200, 304]));
    await expectFlags(officialWeb.getClient());
  });

  test('the server provider reads every type', async () => {
    await officialServer.setProviderAndWait(new OFREPProvider({ baseUrl: await startHandler() }));
    await expectFlags(officialServer.getClient(user('a')));
  });
});

describe('our providers, on the official SDKs', () => {
  const owner = () => officialWeb.getClient().getStringValue('owner', 'default');

  test('overlapping switches end READY on the last user, and show no other on the way', async () => {
    const service = await startService();
    await officialWeb.setProviderAndWait(new OfrepWebProvider({ baseUrl: service.url }), user('a'));
    expect(owner()).toBe('a');
    service.behaviour = hang;
    const toB = officialWeb.setContext(user('b'));
    await until(() => expect(service.requests).toHaveLength(2));
    const toC = officialWeb.setContext(user('c'));
    await until(() => expect(service.requests[1].dropped && service.requests[2]).toBeTruthy());
    expect([owner(), officialWeb.getClient().providerStatus]).toEqual(['default', 'RECONCILING']);
    healthy(service.requests[2]);
    await Promise.all([toB, toC]);
    expect([owner(), officialWeb.getClient().providerStatus]).toEqual(['c', 'READY']);
  });

  test('a failed switch gives defaults, and recovers', async () => {
    freezeTime();
    const service = await startService();
    await officialWeb.setProviderAndWait(new OfrepWebProvider({ baseUrl: service.url }), user('a'));
    service.behaviour = reply(500);
    await officialWeb.setContext(user('b'));
    expect([owner(), officialWeb.getClient().providerStatus]).toEqual(['default', 'ERROR']);
    service.behaviour = healthy;
    await pass(2000);
    await until(() => expect([owner(), officialWeb.getClient().providerStatus]).toEqual(['b', 'READY']));
  });

  test('the server provider evaluates', async () => {
    const service = await startService();
    await officialServer.setProviderAndWait(new OfrepProvider({ baseUrl: service.url }));
    expect(await officialServer.getClient().getStringValue('owner', 'default', user('a'))).toBe('a');
  });
});
