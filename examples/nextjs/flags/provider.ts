import { type EvaluationContext, InMemoryProvider, type Provider } from '@halyard/server';

const byUser = ({ targetingKey = 'guest' }: EvaluationContext): string => targetingKey;

/** Stands in for your vendor's server provider. */
export function createProvider({ sale }: { sale: boolean }): Provider {
  return new InMemoryProvider({
    greeting: {
      variants: { guest: 'Welcome aboard', 'free-user': 'Welcome back', 'pro-user': 'Ahoy, captain' },
      defaultVariant: 'guest',
      contextEvaluator: byUser,
      disabled: false,
    },
    discount: {
      variants: { guest: 5, 'free-user': 10, 'pro-user': 20 },
      defaultVariant: 'guest',
      contextEvaluator: byUser,
      disabled: false,
    },
    sale: { variants: { on: true, off: false }, defaultVariant: sale ? 'on' : 'off', disabled: false },
  });
}
