import { describe, expect, it, vi } from 'vitest';
import { PACKAGES } from '../spec/fixtures';
import { SIDES, sdk } from '../support/sdk';

const flag = (fields = {}) => ({
  variants: { on: true, off: false },
  defaultVariant: 'on',
  disabled: false,
  ...fields,
});

describe.each(SIDES)('the in-memory provider (%s)', (side) => {
  const { InMemoryProvider, TypedInMemoryProvider } = PACKAGES[side];

  function serve(flags, Provider = InMemoryProvider) {
    const setup = sdk(side);
    const provider = new Provider(flags);
    setup.api.setProvider(provider);
    return { ...setup, provider, details: (key = 'f') => setup.client.getBooleanDetails(key, false) };
  }

  it('serves the default variant of each type, with its metadata', async () => {
    const only = (value) => flag({ variants: { on: value } });
    const flags = { f: flag({ flagMetadata: { owner: 'billing' } }), s: only(''), n: only(0), o: only({ a: [1] }) };
    const { client, details } = serve(flags, TypedInMemoryProvider);
    expect(await details()).toEqual({
      flagKey: 'f',
      value: true,
      variant: 'on',
      reason: 'STATIC',
      flagMetadata: { owner: 'billing' },
    });
    expect(await client.getStringValue('s', 'default')).toBe('');
    expect(await client.getNumberValue('n', 7)).toBe(0);
    expect(await client.getObjectValue('o', {})).toEqual({ a: [1] });
  });

  it('serves the variant that the context picks, or else the default one', async () => {
    const { api, details } = serve({
      f: flag({ contextEvaluator: ({ plan }) => (plan === 'free' ? 'off' : undefined) }),
    });
    expect(await details()).toMatchObject({ value: true, variant: 'on', reason: 'DEFAULT' });
    await api.setContext({ plan: 'free' });
    expect(await details()).toMatchObject({ value: false, variant: 'off', reason: 'TARGETING_MATCH' });
  });

  it('does no targeting when it is called with no context', async () => {
    const provider = new InMemoryProvider({ f: flag({ contextEvaluator: () => 'off' }) });
    expect(await provider.resolveBooleanEvaluation('f', false)).toEqual({
      value: true,
      variant: 'on',
      reason: 'STATIC',
    });
  });

  it("gives the caller's default for a disabled flag", async () => {
    const { details } = serve({ f: flag({ disabled: true }) });
    expect(await details()).toEqual({ flagKey: 'f', value: false, reason: 'DISABLED', flagMetadata: {} });
  });

  it.each(['absent', 'constructor', '__proto__'])('does not know the flag %s', async (key) => {
    expect(await serve({}).details(key)).toMatchObject({
      errorCode: 'FLAG_NOT_FOUND',
      errorMessage: `no flag found with key ${key}`,
    });
  });

  it.each([{ defaultVariant: 'other' }, { contextEvaluator: () => 'toString' }, { variants: undefined }])(
    'reports a variant that has no value: %o',
    async (fields) => {
      const { details, logger } = serve({ f: flag(fields) });
      const message = expect.stringContaining('no value associated with variant');
      expect(await details()).toMatchObject({ errorCode: 'GENERAL', errorMessage: message });
      expect(logger.error).toHaveBeenCalledExactlyOnceWith(message);
    },
  );

  it('names both types when a flag is asked for as the wrong one', async () => {
    expect(await serve({ f: flag() }).client.getObjectDetails('f', {})).toMatchObject({
      errorCode: 'TYPE_MISMATCH',
      errorMessage: 'Flag f is of type boolean, not object.',
    });
  });

  it('replaces its flags, and names the removed ones too', async () => {
    const kept = flag();
    const { provider, client, details } = serve({ kept, f: flag(), removed: flag() });
    const handler = vi.fn();
    client.addHandler('PROVIDER_CONFIGURATION_CHANGED', handler);
    await provider.putConfiguration({ kept, f: flag({ defaultVariant: 'off' }), added: flag() });
    const flagsChanged = [...(side === 'web' ? ['kept'] : []), 'f', 'added', 'removed'];
    expect(handler).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ flagsChanged }));
    expect(await details()).toMatchObject({ variant: 'off' });
    expect(await details('removed')).toMatchObject({ errorCode: 'FLAG_NOT_FOUND' });
  });

  it('refuses a configuration that is no object, and keeps its flags', async () => {
    const { provider, details } = serve({ f: flag() });
    await expect(async () => provider.putConfiguration(null)).rejects.toThrow(
      'Expected the flag configuration to be an object, got null.',
    );
    expect(await details()).toMatchObject({ value: true });
  });
});
