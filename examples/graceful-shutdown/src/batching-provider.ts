import { appendFile } from 'node:fs/promises';
import { type EvaluationContext, InMemoryProvider } from '@halyard/server';

/** Stands for a vendor's provider: it keeps tracking events in memory, and loses them unless it is closed. */
export class BatchingProvider extends InMemoryProvider {
  readonly #file: string;
  readonly #batch: string[] = [];

  constructor(file: string) {
    super({ greeting: { variants: { warm: 'Thank you' }, defaultVariant: 'warm', disabled: false } });
    this.#file = file;
  }

  track(event: string, { targetingKey }: EvaluationContext): void {
    this.#batch.push(`${JSON.stringify({ event, targetingKey })}\n`);
  }

  async onClose(): Promise<void> {
    await appendFile(this.#file, this.#batch.splice(0).join(''));
  }
}
