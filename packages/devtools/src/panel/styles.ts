/** Sizes are in pixels, because `rem` would follow the page's root font. */
export const PANEL_STYLES: string = `
:host { all: initial !important; position: fixed !important; z-index: 2147483647 !important; }
@media print { :host { display: none !important; } }

.frame {
  --paper: #fff;
  --wash: #f2f5f8;
  --ink: #14283c;
  --muted: #516377;
  --line: #dce3ea;
  --edge: #7d8da0;
  --accent: #0a5fc2;
  --good: #04705f;
  --bad: #b02a08;
  --navy: #0e2439;
  --signal: #ffc845;
  --signal-wash: #fff7e0;
  color-scheme: light;
  color: var(--ink);
  font: 13px / 1.4 system-ui, sans-serif;
}
@media (prefers-color-scheme: dark) {
  .frame {
    --paper: #131e2a;
    --wash: #1e2c3c;
    --ink: #e8eef4;
    --muted: #a3b3c4;
    --line: #2e4054;
    --edge: #6b7f95;
    --accent: #79b8ff;
    --good: #5fd3b8;
    --bad: #ff9f85;
    --signal-wash: #2f2b1b;
    color-scheme: dark;
  }
}

*, ::before { box-sizing: border-box; }
h2, h3, p, ul, dl, dd { margin: 0; padding: 0; font: inherit; }
ul { list-style: none; }
code, .code, textarea { font: 12px / 1.5 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace; }
[hidden], .tag:empty, .value:empty, .reason:empty, .caveat:empty { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }

button, input[type="search"], textarea {
  border: 1px solid var(--edge);
  border-radius: 6px;
  color: var(--ink);
  background: var(--paper);
}
button { flex: none; min-height: 26px; padding: 0 9px; font: inherit; cursor: pointer; }
button:hover { background: var(--wash); }
button.primary { border-color: var(--accent); color: var(--paper); background: var(--accent); font-weight: 600; }
button[aria-pressed="true"] { border-color: var(--navy); color: var(--navy); background: var(--signal); font-weight: 700; }

.tag { padding: 1px 6px; border-radius: 9px; color: var(--muted); background: var(--wash); font-size: 11.5px; }
.tag.forced { color: var(--navy); background: var(--signal); font-weight: 600; }
.hint, .reason { color: var(--muted); }
.problem, .failed .reason, .bad { color: var(--bad); }
.good { color: var(--good); }

.launcher {
  position: fixed;
  right: 12px;
  bottom: 12px;
  display: flex;
  align-items: center;
  gap: 7px;
  height: 34px;
  padding: 0 12px;
  border-radius: 17px;
  color: #fff;
  background: var(--navy);
  box-shadow: 0 2px 8px #0004;
  font-weight: 600;
}
.launcher:hover { background: #1c3f61; }
.launcher::before { content: ""; width: 13px; height: 12px; background: #79b8ff; clip-path: polygon(0 0, 100% 50%, 0 100%); }

#panel {
  position: fixed;
  right: 12px;
  bottom: 54px;
  display: flex;
  flex-direction: column;
  width: min(480px, 100vw - 24px);
  height: min(600px, 100dvh - 66px);
  overflow: hidden;
  overflow-wrap: anywhere;
  border: 1px solid var(--edge);
  border-radius: 12px;
  background: var(--paper);
  box-shadow: 0 12px 32px #0004;
}
.header, .banner, .filters { display: flex; flex: none; align-items: center; gap: 10px; padding: 8px 12px; }
.header { padding: 0 6px 0 12px; border-bottom: 1px solid var(--line); }
.header h2 { flex: none; font-size: 14px; font-weight: 700; }
[role="tablist"] { display: flex; flex: 1; }
.header button { border: 0; outline-offset: -3px; }
[role="tab"] { height: 40px; border-radius: 0; color: var(--muted); }
[role="tab"][aria-selected="true"] { border-bottom: 3px solid var(--accent); padding-top: 3px; color: var(--ink); font-weight: 600; }
.close { width: 32px; height: 32px; padding: 0; font-size: 20px; }
.banner { justify-content: space-between; padding-block: 5px; color: var(--navy); background: var(--signal); font-weight: 600; }
.banner button { border-color: var(--navy); outline-color: var(--navy); color: inherit; background: none; }

.view { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.scroller { position: relative; flex: 1; overflow: auto; overscroll-behavior: contain; outline-offset: -2px; }
.filters > :first-child { flex: 1; min-width: 0; }
.filters input[type="search"] { height: 30px; padding: 0 8px; font: inherit; }
.filters input::placeholder { color: var(--muted); }
.filters label { display: flex; flex: none; align-items: center; gap: 3px; min-height: 26px; }
.scroller > .hint { padding: 0 12px 6px; }
.more { display: block; margin: 10px auto; }

.flag { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 0 10px; padding: 6px 12px 8px; border-top: 1px solid var(--line); }
.flag.overridden { background: var(--signal-wash); box-shadow: inset 3px 0 var(--signal); }
.flag > p, .value-form { grid-column: 1 / -1; }
.flag h3 code { font-size: 13px; font-weight: 700; }
.value { color: var(--accent); }
.reason, .caveat { font-size: 12px; }
.caveat { font-style: italic; }
.controls { display: flex; gap: 4px; }
.value-form { display: grid; gap: 4px; margin-top: 6px; }
.value-form textarea { display: block; width: 100%; margin-top: 2px; padding: 5px 8px; resize: vertical; }

.domain { padding: 10px 12px; border-bottom: 1px solid var(--line); }
.domain h3 { margin-bottom: 6px; font-weight: 700; }
.domain dl > div { display: grid; grid-template-columns: 72px minmax(0, 1fr); padding-block: 2px; }
.domain dl > .child { grid-template-columns: 62px minmax(0, 1fr); padding-left: 8px; border-left: 2px solid var(--line); }
.domain dt { color: var(--muted); }
dd.code { padding: 4px 8px; border-radius: 6px; background: var(--wash); white-space: pre-wrap; }

.burst { --user: var(--accent); --label: 140px; --outcome: 84px; padding: 6px 12px 10px; border-top: 1px solid var(--line); }
.burst h3 { color: var(--muted); font-size: 12px; }
.burst li { padding-block: 3px; }
.burst .timeline-label { padding-right: 8px; }
.burst .child { display: block; padding-left: 8px; border-left: 2px solid var(--line); }
.scroller .timeline-legend { padding: 10px 12px; }

@media (width < 440px) {
  #panel { right: 4px; width: calc(100vw - 8px); }
  .burst { --label: 116px; --outcome: 74px; }
}
@media (pointer: coarse) {
  button { min-height: 34px; }
  /* Safari zooms in on a field with smaller text. */
  .filters input[type="search"], textarea { font-size: 16px; }
}
@media (forced-colors: active) {
  button[aria-pressed="true"], .tag.forced { border: 3px solid Highlight; }
}
`;
