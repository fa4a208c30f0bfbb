import type { InMemoryFlagConfiguration } from '../providers/in-memory';
import { checkOptions } from '../support/checks';
import type { Flags } from './define-flags';

/** Values for some declared flags, by name. */
export type FlagOverrides<F extends Flags> = { readonly [Name in keyof F]?: F[Name]['defaultValue'] };

/** In-memory flags that serve the overrides, and the defaults of the rest. */
export function overrideConfiguration<F extends Flags>(
  flags: F,
  overrides: FlagOverrides<F>,
): InMemoryFlagConfiguration {
  checkOptions(overrides, Object.keys(flags));
  return Object.fromEntries(
    Object.entries(flags).map(([name, { key, defaultValue }]) => {
      const override = Object.hasOwn(overrides, name) ? overrides[name] : undefined;
      const [variant, value] = override === undefined ? ['default', defaultValue] : ['override', override];
      return [key, { variants: { [variant]: value }, defaultVariant: variant, disabled: false }];
    }),
  );
}
