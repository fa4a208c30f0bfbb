/**
 * Whoever shows a timeline sets `--ink`, `--muted` and `--line`, and may set `--paper`, `--user` (the colour of a bar),
 * `--label` and `--outcome` (the widths beside the bars). A state shows in the shape of its bar, never in colour alone.
 */
export const TIMELINE_STYLES: string = `
.timeline-chart {
  --before: var(--label, 72px);
  --after: var(--outcome, 72px);
  display: grid;
  grid-template: 1fr auto / minmax(0, 1fr);
}
.timeline-chart ol {
  margin: 0;
  padding: 0 var(--after) 0 var(--before);
  list-style: none;
  background: linear-gradient(90deg, var(--line) 1px, transparent 0) 0 0 / calc((100% - 1px) / 3) content-box;
}
.timeline-chart li {
  display: grid;
  grid-template-columns: var(--before) 1fr var(--after);
  align-items: center;
  min-height: 28px;
  margin: 0 calc(-1 * var(--after)) 0 calc(-1 * var(--before));
}
.timeline-label { font-weight: 600; line-height: 1.15; overflow-wrap: anywhere; }
.timeline-label small { display: block; color: var(--muted); font-weight: 400; }
.timeline-outcome { color: var(--muted); font-size: 0.86em; line-height: 1.15; text-align: right; white-space: pre-line; overflow-wrap: normal; }
:is([data-state="failed"], [data-state="abandoned"], [data-state="timeout"]) > .timeline-outcome {
  color: var(--ink);
  font-weight: 600;
}
.timeline-ticks {
  display: flex;
  justify-content: space-between;
  margin: 2px var(--after) 0 var(--before);
  color: var(--muted);
  font-size: 0.8em;
}
.timeline-ticks span { display: flex; justify-content: center; width: 0; white-space: nowrap; }
.timeline-track, .timeline-swatch { position: relative; height: 16px; }

.timeline-segment {
  --gap: var(--paper, #fff);
  position: absolute;
  box-sizing: border-box;
  height: 100%;
  min-width: 4px;
  border-radius: 4px;
  color: var(--user, var(--muted));
  background: currentColor;
  forced-color-adjust: none;
}
.timeline-segment:is([data-shape="queued"], [data-shape="skipped"]) { border: 1.5px dashed; background: var(--gap); }
.timeline-segment[data-shape="skipped"] {
  background: linear-gradient(currentColor 0 0) center / 100% 2px no-repeat var(--gap);
}
.timeline-segment:is([data-shape="abandoned"], [data-shape="timeout"], [data-shape="cancelled"]) {
  border: 1.5px solid;
  background: repeating-linear-gradient(135deg, currentColor 0 3px, var(--gap) 3px 6px);
}
.timeline-segment:is([data-shape="adrift"], [data-shape="landed"]) {
  background: repeating-linear-gradient(90deg, currentColor 0 2px, transparent 2px 5px) center / 100% 2px no-repeat;
}
.timeline-segment[data-shape="landed"]::after {
  content: "";
  position: absolute;
  top: 4px;
  right: 0;
  border: 4px solid;
  border-radius: 50%;
}
.timeline-segment[data-shape="failed"] { min-width: 16px; }
.timeline-segment[data-shape="failed"]::after {
  content: "×" / "";
  position: absolute;
  right: 0;
  width: 16px;
  border-radius: 4px;
  outline: 2px solid var(--gap);
  color: #fff;
  background: #b92f0b;
  font: 700 15px / 16px sans-serif;
  text-align: center;
}

.timeline-legend {
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  gap: 6px 18px;
  margin: 0;
  padding: 12px 0 0;
  border-top: 1px solid var(--line);
  color: var(--muted);
  font-size: 0.86em;
}
.timeline-legend li { display: flex; align-items: center; gap: 4px; }
.timeline-legend b { color: var(--ink); font-weight: 600; }
.timeline-swatch, .timeline-swatch .timeline-segment { width: 26px; margin-right: 2px; }
`;
