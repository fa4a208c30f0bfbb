import { adoptStyles, element } from '../support/dom';
import { Redraw } from '../support/redraw';
import { type Axis, axisOf, isAnimated } from './axis';
import { type Captions, Chart, legend } from './chart';
import type { OperationLog } from './operation-log';
import { TIMELINE_STYLES } from './styles';

export interface TimelineLane {
  readonly title: string;
  readonly log: OperationLog;
}

export interface TimelineOptions extends Captions {
  /** Called after each drawing, so that the page can draw more over the same axis. */
  onDraw?(axis: Axis): void;
}

const SHORTEST_AXIS = 1500;

/**
 * Draws several logs over one axis, with a legend, and keeps them up to date. They are ordinary children of `parent`,
 * which the page lays out. Returns the function that removes them.
 */
export function mountTimelines(parent: Element, lanes: readonly TimelineLane[], options: TimelineOptions): () => void {
  const views = lanes.map(({ title, log }) => {
    const chart = new Chart(options);
    const heading = element('h2', {}, element('strong', {}, title), ' operations');
    const section = element('section', { class: 'timeline', 'aria-label': `${title} timeline` }, heading);
    section.append(chart.element);
    return { log, chart, section };
  });
  const redraw = new Redraw(() => {
    const bars = lanes.flatMap(({ log }) => log.bars);
    const axis = axisOf(bars, performance.now(), SHORTEST_AXIS);
    for (const { log, chart } of views) chart.update(log.bars, axis);
    options.onDraw?.(axis);
    if (isAnimated(axis)) redraw.request();
  });

  const children = [...views.map(({ section }) => section), legend()];
  parent.append(...children);
  const stops = lanes.map(({ log }) => log.subscribe(redraw.request));
  stops.push(adoptStyles(parent.getRootNode() as Document | ShadowRoot, TIMELINE_STYLES));
  redraw.request();
  return () => {
    for (const stop of stops) stop();
    for (const child of children) child.remove();
    redraw.cancel();
  };
}
