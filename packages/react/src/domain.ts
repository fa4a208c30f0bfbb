// The only file that knows the SDK's internals.
import {
  after,
  BaseClient,
  type Cancel,
  type Details,
  type FlagKind,
  KINDS,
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

/**
 * Told what may have changed: the provider or its status, the context, or the configuration of some flags or all.
 * With none of them, a wait may still be over.
 */
export type Listener = (
  provider: boolean,
  context: boolean,
  configuration: boolean,
  flagsChanged: readonly string[] | undefined,
) => void;

interface WatchEvent {
  readonly event: string;
  readonly flagsChanged?: readonly string[];
}

interface WebClient extends BaseClient<OpenFeatureAPI> {
  evaluate(kind: FlagKind, key: string, fallback: unknown, options: unknown, detailed: true): Details;
}

/** One domain of one API instance, as an external store. It listens to the SDK only while something listens to it. */
export interface Domain {
  /** `api` is the API instance, and `version` rises whenever anything may have changed. */
  readonly runtime: { readonly api: OpenFeatureAPI; readonly version: number };
  /** The empty string for the default provider. */
  readonly scope: string;
  /** The client-side context that each snapshot belongs to, by the snapshot's `contextHash`. */
  readonly contexts: Map<string | undefined, EvaluationContext>;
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
  const { runtime, scope } = BaseClient.from<WebClient>(client).internals();
  const known = domains.get(runtime) ?? new Map<string, Domain>();
  const domain = known.get(scope) ?? createDomain(runtime, scope);
  domains.set(runtime, known.set(scope, domain));
  return domain;
}

function createDomain(runtime: Runtime<OpenFeatureAPI>, scope: string): Domain {
  const listeners = new Set<Listener>();
  const session = (): unknown => runtime.route(scope).lease;
  const status = (): ProviderStatus => runtime.route(scope).status as ProviderStatus;
  const context = (): EvaluationContext => runtime.route(scope).context;
  /** What listeners were last told of. */
  let told: [session: unknown, context: unknown, status: unknown];
  let unwatch: Cancel;
  let pending: Promise<void> | undefined;
  /** The session and context with which the last wait ended. Nothing waits for that pair again until READY. */
  let lost: unknown[] = [];

  const tell = ({ event, flagsChanged }: Partial<WatchEvent> = {}): void => {
    const ofContext = event === 'PROVIDER_CONTEXT_CHANGED' || event === 'PROVIDER_RECONCILING';
    const ofConfiguration = event === 'PROVIDER_CONFIGURATION_CHANGED';
    const newProvider = told[0] !== session() || (event ? !ofContext && !ofConfiguration : told[2] !== status());
    const newContext = ofContext || told[1] !== context();
    told = [session(), context(), status()];
    for (const listener of listeners) listener(newProvider, newContext, ofConfiguration, flagsChanged);
    if (status() === 'READY') lost = [];
  };

  const subscribe = (listener: Listener): Cancel => {
    if (!listeners.size) {
      told = [session(), context(), status()];
      // A context that comes with no event waits for the end of the tick: its provider has yet to hear of it, and the
      // next statement may replace it.
      unwatch = runtime.watch(scope, (event?: WatchEvent) =>
        event || status() === 'NOT_READY' ? tell(event) : queueMicrotask(tell),
      );
    }
    listeners.add(listener);
    return () => {
      listeners.delete(listener);
      if (!listeners.size) unwatch();
    };
  };

  /** A start that runs into a context change goes on as RECONCILING. An absent or closed provider has no start. */
  const busy = (untilReady?: boolean, whileReconciling?: boolean): boolean | undefined =>
    (whileReconciling && status() === 'RECONCILING') || (untilReady && runtime.route(scope).starting);

  return {
    runtime,
    scope,
    contexts: new Map(),
    status,
    context,
    subscribe,
    wait(untilReady, whileReconciling) {
      if (!busy(untilReady, whileReconciling) || (lost[0] === session() && lost[1] === context())) return;
      pending ??= new Promise((resolve) => {
        const end = (): void => {
          unsubscribe();
          cancel();
          pending = undefined;
          lost = told;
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

/** The client as hooks see it. The one in `@openfeature/core` wraps every method on every call. */
export function withFramework(client: Client): Client {
  return new Proxy(client, {
    get: (target, key: keyof Client) => (key === 'metadata' ? { ...target[key], framework: 'react' } : target[key]),
  });
}

/**
 * Makes a function that evaluates a flag: from the provider, or else from a snapshot's raw entry, which gets the same
 * checks. With no entry the result is the default, as NOT_READY.
 *
 * @param type Without one, the flag's default picks the resolver, and its schema applies.
 */
export function evaluator(
  client: Client,
  flag: Flag,
  type: FlagValueType | undefined,
  options: FlagEvaluationOptions,
  saved: SnapshotFlag | undefined,
): (live: boolean) => Details {
  const kind = type ? KINDS[type] : typedKind(flag, true);
  const { key: _, ...answer } = saved ?? {};
  const web = client as unknown as WebClient;
  return (live) =>
    live
      ? web.evaluate(kind, flag.key, flag.defaultValue, options, true)
      : web.internals().recall(kind, flag.key, flag.defaultValue, saved && (answer as Resolution));
}
