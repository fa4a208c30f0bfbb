import { ErrorCode, type EvaluationContext, type FlagValue, type Provider, type ResolutionDetails } from '@halyard/web';

interface WireFlag {
  key: string;
  value?: FlagValue;
  variant?: string;
}

/** A provider like most: it knows nothing of Halyard, and when a request fails it keeps the flags that it has. */
export class OrdinaryProvider implements Provider {
  readonly metadata = { name: 'ordinary' };
  private flags = new Map<string, WireFlag>();

  constructor(private readonly baseUrl: string) {}

  async initialize(context: EvaluationContext = {}): Promise<void> {
    const response = await fetch(`${this.baseUrl}/ofrep/v1/evaluate/flags`, {
      method: 'POST',
      body: JSON.stringify({ context }),
    });
    if (!response.ok) throw new Error(`The flag service answered ${response.status}.`);
    const { flags } = (await response.json()) as { flags: WireFlag[] };
    this.flags = new Map(flags.map((flag) => [flag.key, flag]));
  }

  onContextChange(_previous: EvaluationContext, context: EvaluationContext): Promise<void> {
    return this.initialize(context);
  }

  resolveBooleanEvaluation = this.resolve;
  resolveStringEvaluation = this.resolve;
  resolveNumberEvaluation = this.resolve;
  resolveObjectEvaluation = this.resolve;

  private resolve<T>(key: string, defaultValue: T): ResolutionDetails<T> {
    const flag = this.flags.get(key);
    if (!flag) return { value: defaultValue, errorCode: ErrorCode.FLAG_NOT_FOUND };
    return flag.variant === undefined ? { value: defaultValue } : { value: flag.value as T, variant: flag.variant };
  }
}
