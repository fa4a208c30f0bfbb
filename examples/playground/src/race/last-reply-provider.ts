import { ErrorCode, type EvaluationContext, type Provider, type ResolutionDetails } from '@openfeature/web-sdk';
import type { FlagValues } from '../flags';
import { asUser, type User } from '../users';
import type { SimulatedService } from './simulated-service';

/** A call into a provider. */
interface Call {
  readonly type: 'initialize' | 'onContextChange' | 'onClose';
  readonly providerName: string;
  readonly user: User | undefined;
}

/** Is told of each call into a provider, so that it can be drawn. */
export type CallObserver = (call: Call, reply: Promise<void>) => void;

/**
 * The provider of both panes, written against the official interface with nothing of Halyard's. It fetches flags for
 * each context that it is given, and keeps whichever reply arrives last.
 */
export class LastReplyProvider implements Provider {
  readonly runsOn = 'client';
  readonly metadata: { name: string };
  private flags: Partial<FlagValues> = {};

  constructor(
    name: string,
    private readonly service: SimulatedService,
    private readonly observe?: CallObserver,
  ) {
    this.metadata = { name };
  }

  initialize(context: EvaluationContext = {}): Promise<void> {
    return this.load('initialize', context);
  }

  onContextChange(_previous: EvaluationContext, context: EvaluationContext): Promise<void> {
    return this.load('onContextChange', context);
  }

  onClose(): Promise<void> {
    return this.observed('onClose', undefined, this.service.disconnect());
  }

  resolveBooleanEvaluation = this.resolve;
  resolveStringEvaluation = this.resolve;
  resolveNumberEvaluation = this.resolve;
  resolveObjectEvaluation = this.resolve;

  private resolve<T>(key: string, defaultValue: T): ResolutionDetails<T> {
    const value = this.flags[key as keyof FlagValues] as T | undefined;
    return value === undefined ? { value: defaultValue, errorCode: ErrorCode.FLAG_NOT_FOUND } : { value };
  }

  private load(type: Call['type'], context: EvaluationContext): Promise<void> {
    const user = asUser(context.targetingKey) ?? 'guest';
    const reply = this.service.fetchFlags(user).then((flags) => {
      this.flags = flags;
    });
    return this.observed(type, user, reply);
  }

  private observed(type: Call['type'], user: User | undefined, reply: Promise<void>): Promise<void> {
    this.observe?.({ type, user, providerName: this.metadata.name }, reply);
    return reply;
  }
}
