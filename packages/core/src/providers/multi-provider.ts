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
import { safeLogger } from '../api/safe-logger';
import { GATED } from '../driver/driver';
import { HookedEvaluation } from '../evaluation/hooked-evaluation';
import { type Details, KINDS } from '../evaluation/resolution';
import { runHooks } from '../evaluation/run-hooks';
import { runHooksAsync } from '../evaluation/run-hooks-async';
import type { Source } from '../evaluation/source';
import type { AnyProvider, Observer, Policy, ProviderCallOptions, Settings } from '../lifecycle/types';
import type { User } from '../machine/state';
import { check, isRecord, lineOf } from '../support/checks';
import { isEqual } from '../support/is-equal';
import { andThen, guard, isThenable, type MaybePromise } from '../support/promises';
import { MultiChildren } from './multi-children';

type Child = AnyProvider & {
  readonly hooks?: BaseHook[];
  track?(name: string, context: EvaluationContext, details: TrackingEventDetails): void;
};

interface Relay {
  before(hookContext: HookContext, hints?: HookHints): void;
}

type Answer<S, P> = BaseProviderResolutionResult<FlagValue, S, P> & { details: Details };

/** A multi-provider of either SDK: it asks its children as its strategy directs. */
export abstract class BaseMultiProvider<P extends Child, S> {
  /** Its name, and each child's metadata under the child's name. */
  metadata: ProviderMetadata;
  /** The children with their unique names. */
  providerEntries: RegisteredProvider<P>[];
  /** An aborted call returns at once, and each child's own queue takes it from there. */
  readonly abortable = true;
  /** Emits the children's configuration changes, and the worst of their statuses. */
  abstract readonly events: { emit(event: never, details?: never): void };
  /** A function, so that the multi-provider works behind a Proxy. */
  private readonly children: () => MultiChildren;
  private readonly logger: Logger | undefined;
  private readonly evaluations = new WeakMap<object, [HookContext, HookHints | undefined]>();
  private readonly relay: Relay[] = [
    { before: (hookContext, hints) => void this.evaluations.set(hookContext.context, [hookContext, hints]) },
  ];

  protected constructor(
    policy: Policy,
    /** The children as they were given. */
    readonly constructorProviders: ProviderEntryInput<P>[],
    private readonly strategy: BaseEvaluationStrategy<S, P>,
    logger: Logger | undefined,
  ) {
    check(strategy?.determineFinalResult, 'the strategy', 'an instance such as new FirstMatchStrategy()', strategy);
    this.logger = logger && safeLogger(logger);
    this.providerEntries = Object.freeze(named(constructorProviders)) as RegisteredProvider<P>[];
    const ofChildren = Object.fromEntries(this.providerEntries.map(({ name, provider }) => [name, provider.metadata]));
    this.metadata = { ...ofChildren, name: 'MultiProvider' } as ProviderMetadata;
    const children = new MultiChildren(policy, this.providerEntries, (event, details) =>
      this.events.emit(event as never, details as never),
    );
    this.children = () => children;
  }

  /** Carries the client's metadata and the hook hints over to the children's hooks. */
  get hooks(): Relay[] {
    return this.relay;
  }

  /** Whether any child is domain-scoped. */
  get domainScoped(): boolean {
    return this.providerEntries.some(({ provider }) => provider.domainScoped);
  }

  /** Starts all children side by side. Rejects with an `AggregateError` if any fails; the others go on serving. */
  initialize(context?: EvaluationContext, domain?: string, options?: ProviderCallOptions): Promise<void> {
    return this.children().start(context, domain, options?.signal);
  }

  /** Gives all children the context, side by side. Rejects with an `AggregateError` if any fails. */
  onContextChange(old: EvaluationContext, context: EvaluationContext, options?: ProviderCallOptions): Promise<void> {
    return this.children().change(old, context, options?.signal);
  }

  /** Closes all children. Rejects with an `AggregateError` if any fails. */
  onClose(): Promise<void> {
    return this.children().close();
  }

  /** Passes the event to each child that the strategy picks. */
  track(name: string, context: EvaluationContext, details: TrackingEventDetails): void {
    const children = this.children();
    const { logger = children.family.logger } = this;
    for (const entry of this.providerEntries) {
      const { provider } = entry;
      const failed = (error: unknown): void =>
        logger.error(`Error tracking event "${lineOf(name)}" with provider "${entry.name}":`, error);
      const send = (): void => guard(() => provider.track?.(name, context, details), failed);
      guard(() => {
        if (!provider.track || !this.strategy.shouldTrackWithThisProvider(this.describe(entry), context, name, details))
          return;
        const driver = children.driverOf(provider);
        // The SDK has kept the event in step with the changes, so one that names no user is for the child's own.
        driver.track(children.gates.userOf(context) ?? driver.context.user, () => ({ name, send }));
      }, failed);
    }
  }

  /** Called by the SDK, to pass on its timeout, patience and logger. */
  '~adopt'(settings: object, observer?: unknown): void {
    this.children().family.adopt(settings as Settings, observer as Observer | undefined);
  }

  /** Called by the SDK, to say whose flags are wanted from now on. */
  '~expect'(user: unknown): void {
    this.children().gates.expect(user as User);
  }

  /** Called by the SDK, to show the children in the devtools. */
  '~children'(context: EvaluationContext): unknown[] {
    const children = this.children();
    const drivers = this.providerEntries.map(({ provider }) => children.driverOf(provider));
    return drivers.map((driver) => [driver, children.gates.gate(driver, context)]);
  }

  /** @returns The details as an `R`: at once on the web, and perhaps as a promise on the server. */
  protected resolve<R>(
    flagType: FlagValueType,
    flagKey: string,
    defaultValue: FlagValue,
    context: EvaluationContext,
  ): R {
    const { strategy } = this;
    const children = this.children();
    const { synchronous, staticContext } = children.family.settings.policy;
    const [hookContext, hints = {}] = this.evaluations.get(context) ?? [];
    if (!hookContext) throw new GeneralError('Hook context not available for evaluation');
    const answers: MaybePromise<Answer<S, P>>[] = [];
    let passedGated = false;

    /** Evaluates one child, inside its own hooks. What they add to the context is not for its siblings. */
    const ask = ({ provider, name }: RegisteredProvider<P>, source: Source): MaybePromise<Answer<S, P>> => {
      const { hooks } = provider;
      const evaluation = new HookedEvaluation(
        source,
        KINDS[flagType],
        flagKey,
        defaultValue,
        staticContext ? context : { ...context },
        this.logger ?? hookContext.logger,
        hooks ?? [],
        hints,
        hookContext.clientMetadata,
      );
      return andThen(synchronous ? runHooks(evaluation) : runHooksAsync(evaluation), (details) => ({
        details,
        provider,
        providerName: name,
      }));
    };

    const askFrom = (index: number): MaybePromise<unknown> => {
      const entry = this.providerEntries[index];
      if (!entry) return undefined;
      const source = children.source(entry.provider, context);
      const about = { flagKey, flagType, ...this.describe(entry) };
      if (source.problem === GATED) {
        about.providerStatus = 'NOT_READY' as S;
        passedGated = true;
      }
      const next = (): MaybePromise<unknown> => askFrom(index + 1);
      if (!strategy.shouldEvaluateThisProvider(about, context)) return next();
      const answer = ask(entry, source);
      answers.push(answer);
      if (strategy.runMode === 'parallel' && !synchronous) return next();
      return andThen(answer, (result) => strategy.shouldEvaluateNextProvider(about, context, result) && next());
    };

    const all = andThen(askFrom(0), () => (answers.some(isThenable) ? Promise.all(answers) : answers));
    return andThen(all as MaybePromise<Answer<S, P>[]>, (results) => {
      if (flagType === 'object') shareEqualValues(results);
      const final = results.length ? strategy.determineFinalResult({ flagKey, flagType }, context, results) : {};
      // The child that could not be asked may well have the flag.
      if (passedGated && (final.errors?.length || !final.details)) return { ...GATED, value: defaultValue };
      if (final.errors?.length) throw constructAggregateError(final.errors);
      if (!final.details) throw new GeneralError('No result was returned from any provider');
      return final.details;
    }) as R;
  }

  private describe({ provider, name }: RegisteredProvider<P>): {
    provider: P;
    providerName: string;
    providerStatus: S;
  } {
    return { provider, providerName: name, providerStatus: this.children().driverOf(provider).status as S };
  }
}

/** Strategies compare values by identity, so children that agree on an object have to hold the same one. */
function shareEqualValues([first, ...others]: { details: Details }[]): void {
  for (const other of others) {
    const { value } = (first as typeof other).details;
    if (isEqual(other.details.value, value)) other.details = { ...other.details, value };
  }
}

/** Children that share a name are numbered: `name-1`, `name-2`. */
function named<P extends AnyProvider>(inputs: ProviderEntryInput<P>[]): RegisteredProvider<P>[] {
  const valid = Array.isArray(inputs) && inputs.every((input) => isRecord(input?.provider?.metadata));
  check(valid, 'the providers', 'an array of { provider, name? }', inputs);
  const names = inputs.map(({ name, provider }) => name ?? provider.metadata.name);
  const lastIndex = new Map(names.map((name, index) => [name, index]));
  const places = new Map<string, number>();
  const taken = new Set<string>();
  return inputs.map(({ provider, name: given }, index) => {
    const shared = names[index] as string;
    const place = (places.get(shared) ?? 0) + 1;
    places.set(shared, place);
    const name = place > 1 || lastIndex.get(shared) !== index ? `${shared}-${place}` : shared;
    if ((given && place > 1) || taken.has(name)) throw new Error('Provider names must be unique');
    taken.add(name);
    return { provider, name };
  });
}
