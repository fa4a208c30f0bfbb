// @vitest-environment jsdom
// The same providers on the official SDK: what docs/providers.md compares with, and proof that the stand-ins work.
import { OpenFeature } from '@openfeature/web-sdk';
import { afterEach, describe, expect, it } from 'vitest';
import '../support/page';
import { startStandIn } from '../support/stand-in';
import { VENDORS } from '../vendors';

const client = OpenFeature.getClient();

afterEach(() => OpenFeature.clearProviders());

describe.each(VENDORS)('$name on the official SDK', (vendor) => {
  it("goes on serving the previous user's flags after a failed switch, with no error code", async () => {
    const service = startStandIn(vendor.protocol);
    await OpenFeature.setProviderAndWait(vendor.create(service.url, { targetingKey: 'a' }), { targetingKey: 'a' });
    await OpenFeature.setContext({ targetingKey: 'b' });
    expect(client.getStringValue('owner', 'default')).toBe('b');

    service.failure = { status: 500 };
    await OpenFeature.setContext({ targetingKey: 'c' });

    const { value, errorCode } = client.getStringDetails('owner', 'default');
    expect([service.asked.at(-1), value, errorCode]).toEqual(['c', 'b', undefined]);
  });
});
