import {
  type BaseEvaluationStrategy,
  type BaseHook,
  type BaseProviderResolutionResult,
  constructAggregateError,
  type EvaluationContext,
  type FlagValue,
  type FlagValueType,
  GeneralError,
  type HookContext,
  type HookHints,
  type Logger,
  type ProviderEntryInput,
  type ProviderMetadata,
  type RegisteredProvider,
  type TrackingEventDetails,
} from '@openfeature/core';
import { HookedEvaluation } from '../evaluation/hooked-evaluation';
import { type Details, KINDS } from '../evaluation/resolution';
import type { AnyProvider, ProviderCallOptions, Settings } from '../lifecycle/types';
import { check, isRecord } from '../support/checks';
import { andThen, guard, isThenable, type MaybePromise } from '../support/promises';
import { MultiChildren } from './multi-children';

type Child = AnyProvider & {
  readonly hooks?: BaseHook[];
  track?(name: string, context: EvaluationContext, details: TrackingEventDetails): void;
};

/** A multi-provider of either SDK: it asks its children as its strategy directs. */
export abstract class BaseMultiProvider<P extends Child, S> {
  /** Its name, and each child's metadata under the child's name. */
  metadata: ProviderMetadata;
  /** The children with their unique names. */
  providerEntries: RegisteredProvider<P>[];
  /** An aborted call returns at once, and each child's own queue takes it from there. */
  readonly abortable = true;
  /** Carries the client's metadata and the hook hints over to the children's hooks. */
  readonly hooks: { before(hookContext: HookContext, hints?: HookHints): void }[];
  /** Emits the children's configuration changes, and the worst of their statuses. */
  abstract readonly events: { emit(event: never, details?: never): void };
  private readonly children: MultiChildren<P>;
  private readonly evaluations = new WeakMap<object, [HookContext, HookHints | undefined]>();

  protected constructor(
    web: boolean,
    /** The children as they were given. */
    readonly constructorProviders: ProviderEntryInput<P>[],
    private readonly strategy: BaseEvaluationStrategy<S, P>,
    private readonly logger: Logger,
  ) {
    this.providerEntries = Object.freeze(named(constructorProviders)) as RegisteredProvider<P>[];
    const ofChildren = Object.fromEntries(this.providerEntries.map(({ name, provider }) => [name, provider.metadata]));
    this.metadata = { ...ofChildren, name: 'MultiProvider' } as ProviderMetadata;
    this.children = new MultiChildren(web, this.providerEntries, (event, details) =>
      this.events.emit(event as never, details as never),
    );
    this.hooks = [
      { before: (hookContext, hints) => void this.evaluations.set(hookContext.context, [hookContext, hints]) },
    ];
  }

  /** Whether any child is domain-scoped. */
  get domainScoped(): boolean {
    return this.providerEntries.some(({ provider }) => provider.domainScoped);
  }

  /** Starts all children side by side. Rejects with an `AggregateError` if any fails; the others go on serving. */
  initialize(context?: EvaluationContext, domain?: string, options?: ProviderCallOptions): Promise<void> {
    return this.children.start(context, domain, options?.signal);
  }

  /** Gives all children the context, side by side. Rejects with an `AggregateError` if any fails. */
  onContextChange(_old: EvaluationContext, context: EvaluationContext, options?: ProviderCallOptions): Promise<void> {
    return this.children.change(context, options?.signal);
  }

  /** Closes all children. Rejects with an `AggregateError` if any fails. */
  onClose(): Promise<void> {
    return this.children.close();
  }

  /** Passes the event to each child that the strategy picks. */
  track(name: string, context: EvaluationContext, details: TrackingEventDetails): void {
    for (const entry of this.providerEntries) {
      guard(
        () =>
          entry.provider.track &&
          this.strategy.shouldTrackWithThisProvider(this.describe(entry), context, name, details) &&
          entry.provider.track(name, context, details),
        (error) => this.logger.error(`Error tracking event "${name}" with provider "${entry.name}":`, error),
      );
    }
  }

  /** Called by the SDK, to pass on its timeout and patience. */
  '~adopt'(settings: object): void {
    // Failures and retries are the business of the multi-provider's own calls.
    const quiet = { retry: { value: undefined }, logger: { value: { error: () => undefined } } };
    this.children.settings = Object.create(settings, quiet) as Settings;
  }

  /** @returns The details as an `R`: at once on the web, and perhaps as a promise on the server. */
  protected resolve<R>(
    flagType: FlagValueType,
    flagKey: string,
    defaultValue: FlagValue,
    context: EvaluationContext,
  ): R {
    const { strategy, providerEntries } = this;
    const [hookContext, hints] = this.evaluations.get(context) ?? [];
    if (!hookContext) throw new GeneralError('Hook context not available for evaluation');
    const answers: MaybePromise<BaseProviderResolutionResult<FlagValue, S, P>>[] = [];

    const askFrom = (first: number): MaybePromise<unknown> => {
      const entry = providerEntries[first];
      if (!entry) return undefined;
      const about = { flagKey, flagType, ...this.describe(entry) };
      if (!strategy.shouldEvaluateThisProvider(about, context)) return askFrom(first + 1);
      const evaluation = this.ask(
        entry.provider,
        { ...hookContext, flagKey, flagValueType: flagType, defaultValue },
        hints,
      );
      const answer = andThen(evaluation, (details) => ({
        details,
        provider: entry.provider,
        providerName: entry.name,
      }));
      answers.push(answer);
      if (strategy.runMode === 'parallel' && !this.children.settings.web) return askFrom(first + 1);
      return andThen(
        answer,
        (result) => strategy.shouldEvaluateNextProvider(about, context, result) && askFrom(first + 1),
      );
    };

    const all = andThen(askFrom(0), () => (answers.some(isThenable) ? Promise.all(answers) : answers));
    return andThen(all as MaybePromise<Awaited<(typeof answers)[number]>[]>, (results) => {
      const final = results.length ? strategy.determineFinalResult({ flagKey, flagType }, context, results) : {};
      if (final.errors?.length) throw constructAggregateError(final.errors);
      if (!final.details) throw new GeneralError('No result was returned from any provider');
      return final.details;
    }) as R;
  }

  /** Evaluates one child, inside its own hooks. */
  private ask(provider: P, hookContext: HookContext, hints: HookHints | undefined): MaybePromise<Details> {
    const { flagValueType, flagKey, defaultValue, context, clientMetadata } = hookContext;
    return new HookedEvaluation(
      this.children.sessionOf(provider),
      KINDS[flagValueType],
      flagKey,
      defaultValue,
      // What one child's hooks add to the context is not for its siblings.
      this.children.settings.web ? context : { ...context },
      this.logger,
      provider.hooks?.length ? provider.hooks : [undefined],
      hints ?? {},
      clientMetadata,
    ).run();
  }

  private describe({ provider, name }: RegisteredProvider<P>): {
    provider: P;
    providerName: string;
    providerStatus: S;
  } {
    return { provider, providerName: name, providerStatus: this.children.sessionOf(provider).status.value as S };
  }
}

/** Children that share a name are numbered: `name-1`, `name-2`. */
function named<P extends AnyProvider>(inputs: ProviderEntryInput<P>[]): RegisteredProvider<P>[] {
  const valid = Array.isArray(inputs) && inputs.every((input) => isRecord(input?.provider?.metadata));
  check(valid, 'the providers', 'an array of { provider, name? }', inputs);
  const names = inputs.map(({ name, provider }) => name ?? provider.metadata.name);
  return inputs.map(({ provider, name: given }, index) => {
    const name = names[index] as string;
    const place = names.slice(0, index + 1).filter((other) => other === name).length;
    if (given && place > 1) throw new Error('Provider names must be unique');
    return { provider, name: place > 1 || names.includes(name, index + 1) ? `${name}-${place}` : name };
  });
}
