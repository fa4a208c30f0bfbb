import { createOfrepHandler } from '@halyard/ofrep/server';
import { defineFlags, InMemoryProvider, OpenFeature } from '@halyard/server';
import { DEFAULTS, type FlagValues, flagsFor } from './flags';
import { hasOutage } from './outage';
import { asUser, USERS } from './users';

/** The shop's flags over OFREP, for the cache page. */
export async function createFlagService(): Promise<(request: Request) => Promise<Response>> {
  const byKey = <T>(make: (key: keyof FlagValues) => T): Record<string, T> =>
    Object.fromEntries((Object.keys(DEFAULTS) as (keyof FlagValues)[]).map((key) => [key, make(key)]));

  await OpenFeature.setProviderAndWait(
    new InMemoryProvider(
      byKey((key) => ({
        variants: Object.fromEntries(USERS.map((user) => [user, flagsFor(user)[key]])),
        defaultVariant: 'guest',
        disabled: false,
        contextEvaluator: ({ targetingKey }) => asUser(targetingKey) ?? 'guest',
      })),
    ),
  );
  return createOfrepHandler({
    flags: defineFlags(byKey((key) => ({ defaultValue: DEFAULTS[key] }))),
    context: ({ headers }) => (hasOutage(headers.get('cookie')) ? new Response(null, { status: 503 }) : undefined),
  });
}
