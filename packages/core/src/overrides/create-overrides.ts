import { check } from '../support/checks';
import type { AttachableOverrides } from './attachable';
import { OverrideSet } from './override-set';
import { checkedJson } from './stored-format';
import type { Overrides, OverridesOptions } from './types';

/**
 * Makes a set of forced flag values. Once it is configured, an overridden flag gives its value with the reason
 * `OVERRIDE`, whatever its provider's status, and the provider is not asked.
 *
 * @example
 * const overrides = createOverrides({ storage: localStorage });
 * OpenFeature.configure({ overrides });
 * overrides.set('new-checkout', true);
 */
export function createOverrides(options: OverridesOptions = {}): Overrides {
  check.options(options, ['storage']);
  // `localStorage` is null in a web view that has storage switched off.
  const storage = options.storage ?? undefined;
  const isStorage = typeof storage?.getItem === 'function' && typeof storage.setItem === 'function';
  check(storage === undefined || isStorage, 'storage', 'an object with getItem and setItem', storage);
  const inForce = new OverrideSet(storage);
  const overrides: AttachableOverrides = {
    set: (key, value) => inForce.set(checkedKey(key), checkedJson(key, value)),
    delete: (key) => inForce.remove(checkedKey(key)),
    clear: () => inForce.remove(),
    entries: () => [...inForce.values()].map(([key, json]) => [key, JSON.parse(json)]),
    subscribe(listener) {
      check.function('listener', listener);
      return inForce.subscribe(listener);
    },
    '~source': () => inForce,
    '~peek': (key) => inForce.peek(key),
    '~attach': (user) => inForce.attach(user),
  };
  return overrides;
}

function checkedKey(key: unknown): string {
  check(typeof key === 'string', 'the flag key', 'a string', key);
  return key;
}
