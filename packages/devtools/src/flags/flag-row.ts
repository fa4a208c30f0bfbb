import { lineOf } from '@halyard/core/internal';
import type { FlagValue } from '@halyard/web';
import type { OverrideEditor } from '../override-editor';
import { button, element, setAttribute, setText } from '../support/dom';
import type { ItemView } from '../support/keyed-list';
import { shorten, textOf } from '../support/text';
import type { Read } from './read-log';
import { valueForm } from './value-form';
import { caveat, explain } from './wording';

/** A flag that the page has read, that has an override, or that was typed into the search. */
export interface FlagItem {
  readonly key: string;
  readonly domain?: string | undefined;
  readonly read?: Read | undefined;
  /** The domain's user now. */
  readonly user?: string | undefined;
}

const MAX_TEXT = 300;

/** One flag, and the controls that override it. */
export class FlagRow implements ItemView<FlagItem> {
  readonly element: HTMLElement;
  private readonly value = element('code', { class: 'value' });
  private readonly variant = element('span', { class: 'tag' });
  private readonly mark = element('span', { class: 'tag forced' });
  private readonly reason = element('p', { class: 'reason' });
  private readonly caveat = element('p', { class: 'caveat' });
  private readonly problem = element('p', { class: 'problem', role: 'alert' });
  private readonly switches: HTMLButtonElement[];
  private readonly edit: HTMLButtonElement;
  private readonly reset: HTMLButtonElement;
  private form: HTMLElement | undefined;
  private shown: { item: FlagItem; override: string | undefined } | undefined;

  constructor(
    private item: FlagItem,
    private readonly overrides: OverrideEditor,
  ) {
    const key = shorten(item.key, MAX_TEXT);
    this.switches = [true, false].map((value) =>
      button(String(value), () => this.toggle(value), { 'aria-label': `Override ${key} with ${value}` }),
    );
    this.edit = button('Override…', () => this.openForm(), { 'aria-label': `Override ${key}` });
    this.reset = button('Reset', () => this.giveBack(), { 'aria-label': `Reset ${key}` });
    const domain = item.domain ? element('span', { class: 'tag' }, `domain ${shorten(item.domain, MAX_TEXT)}`) : '';
    this.element = element(
      'li',
      { class: 'flag' },
      element('h3', {}, element('code', {}, key), ' ', domain),
      element('div', { class: 'controls' }, this.reset, ...this.switches, this.edit),
      element('p', { class: 'answer' }, this.value, ' ', this.variant, ' ', this.mark),
      this.reason,
      this.caveat,
      this.problem,
    );
  }

  get isEditing(): boolean {
    return !!this.form?.matches(':focus-within');
  }

  update(item: FlagItem): void {
    this.item = item;
    const { key, read, user } = item;
    const override = this.overrides.peek(key);
    const { shown } = this;
    if (shown && shown.item.read === read && shown.item.user === user && shown.override === override) return;
    this.shown = { item, override };

    const details = read?.details;
    const inForce = override === read?.override && details?.reason === 'OVERRIDE';
    const markText = inForce ? 'overridden' : `override: ${shorten(override ?? '', MAX_TEXT)}`;
    setText(this.value, details ? shorten(textOf(details.value), MAX_TEXT) : '');
    setText(this.variant, details?.variant ? `variant ${shorten(String(details.variant), MAX_TEXT)}` : '');
    setText(this.mark, override === undefined ? '' : markText);
    setText(this.reason, details ? explain(details) : '');
    setText(this.caveat, caveat(read, override, user));
    setText(this.problem, '');
    this.element.classList.toggle('failed', !!details?.errorCode);
    this.element.classList.toggle('overridden', override !== undefined);

    const isBoolean = read?.type === 'boolean';
    for (const each of this.switches) {
      each.hidden = !isBoolean;
      setAttribute(each, 'aria-pressed', String(override === each.textContent));
    }
    this.edit.hidden = isBoolean;
    this.reset.hidden = override === undefined;
  }

  private toggle(value: boolean): void {
    const { key } = this.item;
    try {
      if (this.overrides.peek(key) === String(value)) this.overrides.delete(key);
      else this.overrides.set(key, value);
    } catch (error) {
      setText(this.problem, lineOf(error));
    }
  }

  private giveBack(): void {
    this.focusControl();
    this.overrides.delete(this.item.key);
  }

  private openForm(): void {
    const { key, read } = this.item;
    const override = this.overrides.peek(key);
    const { form, focus } = valueForm({
      key,
      type: read?.type,
      value: override === undefined ? read?.details.value : (JSON.parse(override) as FlagValue),
      save: (value) => this.overrides.set(key, value),
      close: () => {
        this.focusControl();
        form.remove();
      },
    });
    this.form?.remove();
    this.form = form;
    this.element.append(form);
    focus();
  }

  /** Keeps the keyboard in this row when the control that has it is about to go. */
  private focusControl(): void {
    (this.edit.hidden ? this.switches[0] : this.edit)?.focus();
  }
}
