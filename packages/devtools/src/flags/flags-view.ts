import type { View } from '../panel/tabs';
import type { Recorder } from '../recorder';
import { button, element, setText } from '../support/dom';
import { KeyedList } from '../support/keyed-list';
import { count } from '../support/text';
import { type FlagItem, FlagRow } from './flag-row';
import { idOf } from './read-log';

/** Rows are made a page at a time, which keeps the cost of a drawing the same for any number of flags. */
const PAGE = 50;

/** The flags that the page has read, and those that have an override. */
export class FlagsView implements View {
  readonly title = 'Flags';
  readonly element: HTMLElement;
  private readonly search = element('input', {
    type: 'search',
    placeholder: 'Search, or type a key',
    'aria-label': 'Search flags',
    spellcheck: 'false',
    autocapitalize: 'off',
  });
  private readonly onlyOverridden = element('input', { type: 'checkbox' });
  private readonly summary = element('p', { class: 'hint', role: 'status' });
  private readonly list = element('ul', { class: 'flags', 'aria-label': 'Flags' });
  private readonly more = button('Show more', () => this.showMore(), { class: 'more' });
  private readonly rows: KeyedList<FlagItem, FlagRow>;
  private limit = PAGE;
  /** The search at which Enter was last pressed. It gets a row of its own, even if it is part of other keys. */
  private entered: string | undefined;

  constructor(private readonly recorder: Recorder) {
    this.rows = new KeyedList(this.list, idOf, (item) => new FlagRow(item, recorder.overrides));
    const filters = element('div', { class: 'filters' }, this.search);
    filters.append(element('label', {}, this.onlyOverridden, 'Overridden'));
    const scroller = element('div', { class: 'scroller' }, this.summary, this.list, this.more);
    filters.addEventListener('input', () => {
      this.limit = PAGE;
      scroller.scrollTop = 0;
      this.draw();
    });
    this.search.addEventListener('keydown', ({ key }) => {
      if (key !== 'Enter') return;
      this.entered = this.search.value.trim();
      this.draw();
    });
    this.element = element('div', {}, filters, scroller);
  }

  draw(): void {
    const { reads, overrides } = this.recorder;
    const all = this.items();
    const query = this.search.value.trim();
    const words = query.toLowerCase().split(/\s+/);
    const overriddenOnly = this.onlyOverridden.checked;
    const found = all.filter(
      (item) => (!overriddenOnly || overrides.peek(item.key) !== undefined) && (!query || matches(item, words)),
    );
    const page = found.slice(0, this.limit).map((item) => ({ ...item, user: this.recorder.userOf(item.domain) }));
    // A flag can be overridden before the page reads it.
    const offered = query && (!found.length || query === this.entered) && !all.some(({ key }) => key === query);
    this.rows.update(offered ? [{ key: query }, ...page] : page, (row) => row.isEditing);
    this.more.hidden = found.length <= this.limit;

    const amount = query || overriddenOnly ? `${found.length.toLocaleString('en')} of ` : '';
    const forgotten = reads.overflowed ? `. Older ones are forgotten, past ${count(reads.limit, 'flag')}.` : '';
    const none = 'The page has read no flag since the devtools were mounted.';
    setText(this.summary, all.length ? amount + count(all.length, 'flag') + forgotten : none);
  }

  /** The overrides that the page has not read come first, because they are easily forgotten or misspelt. */
  private items(): FlagItem[] {
    const { reads, overrides } = this.recorder;
    const unread = new Set(overrides.keys());
    const items: FlagItem[] = reads.all().map((read) => ({ key: read.key, domain: read.domain, read }));
    for (const { key } of items) unread.delete(key);
    return [...Array.from(unread, (key) => ({ key })), ...items];
  }

  private showMore(): void {
    const firstNew = this.limit;
    this.limit += PAGE;
    this.draw();
    this.list.children[firstNew]?.querySelector<HTMLElement>('button:not([hidden])')?.focus();
  }
}

function matches({ key, domain, read }: FlagItem, words: readonly string[]): boolean {
  const { value, variant, reason, errorCode } = read?.details ?? {};
  const parts = [key, domain, typeof value === 'object' ? '' : value, variant, reason, errorCode];
  const text = parts.join('\n').toLowerCase();
  return words.every((word) => text.includes(word));
}
