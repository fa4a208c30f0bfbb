import { useEffect, useState } from 'react';

/**
 * The time, frame by frame, until it reaches `deadline`. For a visitor who prefers reduced motion it stands still, so
 * that bars change only when something happens.
 */
export function useClock(deadline: number): number {
  const [now, setNow] = useState(0);

  useEffect(() => {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    let frame = requestAnimationFrame(function tick(): void {
      const time = performance.now();
      setNow(time);
      if (time < deadline) frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [deadline]);

  return Math.min(now, deadline);
}
