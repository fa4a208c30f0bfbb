/** Something whose cost should be in proportion to a size. */
export interface Work {
  /** The smaller of the two sizes. */
  readonly size: number;
  /** Makes what outlives the work, such as a queue. The result does the work, checks it, and undoes it. */
  prepare(): ((size: number) => unknown) | Promise<(size: number) => unknown>;
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
