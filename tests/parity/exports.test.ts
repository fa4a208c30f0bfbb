import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { OFFICIAL, OURS, SIDES } from './sdks';

const require = createRequire(import.meta.url);

describe.each(SIDES)('@halyard/%s', (side) => {
  it.each([
    ['import', OURS[side], OFFICIAL[side]],
    ['require', require(`@halyard/${side}`), require(`@openfeature/${side}-sdk`)],
  ])('has every runtime export of the official SDK under %s', (_, ours, official) => {
    const kinds = (sdk) => Object.keys(official).map((name) => `${name}: ${typeof sdk[name]}`);
    expect(Object.keys(official)).toContain('OpenFeature');
    expect(kinds(ours)).toEqual(kinds(official));
  });

  it('passes on the very classes and enums of @openfeature/core, which providers test with instanceof', async () => {
    const names = [...Object.keys(await import('@openfeature/core')), 'ProviderEvents', 'ProviderStatus'];
    expect(names.filter((name) => OURS[side][name] !== OFFICIAL[side][name])).toEqual([]);
  });
});
