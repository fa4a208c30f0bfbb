import { button, element } from '../support/dom';

/** One tab of the panel. It is drawn only while it shows. */
export interface View {
  readonly title: string;
  readonly element: HTMLElement;
  draw(): void;
}

/** Tabs as the ARIA practices describe them: one stop for the Tab key, and arrows, Home and End within it. */
export class Tabs {
  readonly bar: HTMLElement;
  private readonly tabs: HTMLButtonElement[];
  private selected = 0;

  constructor(private readonly views: readonly View[]) {
    this.tabs = views.map(({ title, element: view }, index) => {
      view.id = `view-${index}`;
      view.className = 'view';
      view.setAttribute('role', 'tabpanel');
      view.setAttribute('aria-labelledby', `tab-${index}`);
      return button(title, () => this.select(index), { role: 'tab', id: `tab-${index}`, 'aria-controls': view.id });
    });
    this.bar = element('div', { role: 'tablist', 'aria-label': 'Views' }, ...this.tabs);
    this.bar.addEventListener('keydown', (event) => this.onKey(event));
    this.mark();
  }

  draw(): void {
    this.views[this.selected]?.draw();
  }

  focus(): void {
    this.tabs[this.selected]?.focus();
  }

  private select(index: number): void {
    this.selected = index;
    this.mark();
    this.draw();
    this.focus();
  }

  private mark(): void {
    for (const [index, tab] of this.tabs.entries()) {
      tab.setAttribute('aria-selected', String(index === this.selected));
      tab.tabIndex = index === this.selected ? 0 : -1;
    }
    for (const [index, view] of this.views.entries()) view.element.hidden = index !== this.selected;
  }

  private onKey(event: KeyboardEvent): void {
    const { selected, tabs } = this;
    const target = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.select((target + tabs.length) % tabs.length);
  }
}
