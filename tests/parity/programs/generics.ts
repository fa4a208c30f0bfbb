import * as server from '@halyard/server';
import * as web from '@halyard/web';

const details = web.OpenFeature.getClient().getObjectDetails<{ limit: number }>('limits', { limit: 1 });
export const limit: number = details.value.limit;
// @ts-expect-error The value has the type that was asked for.
export const text: server.EvaluationDetails<string> = details;
// @ts-expect-error So has a provider's.
export const resolution: server.ResolutionDetails<number> = { value: 'one' };

export const hook: web.Hook = {
  before({ providerMetadata }) {
    // @ts-expect-error The provider's metadata is read-only.
    providerMetadata.name = 'other';
  },
};

const variants = { on: true, off: false };
new web.TypedInMemoryProvider({
  flag: { variants, defaultVariant: 'on', disabled: false, contextEvaluator: () => 'off' },
});
// @ts-expect-error There is no such variant.
new web.TypedInMemoryProvider({ flag: { variants, defaultVariant: 'other', disabled: false } });
// @ts-expect-error Nor on the server.
new server.TypedInMemoryProvider().putConfiguration({ flag: { variants, defaultVariant: 'other', disabled: false } });
