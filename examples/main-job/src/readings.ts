import type { EvaluationDetails, FlagValue, JsonValue } from '@halyard/web';
import type { FlagdCore } from '@halyard-examples/flag-service';
import type { User } from './users';

type Details = EvaluationDetails<FlagValue> | Promise<EvaluationDetails<FlagValue>>;

/** What the clients of both SDKs have in common. */
interface Client {
  getBooleanDetails(key: string, fallback: boolean): Details;
  getStringDetails(key: string, fallback: string): Details;
  getNumberDetails(key: string, fallback: number): Details;
  getObjectDetails(key: string, fallback: JsonValue): Details;
}

/** One flag's result. Without a variant it has no value, and the application's default applies. */
export interface Reading {
  key: string;
  value?: FlagValue | undefined;
  variant?: string | undefined;
  error?: string | undefined;
}

/** What one user was served, in the order of the flags file. */
export interface Served {
  user: User;
  readings: Reading[];
}

/** The right results, from flagd-core itself: no SDK, provider or HTTP takes part. */
export function expectedReadings(flags: FlagdCore, user: User): Reading[] {
  return [...flags.getFlags()].map(([key, flag]) => {
    if (flag.state === 'DISABLED') return { key };
    const { value, variant, errorMessage } = flag.evaluate(user);
    return { key, value, variant, error: errorMessage };
  });
}

/** Asks a client of either SDK for a flag. An application knows its flags' types; here `like` gives the type. */
export async function readFlag(client: Client, like: Reading): Promise<Reading> {
  const { value, variant, errorCode, errorMessage } = await evaluate(client, like);
  return { key: like.key, value: variant === undefined ? undefined : value, variant, error: errorMessage ?? errorCode };
}

function evaluate(client: Client, { key, value }: Reading): Details {
  switch (typeof value) {
    case 'string':
      return client.getStringDetails(key, '');
    case 'number':
      return client.getNumberDetails(key, 0);
    case 'object':
      return client.getObjectDetails(key, {});
    default:
      return client.getBooleanDetails(key, false);
  }
}

/** A reading's value as text. */
export function describeValue({ value, error }: Reading): string {
  return JSON.stringify(value) ?? (error ? '(error)' : '(default)');
}

/** One line for each value that was not the user's. Variants count too, so a default that happens to match fails. */
export function findMistakes(flags: FlagdCore, { user, readings }: Served): string[] {
  const describe = ({ value, variant, error }: Reading): string =>
    variant === undefined ? `no value${error ? ` (${error})` : ''}` : `${JSON.stringify(value)} (${variant})`;

  return expectedReadings(flags, user).flatMap((expected, index) => {
    const actual = readings[index] ?? { key: expected.key, error: 'it was not read' };
    const same = actual.variant === expected.variant && JSON.stringify(actual.value) === JSON.stringify(expected.value);
    return same ? [] : `${user.targetingKey}, ${expected.key}: got ${describe(actual)}, expected ${describe(expected)}`;
  });
}
