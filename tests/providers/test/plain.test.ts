// @vitest-environment jsdom
import '@halyard/web/register';
import { OpenFeature } from '@halyard/web';
import { describe, expect, it } from 'vitest';
import { client, shown, user } from '../support/application';
import { itKeepsUsersApart, startAsA } from '../support/scenarios';
import { eventually } from '../support/stand-in';
import { VENDORS } from '../vendors';

describe.each(VENDORS)('$name', (vendor) => {
  const setUp = (url) => vendor.create(url, user('a'));

  itKeepsUsersApart(vendor, setUp);

  if (vendor.hidesFailures) {
    it("hides a failed switch, so the previous user's flags stay until the next change", async () => {
      const service = await startAsA(vendor, setUp);

      service.failure = { status: 500 };
      await OpenFeature.setContext(user('b'));
      expect([shown(), client.providerStatus]).toEqual(['a', 'READY']);

      service.failure = undefined;
      await OpenFeature.setContext(user('b'));
      expect(shown()).toBe('b');
    });
    return;
  }

  it('gives defaults after a failed switch, and the right flags by itself once the service is back', async () => {
    const service = await startAsA(vendor, setUp);

    service.failure = { status: 500 };
    await OpenFeature.setContext(user('b'));
    expect(client.getStringDetails('owner', 'default')).toMatchObject({
      value: 'default',
      errorCode: 'PROVIDER_NOT_READY',
    });

    service.failure = undefined;
    await eventually(() => [shown(), client.providerStatus]).toEqual(['b', 'READY']);
  });

  it('gives defaults after a failed sign-out', async () => {
    const service = await startAsA(vendor, setUp);

    service.failure = { status: 500 };
    await OpenFeature.setContext(vendor.signedOut ?? {});

    expect(shown()).toBe('default');
  });
});
