import type { User } from './users';

/** What the shop shows when it has no flags. */
export const DEFAULTS = {
  /** Whom the flags were evaluated for. It is how the page can tell whose flags a shop is showing. */
  audience: '',
  banner: 'Gear for small boats',
  discount: 0,
  'free-delivery': false,
  'new-arrival': false,
};

export type FlagValues = Readonly<typeof DEFAULTS>;

const TARGETING: Record<User, Partial<FlagValues>> = {
  guest: { banner: 'Welcome aboard' },
  free: { banner: 'Go Pro and save 20%' },
  pro: { banner: 'Pro prices: 20% off', discount: 20, 'free-delivery': true },
  beta: { banner: 'First look: the compass', discount: 10, 'new-arrival': true },
  staff: { banner: 'Crew prices: half off', discount: 50, 'free-delivery': true, 'new-arrival': true },
};

export function flagsFor(user: User): FlagValues {
  return { ...DEFAULTS, ...TARGETING[user], audience: user };
}
