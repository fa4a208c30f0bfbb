import type { CSSProperties, ReactNode } from 'react';
import { TIMEOUT } from '../race/lanes';
import type { Race } from '../race/race';
import { useStore } from '../race/store';
import { type Bar, type BarState, isOpen } from '../race/timeline';
import { useClock } from './use-clock';
import { UserName } from './user-name';

/** The stretch of time that both timelines show. */
interface Axis {
  readonly start: number;
  readonly length: number;
  readonly now: number;
}

const TICKS = [0, 1, 2, 3];
const TICK_LENGTH = 500;

const LEGEND: [BarState, string][] = [
  ['queued', 'waits its turn'],
  ['running', 'in the provider'],
  ['skipped', 'for a newer one'],
  ['abandoned', 'no longer waited for'],
  ['failed', 'the provider threw'],
];

export function Timelines({ race: { lanes } }: { race: Race }): ReactNode {
  const barsByLane = [useStore(lanes[0].timeline), useStore(lanes[1].timeline)];
  const axis = useAxis(barsByLane.flat());
  return (
    <div className="card timelines">
      {lanes.map(({ title }, index) => (
        <section key={title} className="timeline" aria-label={`${title} timeline`}>
          <h2>
            <strong>{title}</strong> operations
          </h2>
          <Rows bars={barsByLane[index] ?? []} axis={axis} />
          <div className="ticks" aria-hidden="true">
            {TICKS.map((tick) => (
              <span key={tick}>{(tick * axis.length) / 3000} s</span>
            ))}
          </div>
        </section>
      ))}
      <ul className="legend" aria-label="Legend">
        {LEGEND.map(([state, meaning]) => (
          <li key={state}>
            <span className="swatch">
              <i className="segment" data-state={state} />
            </span>
            <b>{state}</b> {meaning}
          </li>
        ))}
      </ul>
    </div>
  );
}

function useAxis(bars: readonly Bar[]): Axis {
  const times = bars.flatMap((bar) => [bar.queuedAt, bar.startedAt ?? 0, bar.endedAt ?? 0, bar.repliedAt ?? 0]);
  const latest = Math.max(0, ...times);
  const growing = bars.some((bar) => isOpen(bar) || (bar.state === 'abandoned' && !bar.repliedAt));
  // A call that hangs would grow for ever. The clock follows it for as long as anything else can still happen.
  const lastStart = Math.max(0, ...bars.map((bar) => bar.startedAt ?? 0));
  const now = Math.max(latest, useClock(growing ? lastStart + TIMEOUT : latest));
  const start = Math.min(now, ...bars.map((bar) => bar.queuedAt));
  const step = 3 * TICK_LENGTH;
  return { start, now, length: Math.max(1, Math.ceil((now - start) / step)) * step };
}

function Rows({ bars, axis }: { bars: readonly Bar[]; axis: Axis }): ReactNode {
  // Once a race between replies is over, its last reply explains the flags that the shop shows.
  const replies = bars.filter(({ user, state, repliedAt }) => user && repliedAt && state !== 'failed');
  const over = replies.length > 1 && !bars.some(isOpen);
  const last = over && replies.toSorted((a, b) => Number(a.repliedAt) - Number(b.repliedAt)).at(-1);
  return (
    <ol>
      {bars.map((bar) => (
        <Row key={bar.id} bar={bar} axis={axis} last={bar === last && bar.state === 'done'} />
      ))}
    </ol>
  );
}

function Row({ bar, axis, last }: { bar: Bar; axis: Axis; last: boolean }): ReactNode {
  const { type, provider, user, repair, state, queuedAt, startedAt, endedAt, repliedAt } = bar;
  const between = (from: number, to = axis.now): CSSProperties => ({
    left: `${((from - axis.start) / axis.length) * 100}%`,
    width: `${((to - from) / axis.length) * 100}%`,
  });
  const waited = startedAt === undefined || startedAt - queuedAt > axis.length / 100;

  return (
    <li data-user={user} data-state={state}>
      <span className="row-label">
        {type === 'onContextChange' && user ? (
          <UserName user={user} />
        ) : (
          `${type === 'onClose' ? 'close' : 'start'} ${provider}`
        )}
        {repair && <small> repair</small>}
      </span>
      <span className="track">
        {waited && (
          <i
            className="segment"
            data-state={state === 'skipped' ? state : 'queued'}
            style={between(queuedAt, startedAt ?? endedAt)}
          />
        )}
        {startedAt !== undefined && <i className="segment" data-state={state} style={between(startedAt, endedAt)} />}
        {state === 'abandoned' && endedAt !== undefined && (
          <i className="segment" data-state={repliedAt ? 'landed' : 'adrift'} style={between(endedAt, repliedAt)} />
        )}
      </span>
      <span className="row-state">{last ? <b>last reply</b> : state}</span>
    </li>
  );
}
