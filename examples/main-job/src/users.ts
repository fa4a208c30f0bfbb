export type User = { targetingKey: string; email: string; plan: string; country: string };

function user(targetingKey: string, plan: string, country: string): User {
  return { targetingKey, email: `${targetingKey}@example.com`, plan, country };
}

/** In the order in which the web application switches to them. */
export const USERS = [
  user('user-a', 'free', 'US'),
  user('user-b', 'pro', 'DE'),
  user('user-c', 'free', 'FR'),
  user('user-d', 'pro', 'US'),
  user('user-e', 'team', 'ES'),
] as const;

/** How many milliseconds the service takes over each user's flags. Later users overtake earlier ones. */
export const LATENCY: Record<string, number> = {
  'user-a': 60,
  'user-b': 400,
  'user-c': 250,
  'user-d': 150,
  'user-e': 20,
};
