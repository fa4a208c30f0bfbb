import { lineOf } from '@halyard/core/internal';
import type { FlagValue, FlagValueType } from '@halyard/web';
import { button, element } from '../support/dom';
import { textOf } from '../support/text';

export interface ValueFormOptions {
  readonly key: string;
  /** For a flag that the page has not read there is none, and any JSON is taken. */
  readonly type: FlagValueType | undefined;
  readonly value: FlagValue | undefined;
  /** What it throws is shown, and the form stays. */
  save(value: FlagValue): void;
  close(): void;
}

/** A form in which to type an override. Enter saves, Shift+Enter adds a line, and Escape cancels. */
export function valueForm({ key, type, value, save, close }: ValueFormOptions): { form: HTMLElement; focus(): void } {
  const field = element('textarea', { spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off' });
  if (value !== undefined) field.value = type === 'string' ? String(value) : textOf(value, 2);
  field.rows = Math.min(8, field.value.split('\n').length);
  const problem = element('p', { class: 'problem', role: 'alert' });
  const expected = type === 'string' ? 'text' : type === 'number' ? 'a number' : 'JSON';
  const name = element('span', { class: 'unseen' }, ` of ${key}`);

  const submit = (): void => {
    try {
      save(parse(field.value, type));
      close();
    } catch (error) {
      problem.textContent = lineOf(error);
      field.setAttribute('aria-invalid', 'true');
      field.focus();
    }
  };
  const form = element(
    'div',
    { class: 'value-form' },
    element('label', {}, 'Value', name, `, as ${expected}`, field),
    problem,
    element('div', { class: 'controls' }, button('Save', submit, { class: 'primary' }), button('Cancel', close)),
  );
  form.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && !event.shiftKey && event.target === field) submit();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  return {
    form,
    focus(): void {
      field.focus();
      field.select();
    },
  };
}

function parse(text: string, type: FlagValueType | undefined): FlagValue {
  if (type === 'string') return text;
  if (type === 'number') {
    if (text.trim() && Number.isFinite(Number(text))) return Number(text);
    throw new TypeError('Enter a number, such as 20 or 2.5.');
  }
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw new TypeError(`Enter JSON, such as true, 20, "text" or {"a": 1}. ${lineOf(error)}`);
  }
}
