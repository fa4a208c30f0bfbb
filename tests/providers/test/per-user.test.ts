// @vitest-environment jsdom
import '@halyard/web/register';
import { OpenFeature, perUser } from '@halyard/web';
import { describe, expect, it, onTestFinished } from 'vitest';
import { client, shown, user } from '../support/application';
import { itKeepsUsersApart, startAsA } from '../support/scenarios';
import { eventually } from '../support/stand-in';
import { VENDORS } from '../vendors';
import { flagd } from '../vendors/flagd';

/** When its first request fails, flagd's provider leaves a rejection unhandled, and its start never ends. */
function bearWithFlagd() {
  const onlyFlagds = (error) => expect(error.name).toBe('ConnectError');
  process.on('unhandledRejection', onlyFlagds);
  onTestFinished(() => void process.off('unhandledRejection', onlyFlagds));
  OpenFeature.configure({ timeout: 1000 });
}

describe.each(VENDORS)('$name inside perUser', (vendor) => {
  const setUp = (url) => perUser((context) => vendor.create(url, context));

  itKeepsUsersApart(vendor, setUp);

  it("does not wait for an earlier user's request", async () => {
    OpenFeature.configure({ patience: Number.POSITIVE_INFINITY });
    const service = await startAsA(vendor, setUp);
    const releaseB = service.hold('b');

    OpenFeature.setContext(user('b'));
    await service.whenAskedFor('b');
    await OpenFeature.setContext(user('c'));

    expect(shown()).toBe('c');
    releaseB();
  });

  it('gives defaults after a failed switch, and the right flags once the service is back', async () => {
    const service = await startAsA(vendor, setUp);
    if (vendor === flagd) bearWithFlagd();

    service.failure = { status: 500 };
    await OpenFeature.setContext(user('b'));
    expect(shown()).toBe('default');

    service.failure = undefined;
    if (vendor.hidesFailures) {
      // Nothing says that there is anything to try again.
      expect(client.providerStatus).toBe('READY');
      await OpenFeature.setContext(user('b'));
    }
    await eventually(() => [shown(), client.providerStatus]).toEqual(['b', 'READY']);
  });

  it('switches to a prefetched user with no request, unless it reads the global context', async () => {
    const service = await startAsA(vendor, setUp);
    await OpenFeature.getProvider().prefetch(user('b'));
    expect(shown()).toBe('a');
    const prefetched = service.asked.length;

    await OpenFeature.setContext(user('b'));

    expect([shown(), service.asked.slice(prefetched)]).toEqual(['b', vendor.readsGlobalContext ? ['b'] : []]);
  });
});
