import type { JsonValue, ResolutionDetails } from '@openfeature/core';
import type { Provider } from './provider';

// A class, because the official React SDK copies these resolvers off the prototype.
class NoopProvider implements Provider {
  readonly metadata = { name: 'No-op Provider' } as const;

  resolveBooleanEvaluation(_: string, value: boolean): ResolutionDetails<boolean> {
    return { value, reason: 'No-op' };
  }

  resolveStringEvaluation(_: string, value: string): ResolutionDetails<string> {
    return { value, reason: 'No-op' };
  }

  resolveNumberEvaluation(_: string, value: number): ResolutionDetails<number> {
    return { value, reason: 'No-op' };
  }

  resolveObjectEvaluation<T extends JsonValue>(_: string, value: T): ResolutionDetails<T> {
    return { value, reason: 'No-op' };
  }
}

/** What `getProvider` returns while none is set. It answers with the caller's default. */
export const NOOP_PROVIDER: NoopProvider = new NoopProvider();
