import { isEqual } from '@halyard/core/internal';
import { useRef } from './react';

/** The same object for as long as the content is equal. It is only a cache, so a discarded render does no harm. */
export function useStable<T>(value: T): T {
  const kept = useRef(value);
  if (!isEqual(kept.current, value)) kept.current = value;
  return kept.current;
}
