import { mountDevtools } from '@halyard/devtools';
import { afterEach, beforeEach, onTestFinished, vi } from 'vitest';
import { pass, sdk } from '../../core/test/support/sdk';

export function useFakeFrames() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}

/** An element's text, with a space between its parts and without those that are hidden. */
function textOf(node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent;
  if (node.hidden) return '';
  return [...node.childNodes].map(textOf).join(' ').replace(/\s+/g, ' ').trim();
}

/** A fresh API with the panel open. */
export function mounted(options = {}, setup = sdk()) {
  const unmount = mountDevtools({ api: setup.api, ...options });
  onTestFinished(unmount);
  const root = [...document.querySelectorAll('halyard-devtools')].at(-1).shadowRoot;
  const press = (name: string) =>
    [...root.querySelectorAll('button')]
      .find((each) => !each.closest('[hidden]') && (each.getAttribute('aria-label') ?? each.textContent) === name)
      .click();
  const type = (selector: string, text: string) => {
    root.querySelector(selector).value = text;
    root.querySelector(selector).dispatchEvent(new Event('input', { bubbles: true }));
  };
  /** The text of each match, after the next frame. */
  const texts = async (selector: string) => {
    await pass(17);
    return [...root.querySelectorAll(selector)].map(textOf);
  };
  root.querySelector('button').click();
  return { ...setup, unmount, root, press, type, texts };
}
