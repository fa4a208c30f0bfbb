let seed = 1;

/** A seeded number from 0 to 1, so that every side gets the same work. */
export function random(): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}
