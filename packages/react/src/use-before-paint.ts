import type { Cancel } from '@halyard/core/internal';
import type { DependencyList } from 'react';
import { useImperativeHandle, useMemo } from './react';

/**
 * `useLayoutEffect`, without the warning that React 18 gives for it in a server render. An imperative handle is made
 * and dropped at the same moments, so the effect's clean-up serves as the handle.
 */
export function useBeforePaint(effect: () => Cancel | undefined, dependencies: DependencyList): void {
  const keepCleanUp = useMemo(() => {
    let current: Cancel | null | undefined;
    return (cleanUp: Cancel | null | undefined): void => {
      current?.();
      current = cleanUp;
    };
  }, []);
  useImperativeHandle(keepCleanUp, effect, dependencies);
}
