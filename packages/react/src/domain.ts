// The only file that knows the SDK's internals.
import {
  after,
  applySchema,
  type BaseClient,
  type Cancel,
  clientInternals,
  conclude,
  type Details,
  type FlagKind,
  isEqual,
  KINDS,
  kindOf,
  problemOfStatus,
  type Resolution,
  type Runtime,
  type SnapshotFlag,
  typedKind,
} from '@halyard/core/internal';
import type {
  Client,
  EvaluationContext,
  Flag,
  FlagEvaluationOptions,
  FlagValueType,
  OpenFeatureAPI,
  ProviderStatus,
} from '@halyard/web';

export { check, isEqual, isRecord, SNAPSHOT_VERSION } from '@halyard/core/internal';
export type { Cancel, Details, SnapshotFlag };

/** Why flags may have changed: the provider or its status, the context, or the configuration of some flags or all. */
export type Cause = 'provider' | 'context' | 'configuration';

/** With no cause, no flag has changed, but a wait may be over. */
export type Listener = (cause?: Cause, flagsChanged?: readonly string[]) => void;

interface WatchEvent {
  readonly event: string;
  readonly flagsChanged?: readonly string[];
}

interface WebClient extends BaseClient<OpenFeatureAPI> {
  evaluate(kind: FlagKind, key: string, fallback: unknown, options: unknown, detailed: true): Details;
}

/** One domain of one API instance, as an external store. It listens to the SDK only while something listens to it. */
export interface Domain {
  readonly api: OpenFeatureAPI;
  /** The empty string for the default provider. */
  readonly name: string;
  /** The client-side context that each snapshot belongs to, by the snapshot's `contextHash`. */
  readonly owners: Map<string, EvaluationContext>;
  /** Rises whenever anything may have changed, also while nothing listens. */
  version(): number;
  status(): ProviderStatus;
  /** Frozen, and the same object until the next change. */
  context(): EvaluationContext;
  subscribe(listener: Listener): Cancel;
  /** What to suspend on, if anything. It never rejects, and resolves within the API's timeout. */
  wait(untilReady?: boolean, whileReconciling?: boolean): Promise<void> | undefined;
}

/** Kept outside React, which discards the state of a tree that suspends before its first commit. */
const domains = /* @__PURE__ */ new WeakMap<Runtime, Map<string, Domain>>();

/** The domain that a client reads. Throws for anything but a Halyard client. */
export function domainOf(client: Client): Domain {
  const { runtime, scope } = clientInternals<WebClient>(client);
  const known = domains.get(runtime) ?? new Map<string, Domain>();
  const domain = known.get(scope) ?? createDomain(runtime, scope);
  domains.set(runtime, known.set(scope, domain));
  return domain;
}

function createDomain(runtime: Runtime<OpenFeatureAPI>, name: string): Domain {
  const listeners = new Set<Listener>();
  const session = (): Runtime['vacant'] => runtime.session(name);
  const status = (): ProviderStatus => session().status.value as ProviderStatus;
  const context = (): EvaluationContext => runtime.context(name).frozen;
  /** What listeners were last told of. */
  let told: unknown[] = [];
  let unwatch: Cancel;
  let pending: Promise<void> | undefined;
  /** The session and context of a wait that ended without READY. Nothing waits for that pair again. */
  let lost: unknown[] = [];

  const tell = ({ event, flagsChanged }: Partial<WatchEvent> = {}): void => {
    const [toldSession, toldStatus, toldContext] = told;
    const ofContext = /CONTEXT|RECON/.test(`${event}`);
    told = [session(), status(), context()];
    if (status() === 'READY') lost = [];
    let cause: Cause | undefined;
    if (session() !== toldSession) cause = 'provider';
    else if (event === 'PROVIDER_CONFIGURATION_CHANGED' && context() === toldContext) cause = 'configuration';
    else if (!ofContext && (event || status() !== toldStatus)) cause = 'provider';
    else if (ofContext || context() !== toldContext) cause = 'context';
    for (const listener of listeners) listener(cause, flagsChanged);
  };

  const subscribe = (listener: Listener): Cancel => {
    if (!listeners.size) {
      told = [session(), status(), context()];
      // A context that comes with no event waits for the end of the tick: its provider has yet to hear of it, and the
      // next statement may replace it.
      unwatch = runtime.events.add('watch', name, (event?: WatchEvent) =>
        event || status() === 'NOT_READY' ? tell(event) : queueMicrotask(tell),
      );
    }
    listeners.add(listener);
    return () => {
      if (listeners.delete(listener) && !listeners.size) unwatch();
    };
  };

  /** A start that runs into a context change goes on as RECONCILING. An absent or closed provider has no start. */
  const busy = (untilReady?: boolean, whileReconciling?: boolean): boolean | undefined =>
    status() === 'RECONCILING'
      ? whileReconciling || (untilReady && !session().status.announced)
      : untilReady && status() === 'NOT_READY' && session() !== runtime.vacant && !session().retirement;

  return {
    api: runtime.api,
    name,
    owners: new Map(),
    version: () => runtime.version,
    status,
    context,
    subscribe,
    wait(untilReady, whileReconciling) {
      if (!busy(untilReady, whileReconciling) || (lost[0] === session() && isEqual(lost[1], context()))) return;
      pending ??= new Promise((resolve) => {
        const end = (): void => {
          unsubscribe();
          cancel();
          pending = undefined;
          if (status() !== 'READY') lost = [session(), context()];
          resolve();
        };
        const unsubscribe = subscribe(() => busy(true, true) || end());
        // Only a server render needs the process kept alive for it.
        const cancel = after(runtime.settings.timeout, end, 'document' in globalThis);
      });
      return pending;
    },
  };
}

/** Asks the provider. Without a `type`, the flag's default picks the resolver and its schema applies. */
export function evaluate(
  client: Client,
  flag: Flag,
  type: FlagValueType | undefined,
  options: FlagEvaluationOptions,
): Details {
  const kind = type ? KINDS[type] : typedKind(flag, true);
  return (client as unknown as WebClient).evaluate(kind, flag.key, flag.defaultValue, options, true);
}

/** Checks a snapshot's raw value as a provider's answer is checked. With none, it gives the default as NOT_READY. */
export function restore(flag: Flag, type: FlagValueType | undefined, saved: SnapshotFlag | undefined): Details {
  const { key: _, ...answer } = saved ?? (problemOfStatus('NOT_READY') as SnapshotFlag);
  const resolution = applySchema(flag, answer as Resolution, true) as Resolution;
  const { key, defaultValue } = flag;
  return conclude(type ? KINDS[type] : kindOf(defaultValue), key, defaultValue, resolution, true) as Details;
}
