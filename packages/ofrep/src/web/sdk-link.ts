import type { EvaluationContext, Logger } from '@openfeature/core';

/** The live settings of the API that a provider is set on. */
export interface SdkSettings {
  readonly logger: Pick<Logger, 'warn'>;
  readonly identity?: ((context: EvaluationContext) => unknown) | undefined;
}

/** Other SDKs tell a provider nothing. */
const ELSEWHERE: SdkSettings = { logger: { warn: (message) => console.warn(message) } };

/** What the provider takes from the SDK that runs it. */
export class SdkLink {
  settings = ELSEWHERE;
  readonly #warned = new Set<string>();

  /** Logs the first warning on each topic. */
  warnOnce(topic: string, message: string): void {
    if (this.#warned.has(topic)) return;
    this.#warned.add(topic);
    this.settings.logger.warn(message);
  }

  /** Whether two contexts have one identity. If the application's function cannot tell, they do not. */
  isSameUser(a: EvaluationContext, b: EvaluationContext): boolean {
    const { identity = (context) => context.targetingKey } = this.settings;
    try {
      return (identity(a) ?? '') === (identity(b) ?? '');
    } catch {
      return false;
    }
  }
}
