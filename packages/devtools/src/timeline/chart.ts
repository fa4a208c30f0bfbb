import { type Content, element, setAttribute, setText } from '../support/dom';
import { type ItemView, KeyedList } from '../support/keyed-list';
import { type Axis, DIVISIONS, formatDuration } from './axis';
import type { Bar, BarState } from './operation-log';

/** The words of a timeline's rows. */
export interface Captions {
  /** What stands before a bar. It is asked for once. */
  label(bar: Bar): Content;
  /** What stands after a bar, or `undefined` for its state. */
  outcome?(bar: Bar, all: readonly Bar[]): string | undefined;
}

interface Row {
  readonly bar: Bar;
  readonly axis: Axis;
  readonly outcome: string;
}

type Shape = BarState | 'adrift' | 'landed';

const LEGEND: readonly [Shape, name: string, meaning: string][] = [
  ['queued', 'queued', 'waits its turn'],
  ['running', 'running', 'in the provider'],
  ['skipped', 'skipped', 'for a newer one'],
  ['abandoned', 'abandoned', 'no longer waited for'],
  ['landed', 'late reply', 'came after that'],
  ['failed', 'failed', 'the provider threw'],
];

export function stateInWords(state: BarState): string {
  return state === 'timeout' ? 'timed out' : state;
}

/** Operations as bars over one axis. */
export class Chart {
  private readonly list = element('ol');
  private readonly ticks = Array.from({ length: DIVISIONS + 1 }, () => element('span'));
  private readonly rows: KeyedList<Row>;
  readonly element = element(
    'div',
    { class: 'timeline-chart' },
    this.list,
    element('div', { class: 'timeline-ticks', 'aria-hidden': 'true' }, ...this.ticks),
  );

  constructor(private readonly captions: Captions) {
    this.rows = new KeyedList(
      this.list,
      ({ bar }) => bar.id,
      ({ bar }) => rowView(captions.label(bar)),
    );
  }

  update(bars: readonly Bar[], axis: Axis): void {
    const outcomeOf = (bar: Bar): string => this.captions.outcome?.(bar, bars) ?? stateInWords(bar.state);
    this.rows.update(bars.map((bar) => ({ bar, axis, outcome: outcomeOf(bar) })));
    for (const [index, tick] of this.ticks.entries()) {
      setText(tick, index ? formatDuration((index * axis.length) / DIVISIONS) : '0');
    }
  }
}

export function legend(): HTMLElement {
  const items = LEGEND.map(([shape, name, meaning]) => {
    const swatch = element('span', { class: 'timeline-swatch' }, segment(shape));
    return element('li', {}, swatch, element('b', {}, name), ` ${meaning}`);
  });
  return element('ul', { class: 'timeline-legend', 'aria-label': 'Legend' }, ...items);
}

function segment(shape: Shape): HTMLElement {
  return element('i', { class: 'timeline-segment', 'data-shape': shape });
}

function rowView(label: Content): ItemView<Row> {
  const [wait, call, tail] = [segment('queued'), segment('running'), segment('adrift')];
  const ending = element('span', { class: 'timeline-outcome' });
  const row = element(
    'li',
    {},
    element('span', { class: 'timeline-label' }, label),
    element('span', { class: 'timeline-track' }, wait, call, tail),
    ending,
  );
  return {
    element: row,
    update({ bar, axis, outcome }): void {
      const { state, user, queuedAt, startedAt, endedAt, adrift, repliedAt } = bar;
      const neverStarted = startedAt === undefined;
      const waited = neverStarted || startedAt - queuedAt > axis.length / 100;
      const dropped = neverStarted && (state === 'skipped' || state === 'cancelled');
      // A held event is sent in an instant, with no start of its own.
      const calledAt = dropped ? undefined : (startedAt ?? endedAt);
      place(wait, dropped ? 'skipped' : 'queued', axis, waited ? queuedAt : undefined, startedAt ?? endedAt);
      place(call, state, axis, calledAt, endedAt);
      place(tail, repliedAt === undefined ? 'adrift' : 'landed', axis, adrift ? endedAt : undefined, repliedAt);
      setAttribute(row, 'data-state', state);
      setAttribute(row, 'data-user', user);
      setText(ending, outcome);
    },
  };
}

/** Shows a segment between two times. With no start it is hidden, and with no end it reaches the present. */
function place(target: HTMLElement, shape: Shape, axis: Axis, from: number | undefined, to = axis.now): void {
  target.hidden = from === undefined;
  if (from === undefined) return;
  setAttribute(target, 'data-shape', shape);
  target.style.left = `${((from - axis.start) / axis.length) * 100}%`;
  target.style.width = `${((to - from) / axis.length) * 100}%`;
}
