import type { InMemoryFlagConfiguration } from '../providers/in-memory';
import { check, isRecord } from '../support/checks';
import type { Flag, Flags } from './define-flags';
import { checkFlag, DECLARED_DEFAULT } from './typed-kind';

type Served<F> = F extends Flag<infer Value, infer Input> ? (unknown extends Input ? Value : Input) : never;

/** Values for some declared flags, by name. They stand for a provider's answers, so they go through the schemas. */
export type FlagOverrides<F extends Flags> = { readonly [Name in keyof F]?: Served<F[Name]> };

/** In-memory flags that serve the overrides, and the defaults of the rest. */
export function overrideConfiguration<F extends Flags>(
  flags: F,
  overrides: FlagOverrides<F>,
): InMemoryFlagConfiguration {
  check(isRecord(flags), 'flags', 'an object of declared flags', flags);
  check(isRecord(overrides), 'the overrides', 'an object', overrides);
  for (const name of Object.keys(overrides)) {
    if (!Object.hasOwn(flags, name)) check(false, 'an override', `one of ${Object.keys(flags).join(', ')}`, name);
  }
  return Object.fromEntries(
    Object.entries(flags).map(([name, flag]) => {
      checkFlag(flag);
      const override = Object.hasOwn(overrides, name) ? overrides[name] : undefined;
      const [variant, value] = override === undefined ? [DECLARED_DEFAULT, flag.defaultValue] : ['override', override];
      return [flag.key, { variants: { [variant]: value }, defaultVariant: variant, disabled: false }];
    }),
  );
}
