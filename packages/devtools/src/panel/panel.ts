import { DomainsView } from '../domains/domains-view';
import { FlagsView } from '../flags/flags-view';
import type { Recorder } from '../recorder';
import { adoptStyles, button, element, setText } from '../support/dom';
import { Redraw } from '../support/redraw';
import { count } from '../support/text';
import { QueueView } from '../timeline/queue-view';
import { TIMELINE_STYLES } from '../timeline/styles';
import { PANEL_STYLES } from './styles';
import { Tabs } from './tabs';

/** The button on the page, and the panel that it opens. */
export class Panel {
  readonly host: HTMLElement = document.createElement('halyard-devtools');
  private readonly root = this.host.attachShadow({ mode: 'open' });
  private readonly redraw = new Redraw(() => this.draw());
  /** Asks for a drawing before the next frame. It is cheap enough to call at every evaluation. */
  readonly refresh: () => void = this.redraw.request;
  private readonly badge = element('span', { class: 'tag forced' });
  private readonly launcher = button('Flags', () => this.show(!this.isOpen), {
    class: 'launcher',
    'aria-expanded': 'false',
    'aria-controls': 'panel',
  });
  private readonly bannerText = element('span', { role: 'status' });
  private readonly banner = element('div', { class: 'banner' }, this.bannerText);
  private readonly dialog = element('div', { id: 'panel', role: 'dialog', 'aria-label': 'Halyard devtools' });
  private readonly tabs: Tabs;
  private isOpen = false;

  constructor(private readonly recorder: Recorder) {
    const views = [
      new FlagsView(recorder),
      new DomainsView(recorder),
      new QueueView(recorder.operations, this.refresh),
    ];
    this.tabs = new Tabs(views);
    const close = button('×', () => this.show(false), { class: 'close', 'aria-label': 'Close' });
    const header = element('div', { class: 'header' }, element('h2', {}, 'Halyard'), this.tabs.bar, close);
    this.banner.append(button('Reset all', () => recorder.overrides.clear()));
    this.dialog.append(header, this.banner, ...views.map((view) => view.element));
    this.dialog.hidden = true;
    this.launcher.append(element('span', { class: 'unseen' }, ' (Halyard devtools) '), this.badge);

    const frame = element('div', { class: 'frame', lang: 'en', dir: 'ltr' }, this.launcher, this.dialog);
    frame.addEventListener('keydown', (event) => this.onKey(event));
    // Outside the shadow root a key seems to come from no field, so the page's shortcuts would take what is typed here.
    for (const type of ['keydown', 'keypress', 'keyup']) {
      this.root.addEventListener(type, (event) => this.isOpen && event.stopPropagation());
    }
    adoptStyles(this.root, PANEL_STYLES + TIMELINE_STYLES);
    this.root.append(frame);
    this.draw();
  }

  remove(): void {
    this.redraw.cancel();
    this.host.remove();
  }

  private show(open: boolean): void {
    this.isOpen = open;
    this.dialog.hidden = !open;
    this.launcher.setAttribute('aria-expanded', String(open));
    if (open) this.recorder.catchUp();
    this.draw();
    (open ? this.tabs : this.launcher).focus();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || !this.isOpen) return;
    event.preventDefault();
    event.stopPropagation();
    this.show(false);
  }

  private draw(): void {
    const focused = this.root.activeElement;
    const overridden = this.recorder.overrides.keys().length;
    setText(this.badge, overridden ? `${overridden.toLocaleString('en')} overridden` : '');
    if (!this.isOpen) return;
    this.banner.hidden = !overridden;
    setText(this.bannerText, overridden ? `${count(overridden, 'flag')} overridden` : '');
    this.tabs.draw();
    // The keyboard would otherwise drop to the top of the page.
    if (focused && (!focused.isConnected || focused.closest('[hidden]'))) this.tabs.focus();
  }
}
