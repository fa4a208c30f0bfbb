import type { Axis } from '@halyard/devtools/internal';
import type { CSSProperties, ReactNode } from 'react';
import type { MixUp, MixUps } from '../race/mix-ups';
import { useStore } from '../race/store';

/** Marks, on a timeline's axis, each moment at which a shop showed one user another's flags. */
export function MixUpStrip({ mixUps, axis }: { mixUps: MixUps; axis: Axis }): ReactNode {
  const all = useStore(mixUps);
  const share = (time: number): number => Math.min(Math.max((time - axis.start) / axis.length, 0), 1);
  // Once no operation is under way, a mix-up that goes on has no end in sight.
  const place = ({ from, to = axis.growing ? axis.now : Number.POSITIVE_INFINITY }: MixUp): CSSProperties => ({
    left: `${share(from) * 100}%`,
    width: `${Math.max(0, share(to) - share(from)) * 100}%`,
  });

  return (
    <p className="mix-ups" data-any={all.length > 0}>
      <span>Wrong user</span>
      <span className="mix-up-track">
        {all.map((mixUp) => (
          <i key={`${mixUp.from} ${mixUp.owner}`} style={place(mixUp)} title={`The flags of ${mixUp.owner}`} />
        ))}
      </span>
      <b>{summary(all)}</b>
    </p>
  );
}

function summary(mixUps: readonly MixUp[]): string {
  if (mixUps.length === 0) return 'never';
  if (mixUps.some(({ to }) => to === undefined)) return 'right now';
  const total = mixUps.reduce((sum, { from, to = from }) => sum + to - from, 0);
  return total < 100 ? `for ${Math.ceil(total)} ms` : `for ${(total / 1000).toFixed(1)} s`;
}
