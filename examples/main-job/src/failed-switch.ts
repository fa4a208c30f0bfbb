import { type Client, ProviderEvents } from '@halyard/web';
import { createOpenFeature } from '@halyard/web/isolated';
import { type FlagdCore, startFlagService } from '@halyard-examples/flag-service';
import { OrdinaryProvider } from './ordinary-provider';
import { describeValue, expectedReadings, findMistakes, readFlag, type Served } from './readings';
import { table } from './tables';
import { USERS, type User } from './users';

/** What the application was served at one moment of the story. */
interface Moment extends Served {
  title: string;
  status: string;
}

export type FailedSwitch = [before: Moment, failed: Moment, recovered: Moment];

/** The first retry is due after about a second. */
const RECOVERY_LIMIT = 20_000;

/** A second web application: the service is down when its user changes, and then comes back. */
export async function failAndRecover(flags: FlagdCore): Promise<FailedSwitch> {
  const [next, first] = USERS;
  let down = false;
  const service = await startFlagService({ flags, failure: () => (down ? 503 : undefined) });
  const api = createOpenFeature();
  const client = api.getClient();
  // The failure is part of the story, and the table shows it.
  api.setLogger({ error() {}, warn() {}, info() {}, debug() {} });

  async function look(title: string, user: User): Promise<Moment> {
    const status = client.providerStatus;
    const readings = await Promise.all(expectedReadings(flags, user).map((like) => readFlag(client, like)));
    return { title, user, status, readings };
  }

  try {
    await api.setProviderAndWait(new OrdinaryProvider(service.url), first);
    const before = await look('signed in', first);

    down = true;
    await api.setContext(next);
    const failed = await look('the switch failed', next);

    down = false;
    await contextChanged(client);
    return [before, failed, await look('retried by Halyard', next)];
  } finally {
    await api.close();
    await service.close();
  }
}

/** Resolves at the event, or at the limit: the values that are read next then show what went wrong. */
function contextChanged(client: Client): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, RECOVERY_LIMIT);
    client.addHandler(ProviderEvents.ContextChanged, () => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/** One line for each wrong value. While the switch stands failed, any value but the default is the previous user's. */
export function findFailedSwitchMistakes(flags: FlagdCore, [before, failed, recovered]: FailedSwitch): string[] {
  const leaks = failed.readings
    .filter(({ variant }) => variant !== undefined)
    .map(
      (reading) => `${failed.user.targetingKey}, ${reading.key}: got ${describeValue(reading)}, expected the default`,
    );
  return [...findMistakes(flags, before), ...leaks, ...findMistakes(flags, recovered)];
}

/** A row for each flag and a column for each moment. */
export function failedSwitchTable(moments: FailedSwitch): string {
  const flagRows = moments[0].readings.map(({ key }, index) => [
    key,
    ...moments.map(({ readings }) => describeValue({ key, value: readings[index]?.value })),
  ]);
  const titles = ['', ...moments.map(({ title }) => title)];
  const states = ['', ...moments.map(({ user, status }) => `${user.targetingKey}, ${status}`)];
  return table([titles, states, ...flagRows], 30);
}
