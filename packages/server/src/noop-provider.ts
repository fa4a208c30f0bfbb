import type { JsonValue, ResolutionDetails } from '@openfeature/core';
import type { Provider } from './provider';

// A class, because the official React SDK copies these resolvers off the prototype.
class NoopProvider implements Provider {
  readonly metadata = { name: 'No-op Provider' } as const;

  async resolveBooleanEvaluation(_: string, value: boolean): Promise<ResolutionDetails<boolean>> {
    return { value, reason: 'No-op' };
  }

  async resolveStringEvaluation(_: string, value: string): Promise<ResolutionDetails<string>> {
    return { value, reason: 'No-op' };
  }

  async resolveNumberEvaluation(_: string, value: number): Promise<ResolutionDetails<number>> {
    return { value, reason: 'No-op' };
  }

  async resolveObjectEvaluation<T extends JsonValue>(_: string, value: T): Promise<ResolutionDetails<T>> {
    return { value, reason: 'No-op' };
  }
}

/** What `getProvider` returns while none is set. It answers with the caller's default. */
export const NOOP_PROVIDER: NoopProvider = new NoopProvider();
