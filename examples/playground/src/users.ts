export const USERS = ['guest', 'free', 'pro', 'beta', 'staff'] as const;

export type User = (typeof USERS)[number];

export function asUser(id: unknown): User | undefined {
  return USERS.find((user) => user === id);
}
