import { setTimeout as delay } from 'node:timers/promises';
import { OpenFeature, type Provider } from '@halyard/web';
import type { FlagdCore, FlagService } from '@halyard-examples/flag-service';
import { expectedReadings, readFlag, type Served } from './readings';
import { USERS } from './users';

/** The web application: it starts as one user, and changes user faster than the service answers. */
export async function switchUsers(provider: Provider, service: FlagService, flags: FlagdCore): Promise<Served> {
  const [first, slow, ...burst] = USERS;
  const client = OpenFeature.getClient();
  try {
    await OpenFeature.setProviderAndWait(provider, first);

    const changes = [OpenFeature.setContext(slow)];
    await delay(50);
    changes.push(...burst.map((user) => OpenFeature.setContext(user)));
    await Promise.all(changes);

    // A late reply for an earlier user gets its chance to do harm before the flags are read.
    await service.whenIdle();
    await OpenFeature.whenIdle();

    const user = burst.at(-1) ?? slow;
    return { user, readings: await Promise.all(expectedReadings(flags, user).map((like) => readFlag(client, like))) };
  } finally {
    await OpenFeature.clearProvider();
  }
}
