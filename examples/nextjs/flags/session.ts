import { cookies } from 'next/headers';

export const USERS = ['guest', 'free-user', 'pro-user'];

/** Stands in for your session: the cookie names the user, and nothing is verified. */
export async function currentContext(): Promise<{ targetingKey: string }> {
  const named = (await cookies()).get('user')?.value;
  return { targetingKey: USERS.find((user) => user === named) ?? 'guest' };
}
