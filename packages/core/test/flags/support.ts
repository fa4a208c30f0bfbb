import * as server from '@halyard/server';
import * as web from '@halyard/web';
import { sdk } from '../support/sdk';

export const PACKAGES = { web, server };

/** An in-memory flag with one variant. */
export const always = (value, more = {}) => ({
  variants: { on: value },
  defaultVariant: 'on',
  disabled: false,
  ...more,
});

/** A provider that gives each key's resolution just as it is written, with no checks of its own. */
export function answering(resolutions) {
  const resolve = (key) => resolutions[key];
  const types = ['Boolean', 'String', 'Number', 'Object'];
  return {
    metadata: { name: 'answering' },
    ...Object.fromEntries(types.map((t) => [`resolve${t}Evaluation`, resolve])),
  };
}

/** An API instance with this provider, and the typed-flag functions bound to its client. */
export function serving(side, provider) {
  const setup = sdk(side);
  const { getFlag, getFlagDetails, createSnapshot } = PACKAGES[side];
  setup.api.setProvider(provider);
  return {
    ...setup,
    value: async (...args) => getFlag(setup.client, ...args),
    details: async (...args) => getFlagDetails(setup.client, ...args),
    snapshot: async (...args) => createSnapshot(setup.client, ...args),
  };
}
