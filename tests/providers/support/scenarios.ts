import { OpenFeature, type Provider } from '@halyard/web';
import { expect, it } from 'vitest';
import { client, shown, user, watchForMixUps } from './application';
import { eventually, startStandIn } from './stand-in';
import type { Vendor } from './vendor';

/** Makes the provider that an application sets, for the service at `url`. */
export type SetUp = (url: string) => Provider;

/** An application that has started as the user a. */
export async function startAsA(vendor: Vendor, setUp: SetUp) {
  const service = startStandIn(vendor.protocol);
  await OpenFeature.setProviderAndWait(setUp(service.url), user('a'));
  expect(shown()).toBe('a');
  return service;
}

/** What holds for a provider whether or not it is inside `perUser`. */
export function itKeepsUsersApart(vendor: Vendor, setUp: SetUp) {
  it("ends a burst on the last user, and with 'never' shows nobody else on the way", async () => {
    OpenFeature.configure({ previousUser: 'never', patience: 20 });
    const service = await startAsA(vendor, setUp);
    const mixUps = watchForMixUps();
    const releaseB = service.hold('b');

    OpenFeature.setContext(user('b'));
    expect(shown()).toBe('default');
    await service.whenAskedFor('b');
    OpenFeature.setContext(user('c'));
    await OpenFeature.setContext(user('d'));
    await eventually(shown).toBe('d');

    releaseB();
    await service.whenQuiet();
    await OpenFeature.whenIdle();
    await eventually(shown).toBe('d');
    expect([mixUps(), client.providerStatus]).toEqual([[], 'READY']);
  });

  it("by default shows the previous user's flags as STALE while the next user's load", async () => {
    const service = await startAsA(vendor, setUp);
    const releaseB = service.hold('b');

    const change = OpenFeature.setContext(user('b'));
    await service.whenAskedFor('b');
    expect(client.getStringDetails('owner', 'default')).toMatchObject({ value: 'a', reason: 'STALE' });

    releaseB();
    await change;
    expect([shown(), client.providerStatus]).toEqual(['b', 'READY']);
  });

  it('signs out', async () => {
    await startAsA(vendor, setUp);

    await OpenFeature.setContext(vendor.signedOut ?? {});

    expect([shown(), client.providerStatus]).toEqual(['anonymous', 'READY']);
  });

  if (!vendor.tracks) return;

  it('credits each event to the user who was set when it was tracked', async () => {
    OpenFeature.configure({ patience: Number.POSITIVE_INFINITY });
    const service = startStandIn(vendor.protocol);

    OpenFeature.setProvider(setUp(service.url), user('a'));
    client.track('opened');
    OpenFeature.setContext(user('b'));
    client.track('bought', { value: 9 });
    await OpenFeature.setContext(user('c'));
    client.track('left');
    await OpenFeature.close();

    await eventually(() => service.credited.toSorted()).toEqual(['bought by b', 'left by c', 'opened by a']);
  });
}
