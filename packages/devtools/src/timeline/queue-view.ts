import type { View } from '../panel/tabs';
import { button, type Content, element, setText } from '../support/dom';
import { type ItemView, KeyedList } from '../support/keyed-list';
import { shorten, userInWords } from '../support/text';
import { axisOf, formatDuration, isAnimated, latestStep } from './axis';
import { type Captions, Chart, legend, stateInWords } from './chart';
import { type Bar, isOpen, type OperationLog } from './operation-log';

/** Operations that overlap, or follow each other closely. */
type Burst = readonly [Bar, ...Bar[]];

/** The quiet, in milliseconds, that ends a burst. */
const LULL = 1000;
const SHORTEST_AXIS = 30;

/** The provider calls. Each burst has an axis of its own, because on one axis an hour's calls would be specks. */
export class QueueView implements View {
  readonly title = 'Queue';
  readonly element: HTMLElement;
  private readonly hint = element('p', { class: 'hint' });
  private readonly bursts: KeyedList<Burst>;

  /** @param drawAgain Asks for another drawing, while a bar grows. */
  constructor(
    private readonly log: OperationLog,
    drawAgain: () => void,
  ) {
    const list = element('div');
    this.bursts = new KeyedList<Burst>(
      list,
      ([first]) => first.id,
      ([first]) => burstView(first, drawAgain),
    );
    const clear = button('Clear', () => {
      log.clear();
      this.draw();
    });
    const scroller = element('div', { class: 'scroller', tabindex: '0', role: 'group', 'aria-label': 'Timeline' });
    scroller.append(list, legend());
    this.element = element('div', {}, element('div', { class: 'filters' }, this.hint, clear), scroller);
  }

  draw(): void {
    const { bars } = this.log;
    setText(this.hint, bars.length ? 'Provider calls, latest burst on top' : 'No call to a provider yet.');
    this.bursts.update(burstsOf(bars).reverse());
  }
}

function burstsOf(bars: readonly Bar[]): Burst[] {
  const bursts: [Bar, ...Bar[]][] = [];
  let end = -Infinity;
  for (const bar of bars) {
    if (bar.queuedAt > end + LULL) bursts.push([bar]);
    else bursts.at(-1)?.push(bar);
    end = Math.max(end, isOpen(bar) ? Infinity : latestStep(bar));
  }
  return bursts;
}

function burstView({ queuedAt }: Bar, drawAgain: () => void): ItemView<Burst> {
  const chart = new Chart(CAPTIONS);
  const time = new Date(Date.now() - (performance.now() - queuedAt)).toLocaleTimeString();
  return {
    element: element('div', { class: 'burst' }, element('h3', {}, time), chart.element),
    update(bars): void {
      const axis = axisOf(bars, performance.now(), SHORTEST_AXIS);
      chart.update(bars, axis);
      if (isAnimated(axis)) drawAgain();
    },
  };
}

const CAPTIONS: Captions = {
  label(bar): Content {
    const { providerName, domain, parent } = bar;
    const where = [providerName, parent ? `in ${parent}` : '', domain ? `for domain ${domain}` : ''];
    const provider = element('small', {}, shorten(where.filter(Boolean).join(' '), 120));
    return element('span', parent ? { class: 'child' } : {}, actionOf(bar), ' ', provider);
  },
  outcome(bar): string {
    const { type, state, queuedAt, startedAt, endedAt, adrift, repliedAt } = bar;
    if (type === 'track') {
      const words = state === 'done' ? 'sent' : state === 'queued' ? 'held' : state === 'failed' ? state : 'dropped';
      return endedAt === undefined ? words : `${words}\nheld ${formatDuration(endedAt - queuedAt)}`;
    }
    const lines = [stateInWords(state)];
    if (startedAt !== undefined && endedAt !== undefined) lines.push(formatDuration(endedAt - startedAt));
    if (adrift && startedAt !== undefined && repliedAt !== undefined) {
      lines.push(`reply at ${formatDuration(repliedAt - startedAt)}`);
    }
    return lines.join('\n');
  },
};

function actionOf({ type, user, repair, redelivery }: Bar): string {
  const name = userInWords(user);
  switch (type) {
    case 'initialize':
      return user ? `start as ${name}` : 'start';
    case 'onContextChange':
      return `${repair ? 'repair' : redelivery ? 'redeliver' : 'change to'} ${name}`;
    case 'track':
      return `event of ${name}`;
    case 'onClose':
      return 'close';
  }
}
